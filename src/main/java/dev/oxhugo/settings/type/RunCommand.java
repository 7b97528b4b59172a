package dev.oxhugo.settings.type;

import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@code [run.LANG]} table.
 *
 * @param words the program and its arguments, which may hold placeholders
 * @param extension of the file that holds the code; empty for the language's usual one
 */
public record RunCommand(List<String> words, String extension) {
  /** Reads the tables. Layers add up. */
  public static final class TablesType extends ValueType<Map<String, RunCommand>> {
    @Override
    public String description() {
      return "a table for each language, with a `command` and perhaps an `extension`";
    }

    @Override
    public Map<String, RunCommand> fromConfig(ConfigValue value, Path folder) throws BadValue {
      Map<String, RunCommand> commands = new LinkedHashMap<>();
      for (Map.Entry<String, ConfigValue.Entry> language : entries(value).entrySet()) {
        commands.put(language.getKey(), command(language.getValue()));
      }
      return Collections.unmodifiableMap(commands);
    }

    private static RunCommand command(ConfigValue.Entry table) throws BadValue {
      List<String> words = List.of();
      String extension = "";
      for (Map.Entry<String, ConfigValue.Entry> pair : entries(table.value()).entrySet()) {
        ConfigValue value = pair.getValue().value();
        if (pair.getKey().equals("command") && value instanceof ConfigValue.Sequence) {
          words = texts(value);
        } else if (pair.getKey().equals("extension") && text(value).matches("\\.?\\w*")) {
          extension = text(value).replace(".", "");
        } else {
          throw new BadValue(
              "a [run.LANG] table takes a list such as `command = [\"ruby\", \"{input}\"]`, and `extension = \"rb\"`",
              pair.getValue().offset());
        }
      }
      if (words.isEmpty() || words.get(0).isEmpty()) {
        throw new BadValue("this table needs a `command` that names a program", table.offset());
      }
      return new RunCommand(words, extension);
    }

    @Override
    public Map<String, RunCommand> merge(
        Map<String, RunCommand> earlier, Map<String, RunCommand> later) {
      return union(earlier, later);
    }

    @Override
    public ConfigValue toConfig(Map<String, RunCommand> value) {
      ConfigValue.Table languages = new ConfigValue.Table();
      for (Map.Entry<String, RunCommand> language : value.entrySet()) {
        ConfigValue.Table table = new ConfigValue.Table();
        table.put("command", ConfigValue.texts(language.getValue().words()));
        table.put("extension", new ConfigValue.Text(language.getValue().extension()));
        languages.put(language.getKey(), table);
      }
      return languages;
    }
  }
}
