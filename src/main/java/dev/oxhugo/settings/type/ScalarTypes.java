package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.LispNumbers;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The types of settings that hold one plain value. */
public final class ScalarTypes {
  public static final ValueType<Boolean> FLAG = new FlagType();
  public static final ValueType<String> TEXT = new TextType(null);
  public static final ValueType<Integer> COUNT = new CountType(0);
  public static final ValueType<Long> SECONDS = new SecondsType();
  public static final ValueType<Optional<Path>> PATH = new PathType();

  private ScalarTypes() {}

  /** As in Emacs, whatever is not nil is true. */
  private static final class FlagType extends ValueType<Boolean> {
    @Override
    public String description() {
      return "true or false";
    }

    @Override
    public Boolean fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Flag flag) {
        return flag.value();
      }
      throw new BadValue();
    }

    @Override
    public Boolean fromLisp(Sexp value, Path folder) {
      return !value.isNil() && fromKeyword(value.princ(), folder);
    }

    @Override
    public Boolean fromKeyword(String value, Path folder) {
      return !value.isBlank() && !value.equals("nil");
    }

    @Override
    public ConfigValue toConfig(Boolean value) {
      return new ConfigValue.Flag(value);
    }
  }

  /** Text, empty for nil. Where it names something that can be switched on, true picks a name. */
  public static class TextType extends ValueType<String> {
    private final @Nullable String whenTrue;

    public TextType(@Nullable String whenTrue) {
      this.whenTrue = whenTrue;
    }

    @Override
    public String description() {
      return whenTrue == null ? "a string" : "a string, true or false";
    }

    @Override
    public String fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (whenTrue != null && value instanceof ConfigValue.Flag flag) {
        return flag.value() ? whenTrue : "";
      }
      return text(value);
    }

    @Override
    public String fromLisp(Sexp value, Path folder) throws BadValue {
      return value.isNil() ? "" : super.fromLisp(value, folder);
    }

    @Override
    public ConfigValue toConfig(String value) {
      return new ConfigValue.Text(value);
    }
  }

  /** Text that TOML may also give as an array of its lines. */
  public static final class LinesType extends TextType {
    public LinesType() {
      super(null);
    }

    @Override
    public String description() {
      return "a string or an array of strings";
    }

    @Override
    public String fromConfig(ConfigValue value, Path folder) throws BadValue {
      return String.join("\n", texts(value));
    }
  }

  public static final class CountType extends ValueType<Integer> {
    /** Small enough that adding a few cannot overflow. */
    public static final int LARGEST = 10_000;

    private final int whenNil;

    public CountType(int whenNil) {
      this.whenNil = whenNil;
    }

    @Override
    public String description() {
      return "a whole number from 0 to " + LARGEST;
    }

    @Override
    public Integer fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Whole whole
          && whole.value() >= 0
          && whole.value() <= LARGEST) {
        return (int) whole.value();
      }
      throw new BadValue();
    }

    @Override
    public Integer fromLisp(Sexp value, Path folder) throws BadValue {
      return value.isNil() ? whenNil : super.fromLisp(value, folder);
    }

    @Override
    public Integer fromKeyword(String value, Path folder) throws BadValue {
      Sexp number =
          value.isEmpty() || value.equals("nil") ? Sexp.Symbol.NIL : LispNumbers.parse(value);
      if (number == null) {
        throw new BadValue();
      }
      return fromLisp(number, folder);
    }

    @Override
    public ConfigValue toConfig(Integer value) {
      return new ConfigValue.Whole(value);
    }
  }

  /** As in ox-hugo, the sign of a period is ignored. */
  private static final class SecondsType extends ValueType<Long> {
    @Override
    public String description() {
      return "a number of seconds";
    }

    @Override
    public Long fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Whole whole) {
        return (long) Math.abs((double) whole.value());
      } else if (value instanceof ConfigValue.Decimal decimal) {
        return (long) Math.ceil(Math.abs(decimal.value()));
      }
      throw new BadValue();
    }

    @Override
    public ConfigValue toConfig(Long value) {
      return new ConfigValue.Whole(value);
    }
  }

  private static final class PathType extends ValueType<Optional<Path>> {
    @Override
    public String description() {
      return "a path, or false for none";
    }

    @Override
    public Optional<Path> fromConfig(ConfigValue value, Path folder) throws BadValue {
      return value.isFlag(false) ? Optional.empty() : Optional.of(path(text(value), folder));
    }

    @Override
    public ConfigValue toConfig(Optional<Path> value) {
      return value.isEmpty()
          ? new ConfigValue.Flag(false)
          : new ConfigValue.Text(value.get().toString());
    }
  }
}
