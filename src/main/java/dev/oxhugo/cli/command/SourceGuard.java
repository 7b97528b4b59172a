package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.report.JsonWriter;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.SiteSources;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;

/** {@code --if-source}, with which an editor can pass on every file that it saves. */
final class SourceGuard {
  private SourceGuard() {}

  /** Runs a command unless the flag says to skip its file. Returns the exit code. */
  static int run(
      Arguments arguments, boolean asJson, Console console, ToIntFunction<Arguments> command) {
    if (!arguments.has(SourceOptions.IF_SOURCE)) {
      return command.applyAsInt(arguments);
    }
    List<String> operands = arguments.operands();
    if (operands.size() != 1 || console.resolve(operands.get(0)).toFile().isDirectory()) {
      throw new UsageException("--if-source needs exactly one Org file; name it");
    }
    Path source;
    try {
      source =
          SiteSources.find(
              console.resolve(operands.get(0)), SourceOptions.request(arguments, console));
    } catch (ProblemException unusableSettings) {
      return skip(List.of(unusableSettings.problem()), asJson, console);
    }
    return source == null
        ? skip(List.of(), asJson, console)
        : command.applyAsInt(new Arguments(arguments.options(), List.of(source.toString())));
  }

  private static int skip(List<Problem> problems, boolean asJson, Console console) {
    if (asJson) {
      new JsonWriter(console).field("skipped", true).problems(problems).end();
    } else {
      new Reporter(console).problems(problems);
    }
    return problems.isEmpty() ? Command.DONE : Command.FAILED;
  }
}
