package dev.oxhugo.settings.layer;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.type.BadValue;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Finds the settings that were written below a table, where TOML makes them its entries. */
record MisplacedSettings(FileSource file, Path folder, Problems problems) {
  /** Settings that are also likely names for macros. */
  private static final List<String> MACROS =
      List.of("author", "creator", "email", "footer", "language", "locale");

  /** Warns of those that the table accepted as its own. */
  void warnOfAll(String table, ConfigValue value) {
    if (!(value instanceof ConfigValue.Table entries)) {
      return;
    }
    for (Map.Entry<String, ConfigValue.Entry> entry : entries.entries().entrySet()) {
      ConfigValue inner = entry.getValue().value();
      Setting<?> setting = SettingCatalog.byKey(entry.getKey());
      if (inner instanceof ConfigValue.Table) {
        warnOfAll(table + "." + entry.getKey(), inner);
      } else if (setting != null && accepts(setting, inner) && !belongs(table, setting, inner)) {
        Location at = file.locate(entry.getValue().offset());
        String message = message(entry.getKey(), table);
        problems.add(
            setting.isProtective()
                ? Problem.error(ProblemKind.MISPLACED_SETTING, at, message)
                : Problem.warning(ProblemKind.MISPLACED_SETTING, at, message));
      }
    }
  }

  /** Reports the entry at an offset, which the table refused, if it is named like a setting. */
  boolean explain(String table, ConfigValue value, int offset) {
    if (!(value instanceof ConfigValue.Table entries)) {
      return false;
    }
    for (Map.Entry<String, ConfigValue.Entry> entry : entries.entries().entrySet()) {
      if (explain(table + "." + entry.getKey(), entry.getValue().value(), offset)) {
        return true;
      }
      if (entry.getValue().offset() == offset && SettingCatalog.byKey(entry.getKey()) != null) {
        problems.error(
            ProblemKind.MISPLACED_SETTING, file.locate(offset), message(entry.getKey(), table));
        return true;
      }
    }
    return false;
  }

  private boolean accepts(Setting<?> setting, ConfigValue value) {
    try {
      setting.type().fromConfig(value, folder);
      return true;
    } catch (BadValue other) {
      return false;
    }
  }

  /** Whether it also reads as a real entry of that table. */
  private static boolean belongs(String table, Setting<?> setting, ConfigValue value) {
    String key = setting.key();
    String text = value instanceof ConfigValue.Text written ? written.value() : "";
    if (key.indexOf('-') > 0 || setting.isProtective()) {
      return false;
    }
    return switch (table) {
      case "macros" -> MACROS.contains(key) || text.contains("$");
      case "front-matter-from" -> !key.equals("sources") && text.equals(Strings.upper(text));
      case "warnings" -> true;
      default -> text.contains("%") || text.contains("://");
    };
  }

  private static String message(String key, String table) {
    return "`"
        + key
        + "` is read as an entry of ["
        + table
        + "]; to use it as a setting, move it above the first table";
  }
}
