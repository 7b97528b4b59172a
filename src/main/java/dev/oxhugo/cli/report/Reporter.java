package dev.oxhugo.cli.report;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.Printer.Style;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Severity;
import dev.oxhugo.text.CharacterNames;
import java.util.List;

/** Prints problems and summaries for people. */
public final class Reporter {
  private static final int LONGEST_MESSAGE = 1000;
  private static final int GUTTER = 5;

  private final Console console;
  private final Printer err;

  public Reporter(Console console) {
    this.console = console;
    this.err = console.err();
  }

  /** Prints each with its place and its source line, to standard error. */
  public void problems(List<Problem> problems) {
    for (Problem problem : problems) {
      Location at = problem.location();
      String place =
          TerminalEscaper.line(console.name(at.file())) + ":" + at.line() + ":" + at.column();
      heading(place, problem.severity(), named(problem));
      Excerpt excerpt = Excerpt.of(at);
      if (excerpt != null) {
        String number = Integer.toString(at.line());
        int width = Math.max(GUTTER, number.length() + 1);
        err.print(err.paint(Style.DIM, " ".repeat(width - number.length()) + number + " | "));
        err.println(excerpt.text());
        err.print(err.paint(Style.DIM, " ".repeat(width) + " | ") + " ".repeat(excerpt.caret()));
        err.println(err.paint(style(problem.severity()), "^"));
      }
    }
    err.flush();
  }

  /** Prints an error that has no place in a file. */
  public void error(String message) {
    heading("oxhugo", Severity.ERROR, message);
    err.flush();
  }

  /** The line that ends an export, without a line end. */
  static String summary(ExportResult result) {
    return Summary.of(result, false);
  }

  static String word(Severity severity) {
    return severity == Severity.ERROR ? "error" : "warning";
  }

  /** The message, then the name by which to look it up or silence it. */
  static String named(Problem problem) {
    return CharacterNames.revealed(problem.message()) + " [" + problem.kind().code() + "]";
  }

  /** The exit code that some problems call for. */
  public static int status(List<Problem> problems) {
    return Summary.count(problems, Severity.ERROR) > 0 ? Command.FAILED : Command.DONE;
  }

  private void heading(String place, Severity severity, String message) {
    err.println(
        err.paint(Style.BOLD, place + ":")
            + " "
            + err.paint(style(severity), word(severity) + ":")
            + " "
            + TerminalEscaper.line(cut(console.withShortPaths(message))));
  }

  private static Style style(Severity severity) {
    return severity == Severity.ERROR ? Style.RED : Style.YELLOW;
  }

  /** Drops the middle, since a message ends with what to do. */
  private static String cut(String message) {
    if (message.codePointCount(0, message.length()) <= LONGEST_MESSAGE) {
      return message;
    }
    int kept = LONGEST_MESSAGE / 5;
    return message.substring(0, message.offsetByCodePoints(0, kept))
        + "…"
        + message.substring(message.offsetByCodePoints(message.length(), -kept));
  }
}
