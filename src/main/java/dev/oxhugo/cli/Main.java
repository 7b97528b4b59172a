package dev.oxhugo.cli;

import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.WindowsCommandLine;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.Failures;
import java.util.List;

/** The entry point of the {@code oxhugo} process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    // Keeps a failure on another thread from printing a stack trace.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> new Reporter(console).error(Failures.explain(failure)));
    // The Windows launcher names a variable that holds the command line as it was typed.
    String lineVariable = System.getProperty("oxhugo.commandLineVariable");
    List<String> words =
        lineVariable == null
            ? List.of(arguments)
            : WindowsCommandLine.split(console.variable(lineVariable), console.workingFolder());
    System.exit(Cli.run(words, console));
  }
}
