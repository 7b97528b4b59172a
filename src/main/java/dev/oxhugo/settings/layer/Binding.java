package dev.oxhugo.settings.layer;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.report.Position;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.type.BadValue;
import java.nio.file.Path;

/** A value given to a setting somewhere. */
public record Binding<T>(Setting<T> setting, T value, Position at) {
  static <T> Binding<T> ofConfig(Setting<T> setting, ConfigValue value, Path folder, Position at)
      throws BadValue {
    return new Binding<>(setting, setting.type().fromConfig(value, folder), at);
  }

  static <T> Binding<T> ofLisp(Setting<T> setting, Sexp value, Path folder, Position at)
      throws BadValue {
    return new Binding<>(setting, setting.type().fromLisp(value, folder), at);
  }

  static <T> Binding<T> ofKeyword(Setting<T> setting, String value, Path folder, Position at)
      throws BadValue {
    return new Binding<>(setting, setting.type().fromKeyword(value, folder), at);
  }
}
