package dev.oxhugo.migrate.draft;

import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.text.Quoting;
import java.util.Collection;
import java.util.List;

/**
 * A value for a setting, with the evidence that becomes its comment.
 *
 * @param entry the name within a table such as {@code [macros]}, or "" for any other setting
 */
public record Proposal(Setting<?> setting, String entry, ConfigValue value, String evidence) {
  public static Proposal of(Setting<?> setting, ConfigValue value, String evidence) {
    return new Proposal(setting, "", value, evidence);
  }

  public static Proposal text(Setting<?> setting, String value, String evidence) {
    return of(setting, new ConfigValue.Text(value), evidence);
  }

  public static Proposal flag(Setting<?> setting, boolean value, String evidence) {
    return of(setting, new ConfigValue.Flag(value), evidence);
  }

  public static Proposal texts(Setting<?> setting, Collection<String> values, String evidence) {
    return of(setting, ConfigValue.texts(List.copyOf(values)), evidence);
  }

  public static Proposal entry(Setting<?> table, String name, String value, String evidence) {
    return new Proposal(table, name, new ConfigValue.Text(value), evidence);
  }

  /** The same, with one more sentence of evidence. */
  public Proposal noting(String more) {
    return new Proposal(setting, entry, value, (evidence + " " + more).strip());
  }

  /** Whether it says what holds anyway. */
  public boolean isDefault() {
    return entry.isEmpty() && TomlPrinter.print(value).equals(printDefault(setting));
  }

  private static <T> String printDefault(Setting<T> setting) {
    return setting.print(setting.defaultValue());
  }

  /** Its dotted key, which no other proposal of a draft shares. */
  public String name() {
    return entry.isEmpty() ? setting.key() : setting.key() + "." + Quoting.key(entry);
  }

  /** As one line of TOML that could stand above all tables. */
  public String assignment() {
    return name() + " = " + TomlPrinter.print(value);
  }
}
