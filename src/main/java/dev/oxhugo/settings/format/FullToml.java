package dev.oxhugo.settings.format;

import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.CharacterNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads any TOML through tomlj, which is only loaded with this class. */
public final class FullToml {
  private final String text;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  private FullToml(String text) {
    this.text = text;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lineStarts.add(at + 1);
    }
  }

  /** The document, or null after reporting why it is not TOML. */
  public static ConfigValue.@Nullable Table read(Source source, Problems problems) {
    FullToml reader = new FullToml(source.text());
    try {
      TomlParseResult result = Toml.parse(source.text());
      for (TomlParseError error : result.errors()) {
        int offset = reader.offset(error.position());
        problems.error(
            ProblemKind.CONFIG_SYNTAX,
            source.locate(offset),
            "this is not valid TOML: " + error.getMessage() + reader.hint(offset));
      }
      return result.hasErrors() ? null : reader.table(result);
    } catch (StackOverflowError tooDeep) {
      problems.error(
          ProblemKind.CONFIG_SYNTAX,
          source.locate(0),
          "tables or arrays are nested too deeply; flatten them");
      return null;
    }
  }

  /** Names a character that looks like one that TOML takes. */
  private String hint(int offset) {
    char c = offset < text.length() ? text.charAt(offset) : ' ';
    if (CharacterNames.isInvisible(c)) {
      return "; remove the " + CharacterNames.of(c) + " there";
    }
    return "“”„‘’".indexOf(c) >= 0 ? "; write straight quotes" : "";
  }

  private ConfigValue.Table table(TomlTable toml) {
    ConfigValue.Table table = new ConfigValue.Table();
    for (Map.Entry<String, Object> entry : toml.entrySet()) {
      int offset = offset(toml.inputPositionOf(List.of(entry.getKey())));
      table.entries().put(entry.getKey(), new ConfigValue.Entry(value(entry.getValue()), offset));
    }
    return table;
  }

  private ConfigValue value(Object value) {
    if (value instanceof TomlTable table) {
      return table(table);
    } else if (value instanceof TomlArray array) {
      List<ConfigValue> items = new ArrayList<>();
      for (int index = 0; index < array.size(); index++) {
        items.add(value(array.get(index)));
      }
      return new ConfigValue.Sequence(items);
    } else if (value instanceof String string) {
      return new ConfigValue.Text(string);
    } else if (value instanceof Boolean flag) {
      return new ConfigValue.Flag(flag);
    } else if (value instanceof Long whole) {
      return new ConfigValue.Whole(whole);
    } else if (value instanceof Double decimal) {
      return new ConfigValue.Decimal(decimal);
    }
    return new ConfigValue.Moment(value.toString());
  }

  private int offset(@Nullable TomlPosition position) {
    if (position == null) {
      return 0;
    }
    int lineStart = lineStarts.get(Math.min(position.line(), lineStarts.size()) - 1);
    return Math.min(text.length(), lineStart + position.column() - 1);
  }
}
