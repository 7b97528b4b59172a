package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.ValueType;

/**
 * The declaration of one setting: its names, type and default. {@code SettingCatalog} lists them
 * all.
 */
public final class Setting<T> {
  /** What Org makes of a keyword that a file gives more than once. */
  public enum Repeat {
    FIRST,
    LAST,
    /** All values count, as lines. */
    JOINED
  }

  private final String key;
  private final ValueType<T> type;
  private final T defaultValue;
  private final String doc;
  private final Names names;
  private final boolean inherited;
  private final boolean protective;

  /** The names that Emacs and Org know a setting by; empty where it has none. */
  private record Names(String variable, String keyword, Repeat repeat, String option) {}

  private Setting(
      String key,
      ValueType<T> type,
      T defaultValue,
      String doc,
      Names names,
      boolean inherited,
      boolean protective) {
    this.key = key;
    this.type = type;
    this.defaultValue = defaultValue;
    this.doc = doc;
    this.names = names;
    this.inherited = inherited;
    this.protective = protective;
  }

  static <T> Setting<T> of(String key, ValueType<T> type, T defaultValue, String doc) {
    return new Setting<>(
        key, type, defaultValue, doc, new Names("", "", Repeat.FIRST, ""), false, false);
  }

  static Setting<Boolean> flag(String key, boolean defaultValue, String doc) {
    return of(key, ScalarTypes.FLAG, defaultValue, doc);
  }

  static Setting<String> text(String key, String defaultValue, String doc) {
    return of(key, ScalarTypes.TEXT, defaultValue, doc);
  }

  Setting<T> withVariable(String variable) {
    return named(new Names(variable, names.keyword(), names.repeat(), names.option()));
  }

  Setting<T> withKeyword(String keyword) {
    return withKeyword(keyword, Repeat.FIRST);
  }

  Setting<T> withKeyword(String keyword, Repeat repeat) {
    return named(new Names(names.variable(), keyword, repeat, names.option()));
  }

  Setting<T> withOption(String option) {
    return named(new Names(names.variable(), names.keyword(), names.repeat(), option));
  }

  private Setting<T> named(Names others) {
    return new Setting<>(key, type, defaultValue, doc, others, inherited, protective);
  }

  /** Its {@code EXPORT_} property passes from a heading to the posts under it. */
  Setting<T> inherited() {
    return new Setting<>(key, type, defaultValue, doc, names, true, protective);
  }

  /** It keeps text off the site, so it passes to nested oxhugo.toml files and is never ignored. */
  Setting<T> protective() {
    return new Setting<>(key, type, defaultValue, doc, names, inherited, true);
  }

  public boolean isInherited() {
    return inherited;
  }

  public boolean isProtective() {
    return protective;
  }

  /** Its name in oxhugo.toml and after {@code --set}. */
  public String key() {
    return key;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** One line of Markdown on what it does. */
  public String doc() {
    return doc;
  }

  public ValueType<T> type() {
    return type;
  }

  String variable() {
    return names.variable();
  }

  String keyword() {
    return names.keyword();
  }

  public Repeat repeat() {
    return names.repeat();
  }

  public String option() {
    return names.option();
  }

  public String print(T value) {
    return TomlPrinter.print(type.toConfig(value));
  }

  @Override
  public String toString() {
    return key;
  }
}
