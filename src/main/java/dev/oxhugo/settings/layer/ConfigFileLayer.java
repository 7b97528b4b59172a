package dev.oxhugo.settings.layer;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.FullToml;
import dev.oxhugo.settings.format.PlainToml;
import dev.oxhugo.settings.type.BadValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the settings of an oxhugo.toml. */
public final class ConfigFileLayer {
  private ConfigFileLayer() {}

  public static List<Binding<?>> read(FileSource file, Path folder, Problems problems) {
    List<Binding<?>> bindings = new ArrayList<>();
    ConfigValue.Table table = parse(file, problems);
    if (table == null) {
      return bindings;
    }
    MisplacedSettings misplaced = new MisplacedSettings(file, folder, problems);
    for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
      Position at = new Position(file, entry.getValue().offset());
      ConfigValue value = entry.getValue().value();
      Setting<?> setting = SettingCatalog.byKey(entry.getKey());
      if (setting == null) {
        problems.error(
            ProblemKind.BAD_SETTING, at.locate(), SettingCatalog.unknownKey(entry.getKey()));
        misplaced.warnOfAll(entry.getKey(), value);
        continue;
      }
      try {
        bindings.add(Binding.ofConfig(setting, value, folder, at));
        misplaced.warnOfAll(entry.getKey(), value);
      } catch (BadValue bad) {
        if (!misplaced.explain(entry.getKey(), value, bad.offset())) {
          problems.error(
              ProblemKind.BAD_SETTING,
              bad.offset() > 0 ? file.locate(bad.offset()) : at.locate(),
              bad.explain(entry.getKey(), setting.type()));
        }
      }
    }
    return bindings;
  }

  /** The document, or null after reporting why it is not TOML. */
  public static ConfigValue.@Nullable Table parse(Source source, Problems problems) {
    ConfigValue.Table plain = PlainToml.read(source.text());
    return plain != null ? plain : FullToml.read(source, problems);
  }
}
