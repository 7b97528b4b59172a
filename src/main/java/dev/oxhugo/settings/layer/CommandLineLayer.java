package dev.oxhugo.settings.layer;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.type.BadValue;
import dev.oxhugo.settings.type.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code --set KEY=VALUE} and {@code --base-dir}. Paths start at the current folder. */
public final class CommandLineLayer {
  private CommandLineLayer() {}

  public static List<Binding<?>> read(
      List<String> assignments, @Nullable Path baseDir, Path folder) {
    List<Binding<?>> bindings = new ArrayList<>();
    for (String assignment : assignments) {
      bindings.add(assignment(assignment, folder));
    }
    if (baseDir != null) {
      Position at = position("--base-dir", baseDir.toString());
      Optional<Path> site = Optional.of(baseDir.toAbsolutePath().normalize());
      bindings.add(new Binding<>(SiteSettings.BASE_DIR, site, at));
    }
    return bindings;
  }

  private static Binding<?> assignment(String assignment, Path folder) {
    Position at = position("--set", assignment);
    int equals = assignment.indexOf('=');
    if (equals <= 0) {
      throw new ProblemException(
          ProblemKind.BAD_SETTING,
          at.locate(),
          "--set takes KEY=VALUE, as in `--set section=notes`");
    }
    String[] keys = assignment.substring(0, equals).trim().split("\\.", -1);
    Setting<?> setting = SettingCatalog.byKey(keys[0]);
    if (setting == null) {
      throw new ProblemException(
          ProblemKind.BAD_SETTING, at.locate(), SettingCatalog.unknownKey(keys[0]));
    }

    String written = assignment.substring(equals + 1);
    ConfigValue text = new ConfigValue.Text(written);
    try {
      try {
        ConfigValue typed = typed(written);
        return Binding.ofConfig(setting, nested(keys, typed != null ? typed : text), folder, at);
      } catch (BadValue notAsToml) {
        if (written.startsWith("[") && setting.defaultValue() instanceof List) {
          throw notAsToml;
        }
        return Binding.ofConfig(setting, nested(keys, text), folder, at);
      }
    } catch (BadValue bad) {
      throw new ProblemException(
          ProblemKind.BAD_SETTING, at.locate(), bad.explain(keys[0], setting.type()));
    }
  }

  /** The value as TOML, t or nil; null if it is none of them and so is plain text. */
  private static @Nullable ConfigValue typed(String written) {
    if (written.equals("t")
        || written.equals("true")
        || written.equals("nil")
        || written.equals("false")) {
      return new ConfigValue.Flag(written.startsWith("t"));
    }
    if (written.isEmpty() || "\"'[{0123456789-".indexOf(written.charAt(0)) < 0) {
      return null;
    }
    ConfigValue.Table table =
        ConfigFileLayer.parse(
            new FileSource(Path.of("--set"), "value = " + written), new Problems());
    ConfigValue.Entry entry = table == null ? null : table.entries().get("value");
    if (entry == null && written.startsWith("[") && written.endsWith("]")) {
      // The shell has removed the quotes of `["a","b"]`.
      String inside = written.substring(1, written.length() - 1);
      return ConfigValue.texts(ValueType.words(inside.replace(',', ' ')));
    }
    return entry == null ? null : entry.value();
  }

  private static ConfigValue nested(String[] keys, ConfigValue innermost) {
    ConfigValue value = innermost;
    for (int index = keys.length - 1; index > 0; index--) {
      ConfigValue.Table table = new ConfigValue.Table();
      table.put(keys[index], value);
      value = table;
    }
    return value;
  }

  private static Position position(String flag, String argument) {
    return new Position(new FileSource(Path.of(flag), argument), 0);
  }
}
