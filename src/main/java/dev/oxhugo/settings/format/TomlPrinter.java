package dev.oxhugo.settings.format;

import dev.oxhugo.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a value as TOML on one line. */
public final class TomlPrinter {
  private TomlPrinter() {}

  public static String print(ConfigValue value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof ConfigValue.Table table) {
      for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
        parts.add(Quoting.key(entry.getKey()) + " = " + print(entry.getValue().value()));
      }
      return parts.isEmpty() ? "{}" : "{ " + String.join(", ", parts) + " }";
    } else if (value instanceof ConfigValue.Sequence sequence) {
      for (ConfigValue item : sequence.items()) {
        parts.add(print(item));
      }
      return "[" + String.join(", ", parts) + "]";
    } else if (value instanceof ConfigValue.Text text) {
      return Quoting.quoted(text.value());
    } else if (value instanceof ConfigValue.Flag flag) {
      return Boolean.toString(flag.value());
    } else if (value instanceof ConfigValue.Whole whole) {
      return Long.toString(whole.value());
    } else if (value instanceof ConfigValue.Decimal decimal) {
      return Double.toString(decimal.value());
    }
    return ((ConfigValue.Moment) value).written();
  }
}
