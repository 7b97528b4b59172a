package dev.oxhugo.cli.args;

import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.report.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses any command line with picocli, and explains what is wrong with it. */
public final class FullParser {
  private FullParser() {}

  /** Throws a {@code UsageException} if the words do not fit. */
  public static Arguments parse(Usage usage, List<String> words) {
    ParseResult result;
    try {
      result = PicocliModel.of(usage).parseArgs(words.toArray(new String[0]));
    } catch (ParameterException wrong) {
      throw new UsageException(explain(wrong, usage));
    }
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : result.matchedOptionsSet()) {
      options.put(
          option.longestName(),
          option.arity().max() == 0 ? List.of() : List.copyOf(option.originalStringValues()));
    }
    List<String> operands = new ArrayList<>();
    for (PositionalParamSpec positional : result.matchedPositionalsSet()) {
      operands.addAll(positional.originalStringValues());
    }
    Arguments arguments = new Arguments(options, operands);
    for (Option option : usage.options()) {
      checkChoices(option.name(), arguments.values(option), option.choices());
    }
    checkChoices(usage.operands().label(), operands, usage.operands().choices());
    return arguments;
  }

  private static void checkChoices(String name, List<String> values, List<String> choices) {
    for (String value : values) {
      if (!choices.isEmpty() && !choices.contains(value)) {
        throw new UsageException(
            name + " must be one of " + String.join(", ", choices) + ", not `" + value + "`");
      }
    }
  }

  private static String explain(ParameterException wrong, Usage usage) {
    String seeHelp = "; see `oxhugo " + usage.name() + " --help`";
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      return word.startsWith("-")
          ? unknownOption(word, usage, seeHelp)
          : usage.name()
              + " takes one "
              + usage.operands().label()
              + ", so `"
              + word
              + "` is too many; put quotes around one that has spaces";
    }
    if (wrong instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec argument = missing.getMissing().get(0);
      String owner = argument instanceof OptionSpec option ? option.longestName() : usage.name();
      return owner + " must be followed by " + argument.paramLabel() + seeHelp;
    }
    if (wrong instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice; drop one";
    }
    return wrong.getMessage() + seeHelp;
  }

  private static String unknownOption(String word, Usage usage, String seeHelp) {
    String name = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
    List<String> known = new ArrayList<>(List.of("help"));
    for (Option option : usage.options()) {
      known.add(option.name().substring(2));
    }
    String nearest = Suggestions.nearest(name.substring(name.startsWith("--") ? 2 : 1), known);
    return usage.name()
        + " has no option `"
        + name
        + "`"
        + (nearest != null ? "; did you mean `--" + nearest + "`?" : seeHelp);
  }
}
