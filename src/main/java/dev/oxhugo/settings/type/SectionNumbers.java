package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;

/**
 * Which headings are numbered.
 *
 * @param depth the deepest numbered level: 0 for none, {@link Integer#MAX_VALUE} for all
 * @param onlyInToc whether the numbers show in the table of contents alone
 */
public record SectionNumbers(int depth, boolean onlyInToc) {
  public static final SectionNumbers NONE = new SectionNumbers(0, false);
  static final SectionNumbers ALL = new SectionNumbers(Integer.MAX_VALUE, false);

  /** Whether a heading has a number, where the post's top headings are at level 1. */
  public boolean numbers(int level) {
    return depth > 0 && level <= depth;
  }

  public static final class Type extends ValueType<SectionNumbers> {
    private static final String ONLY_IN_TOC = "onlytoc";

    @Override
    public String description() {
      return "true, false, a number of levels or \"onlytoc\"";
    }

    @Override
    public SectionNumbers fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Flag flag) {
        return flag.value() ? ALL : NONE;
      }
      if (value instanceof ConfigValue.Text text && text.value().equals(ONLY_IN_TOC)) {
        return new SectionNumbers(Integer.MAX_VALUE, true);
      }
      return new SectionNumbers(ScalarTypes.COUNT.fromConfig(value, folder), false);
    }

    @Override
    public SectionNumbers fromLisp(Sexp value, Path folder) throws BadValue {
      return value instanceof Sexp.Int || value.isNil() || value.isSymbol(ONLY_IN_TOC)
          ? super.fromLisp(value, folder)
          : ALL;
    }

    @Override
    public ConfigValue toConfig(SectionNumbers value) {
      if (value.onlyInToc()) {
        return new ConfigValue.Text(ONLY_IN_TOC);
      }
      return value.depth() == 0 || value.depth() == Integer.MAX_VALUE
          ? new ConfigValue.Flag(value.depth() > 0)
          : new ConfigValue.Whole(value.depth());
    }
  }
}
