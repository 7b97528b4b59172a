package dev.oxhugo.settings.type;

import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table with a list of words for each key, which may be dotted. Layers add up. */
public final class WordsTableType extends ValueType<Map<String, List<String>>> {
  @Override
  public String description() {
    return "a table of arrays of strings";
  }

  @Override
  public Map<String, List<String>> fromConfig(ConfigValue value, Path folder) throws BadValue {
    Map<String, List<String>> table = new LinkedHashMap<>();
    for (Map.Entry<String, ConfigValue.Entry> entry : entries(value).entrySet()) {
      if (entry.getValue().value() instanceof ConfigValue.Table inner) {
        fromConfig(inner, folder)
            .forEach((key, words) -> table.put(entry.getKey() + "." + key, words));
        continue;
      }
      try {
        table.put(
            entry.getKey(), CollectionTypes.WORDS.fromConfig(entry.getValue().value(), folder));
      } catch (BadValue other) {
        throw new BadValue(
            "`" + entry.getKey() + "` must be an array of strings", entry.getValue().offset());
      }
    }
    return Collections.unmodifiableMap(table);
  }

  @Override
  public Map<String, List<String>> merge(
      Map<String, List<String>> earlier, Map<String, List<String>> later) {
    return union(earlier, later);
  }

  @Override
  public ConfigValue toConfig(Map<String, List<String>> value) {
    ConfigValue.Table table = new ConfigValue.Table();
    for (Map.Entry<String, List<String>> entry : value.entrySet()) {
      table.put(entry.getKey(), ConfigValue.texts(entry.getValue()));
    }
    return table;
  }
}
