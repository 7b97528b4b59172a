package dev.oxhugo.cli.args;

import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line.
 *
 * @param options the values of each option that was given, by its long name; a flag has none
 */
public record Arguments(Map<String, List<String>> options, List<String> operands) {
  private static final int MOST_DIGITS = 9;

  public boolean has(Option option) {
    return options.containsKey(option.name());
  }

  public List<String> values(Option option) {
    return options.getOrDefault(option.name(), List.of());
  }

  public @Nullable String value(Option option) {
    List<String> values = values(option);
    return values.isEmpty() ? null : values.get(0);
  }

  /** The value as a number from 1 up, or 0 if the option was not given. */
  public int positiveNumber(Option option) {
    String value = value(option);
    if (value == null) {
      return 0;
    }
    int number =
        Strings.isDigits(value) && value.length() <= MOST_DIGITS ? Integer.parseInt(value) : 0;
    if (number == 0) {
      throw new UsageException(option.name() + " takes a number from 1 up, not `" + value + "`");
    }
    return number;
  }

  /** Throws a {@code UsageException} if the option was given with any of the others. */
  public void refuseTogether(Option option, Option... others) {
    for (Option other : others) {
      if (has(option) && has(other)) {
        throw new UsageException(
            option.name() + " and " + other.name() + " cannot be used together; drop one");
      }
    }
  }
}
