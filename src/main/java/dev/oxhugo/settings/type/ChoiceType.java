package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of the constants of an enum. */
public final class ChoiceType<E extends Enum<E>> extends ValueType<E> {
  private final List<E> constants;
  private final String[] spellings;

  /**
   * Takes the spellings of each constant in order, separated by spaces, the usual one first. {@code
   * true} and {@code false} stand for the booleans, and for t and nil.
   */
  public ChoiceType(E[] constants, String... spellings) {
    this.constants = List.of(constants);
    this.spellings = spellings;
  }

  @Override
  public String description() {
    List<String> usual = new ArrayList<>();
    for (E constant : constants) {
      usual.add(TomlPrinter.print(toConfig(constant)));
    }
    return "one of " + String.join(", ", usual);
  }

  @Override
  public E fromConfig(ConfigValue value, Path folder) throws BadValue {
    E constant =
        find(value instanceof ConfigValue.Flag flag ? Boolean.toString(flag.value()) : text(value));
    if (constant == null) {
      throw new BadValue();
    }
    return constant;
  }

  /** As in Org, a value with no meaning of its own counts as t. */
  @Override
  public E fromLisp(Sexp value, Path folder) throws BadValue {
    boolean named =
        value.isNil()
            || (!value.isSymbol("t") && !value.isSymbol("false") && find(value.princ()) != null);
    return fromConfig(named ? asConfig(value) : new ConfigValue.Flag(true), folder);
  }

  @Override
  public ConfigValue toConfig(E value) {
    String usual = words(spellings[constants.indexOf(value)]).get(0);
    return usual.equals("true") || usual.equals("false")
        ? new ConfigValue.Flag(usual.equals("true"))
        : new ConfigValue.Text(usual);
  }

  private @Nullable E find(String spelling) {
    for (E constant : constants) {
      if (words(spellings[constants.indexOf(constant)])
          .contains(spelling.toLowerCase(Locale.ROOT))) {
        return constant;
      }
    }
    return null;
  }
}
