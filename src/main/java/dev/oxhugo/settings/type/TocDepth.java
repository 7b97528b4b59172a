package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;

/**
 * How deep the table of contents goes.
 *
 * @param levels a number of levels, 0 for no table, or -1 for as many as {@code headline-levels}
 */
public record TocDepth(int levels) {
  public static final TocDepth NONE = new TocDepth(0);
  static final TocDepth ALL = new TocDepth(-1);

  /** How many levels to list; 0 for no table. */
  public int resolve(int headlineLevels) {
    return levels < 0 ? headlineLevels : levels;
  }

  public static final class Type extends ValueType<TocDepth> {
    @Override
    public String description() {
      return "true, false or a number of levels";
    }

    @Override
    public TocDepth fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Flag flag) {
        return flag.value() ? ALL : NONE;
      }
      return new TocDepth(ScalarTypes.COUNT.fromConfig(value, folder));
    }

    @Override
    public TocDepth fromLisp(Sexp value, Path folder) throws BadValue {
      boolean counted = value instanceof Sexp.Int count && count.value() >= 0;
      return counted || value.isNil() ? super.fromLisp(value, folder) : ALL;
    }

    @Override
    public ConfigValue toConfig(TocDepth value) {
      return value.levels() > 0
          ? new ConfigValue.Whole(value.levels())
          : new ConfigValue.Flag(value.levels() < 0);
    }
  }
}
