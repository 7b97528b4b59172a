package dev.oxhugo.settings.layer;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.FullToml;
import dev.oxhugo.settings.format.PlainToml;
import dev.oxhugo.settings.type.BadValue;
import dev.oxhugo.settings.type.CollectionTypes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the settings of an oxhugo.toml. */
public final class ConfigFileLayer {
  private static final String MOVE_UP = "; to use it as a setting, move it above the first [table]";

  private ConfigFileLayer() {}

  public static List<Binding<?>> read(FileSource file, Path folder, Problems problems) {
    List<Binding<?>> bindings = new ArrayList<>();
    ConfigValue.Table table = parse(file, problems);
    if (table == null) {
      return bindings;
    }
    for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
      Position at = new Position(file, entry.getValue().offset());
      Setting<?> setting = SettingCatalog.byKey(entry.getKey());
      if (setting == null) {
        problems.error(
            ProblemKind.BAD_SETTING, at.locate(), SettingCatalog.unknownKey(entry.getKey()));
        continue;
      }
      try {

        bindings.add(Binding.ofConfig(setting, entry.getValue().value(), folder, at));
        warnOfSwallowedSettings(setting, entry.getValue().value(), file, problems);
      } catch (BadValue bad) {
        problems.error(
            ProblemKind.BAD_SETTING,
            bad.offset() > 0 ? file.locate(bad.offset()) : at.locate(),
            bad.explain(entry.getKey(), setting.type())
                + misplaced(entry.getValue().value(), bad.offset()));
      }
    }
    return bindings;
  }

  /** The document, or null after reporting why it is not TOML. */
  public static ConfigValue.@Nullable Table parse(Source source, Problems problems) {
    ConfigValue.Table plain = PlainToml.read(source.text());
    return plain != null ? plain : FullToml.read(source, problems);
  }

  /** A setting appended to the file lands in its last table, which is rarely what was meant. */
  private static void warnOfSwallowedSettings(
      Setting<?> setting, ConfigValue value, FileSource file, Problems problems) {
    if (setting.type() == CollectionTypes.TEXT_TABLE && value instanceof ConfigValue.Table table) {
      for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
        // Single words such as `author` are likely names for macros.
        if (entry.getKey().indexOf('-') > 0 && SettingCatalog.byKey(entry.getKey()) != null) {
          Location at = file.locate(entry.getValue().offset());
          String message =
              "`" + entry.getKey() + "` is read as an entry of [" + setting.key() + "]" + MOVE_UP;

          boolean vital =
              Objects.requireNonNull(SettingCatalog.byKey(entry.getKey())).isProtective();
          problems.add(
              vital
                  ? Problem.error(ProblemKind.MISPLACED_SETTING, at, message)
                  : Problem.warning(ProblemKind.MISPLACED_SETTING, at, message));
        }
      }
    }
  }

  private static String misplaced(ConfigValue value, int offset) {
    if (value instanceof ConfigValue.Table table) {
      for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
        if (entry.getValue().offset() == offset && SettingCatalog.byKey(entry.getKey()) != null) {
          return MOVE_UP;
        }
      }
    }
    return "";
  }
}
