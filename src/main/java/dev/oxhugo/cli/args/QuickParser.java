package dev.oxhugo.cli.args;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses a plainly correct command line, which spares it the time that loading picocli takes. */
public final class QuickParser {
  private QuickParser() {}

  /** Null if anything is wrong or unusual. {@link FullParser} then decides. */
  public static @Nullable Arguments parse(Usage usage, List<String> words) {
    Map<String, List<String>> options = new HashMap<>();
    List<String> operands = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (isPlainValue(word, usage.operands().choices())) {
        operands.add(word);
      } else if (!readOption(usage, word, rest, options)) {
        return null;
      }
    }
    int count = operands.size();
    return count >= usage.operands().fewest() && count <= usage.operands().most()
        ? new Arguments(options, operands)
        : null;
  }

  private static boolean readOption(
      Usage usage, String word, Iterator<String> rest, Map<String, List<String>> options) {
    int equals = word.startsWith("--") ? word.indexOf('=') : -1;
    Option option = find(usage, equals < 0 ? word : word.substring(0, equals));
    if (option == null || (options.containsKey(option.name()) && !option.repeatable())) {
      return false;
    }
    List<String> values = options.getOrDefault(option.name(), new ArrayList<>());
    options.put(option.name(), values);
    if (option.isFlag()) {
      return equals < 0;
    }
    if (equals < 0 && !rest.hasNext()) {
      return false;
    }
    String value = equals >= 0 ? word.substring(equals + 1) : rest.next();
    values.add(value);
    return isPlainValue(value, option.choices());
  }

  private static boolean isPlainValue(String word, List<String> choices) {
    return !word.isEmpty()
        && word.charAt(0) != '-'
        && (choices.isEmpty() || choices.contains(word));
  }

  private static @Nullable Option find(Usage usage, String name) {
    for (Option option : usage.options()) {
      if (option.name().equals(name) || (!name.isEmpty() && option.shortName().equals(name))) {
        return option;
      }
    }
    return null;
  }
}
