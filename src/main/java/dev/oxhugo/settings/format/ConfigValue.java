package dev.oxhugo.settings.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of a configuration file, whichever library or scanner read it. */
public sealed interface ConfigValue {
  record Text(String value) implements ConfigValue {}

  record Flag(boolean value) implements ConfigValue {}

  record Whole(long value) implements ConfigValue {}

  record Decimal(double value) implements ConfigValue {}

  /** A date or time, which no setting takes. */
  record Moment(String written) implements ConfigValue {}

  record Sequence(List<ConfigValue> items) implements ConfigValue {}

  /** Entries in the order in which they were written. */
  record Table(Map<String, Entry> entries) implements ConfigValue {
    public Table() {
      this(new LinkedHashMap<>());
    }

    public void put(String key, ConfigValue value) {
      entries.put(key, new Entry(value, 0));
    }
  }

  /** A table's value, with the offset of its key in the file. */
  record Entry(ConfigValue value, int offset) {}

  static Sequence texts(List<String> texts) {
    List<ConfigValue> items = new ArrayList<>();
    for (String text : texts) {
      items.add(new Text(text));
    }
    return new Sequence(items);
  }

  default boolean isFlag(boolean value) {
    return this instanceof Flag flag && flag.value() == value;
  }
}
