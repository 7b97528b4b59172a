package dev.oxhugo.settings.type;

import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The {@code [warnings]} table: the kinds of warning that are silenced, or made errors. */
public record WarningLevels(Map<ProblemKind, Level> levels) {
  public static final WarningLevels NONE = new WarningLevels(Map.of());

  /** What becomes of a warning. */
  public enum Level {
    OFF,
    WARNING,
    ERROR
  }

  /** The problems as the table has them. An error stays one, since its page would be wrong. */
  public List<Problem> apply(List<Problem> problems) {
    if (levels.isEmpty()) {
      return problems;
    }
    List<Problem> kept = new ArrayList<>();
    for (Problem problem : problems) {
      Level level = levels.getOrDefault(problem.kind(), Level.WARNING);
      if (level == Level.ERROR) {
        kept.add(problem.withSeverity(Severity.ERROR));
      } else if (level == Level.WARNING || problem.severity() == Severity.ERROR) {
        kept.add(problem);
      }
    }
    return kept;
  }

  /** Reads the table. Layers add up. */
  public static final class Type extends ValueType<WarningLevels> {
    @Override
    public String description() {
      return "a table of problems' names, each \"off\", \"warning\" or \"error\"";
    }

    @Override
    public WarningLevels fromConfig(ConfigValue value, Path folder) throws BadValue {
      Map<ProblemKind, Level> levels = new EnumMap<>(ProblemKind.class);
      for (Map.Entry<String, ConfigValue.Entry> entry : entries(value).entrySet()) {
        int offset = entry.getValue().offset();
        ProblemKind kind = ProblemKind.ofCode(entry.getKey());
        if (kind == null) {
          throw new BadValue(unknown(entry.getKey()), offset);
        }
        try {
          levels.put(kind, choices().fromConfig(entry.getValue().value(), folder));
        } catch (BadValue other) {
          throw new BadValue("`" + entry.getKey() + "` must be " + choices().description(), offset);
        }
      }
      return new WarningLevels(levels);
    }

    @Override
    public WarningLevels merge(WarningLevels earlier, WarningLevels later) {
      Map<ProblemKind, Level> levels = new EnumMap<>(ProblemKind.class);
      levels.putAll(earlier.levels());
      levels.putAll(later.levels());
      return new WarningLevels(levels);
    }

    @Override
    public ConfigValue toConfig(WarningLevels value) {
      ConfigValue.Table table = new ConfigValue.Table();
      value.levels().forEach((kind, level) -> table.put(kind.code(), choices().toConfig(level)));
      return table;
    }

    private static ChoiceType<Level> choices() {
      return new ChoiceType<>(Level.values(), "off false", "warning warn", "error");
    }

    private static String unknown(String code) {
      List<String> codes = new ArrayList<>();
      for (ProblemKind kind : ProblemKind.values()) {
        codes.add(kind.code());
      }
      String nearest = Suggestions.nearest(code, codes);
      return "no problem is named `"
          + code
          + "`"
          + (nearest != null
              ? "; did you mean `" + nearest + "`?"
              : "; a message ends with its name");
    }
  }
}
