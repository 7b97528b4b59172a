package dev.oxhugo.settings.type;

import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.List;

/**
 * Which headings with a TODO keyword are exported.
 *
 * @param open whether all that are not done are
 * @param done whether all that are done are
 * @param keywords further keywords whose headings are
 */
public record TaskFilter(boolean open, boolean done, List<String> keywords) {
  public static final TaskFilter ALL = new TaskFilter(true, true, List.of());

  public boolean keeps(String keyword, boolean isDone) {
    return (isDone ? done : open) || keywords.contains(keyword);
  }

  public static final class Type extends ValueType<TaskFilter> {
    @Override
    public String description() {
      return "true, false, \"todo\", \"done\" or an array of keywords";
    }

    @Override
    public TaskFilter fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Flag flag) {
        return new TaskFilter(flag.value(), flag.value(), List.of());
      }
      if (value instanceof ConfigValue.Sequence) {
        return new TaskFilter(false, false, texts(value));
      }
      return switch (text(value)) {
        case "todo" -> new TaskFilter(true, false, List.of());
        case "done" -> new TaskFilter(false, true, List.of());
        default -> throw new BadValue();
      };
    }

    @Override
    public ConfigValue toConfig(TaskFilter value) {
      if (!value.keywords().isEmpty()) {
        return ConfigValue.texts(value.keywords());
      }
      if (value.open() == value.done()) {
        return new ConfigValue.Flag(value.open());
      }
      return new ConfigValue.Text(value.open() ? "todo" : "done");
    }
  }
}
