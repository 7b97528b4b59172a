package dev.oxhugo.cli.report;

import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.Printer.Style;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.text.Strings;

/** Reports an export for people. */
public final class TextReport {
  private static final int VERB_WIDTH = 13;

  private final Outcome outcome;
  private final Console console;
  private final Printer out;

  public TextReport(Outcome outcome, Console console) {
    this.outcome = outcome;
    this.console = console;
    this.out = console.out();
  }

  public void print() {
    // Standard output is for the patch alone.
    Printer remarks = outcome.has(ExportFlags.DIFF) ? console.err() : out;
    if (outcome.has(ExportFlags.DIFF)) {
      patch();
    }
    files(remarks);
    out.flush();
    new Reporter(console).problems(outcome.shownProblems());
    summary(remarks);
  }

  void summary(Printer printer) {
    if (!outcome.has(ExportFlags.QUIET)) {
      printer.println(outcome.summary());
    }
  }

  /** Names the files that the flags ask for. */
  void files(Printer printer) {
    boolean changes =
        outcome.has(ExportFlags.CHECK)
            || (outcome.has(ExportFlags.DRY_RUN) && !outcome.has(ExportFlags.QUIET));
    for (FileResult file : outcome.result().output().files()) {
      if (outcome.has(ExportFlags.VERBOSE) || (changes && file.status() != Status.UNCHANGED)) {
        String verb = verb(file.status());
        printer.println(
            printer.paint(style(file.status()), verb)
                + " ".repeat(VERB_WIDTH - verb.length())
                + TerminalEscaper.line(console.name(file.file())));
      }
    }
  }

  void patch() {
    for (FileResult file : outcome.result().output().files()) {
      String diff = file.diff(console.name(file.file()));
      if (!out.isTerminal() || diff.isEmpty()) {
        out.print(diff);
        continue;
      }
      int number = 0;
      for (String line :
          Strings.split(TerminalEscaper.lines(diff.substring(0, diff.length() - 1)), '\n')) {
        out.println(number++ < 2 ? out.paint(Style.BOLD, line) : paintChange(line));
      }
    }
  }

  private String paintChange(String line) {
    if (line.startsWith("@@")) {
      return out.paint(Style.CYAN, line);
    }
    if (line.startsWith("+") || line.startsWith("-")) {
      return out.paint(line.startsWith("+") ? Style.GREEN : Style.RED, line);
    }
    return line;
  }

  private String verb(Status status) {
    boolean dryRun = outcome.isDryRun();
    return switch (status) {
      case CREATED -> dryRun ? "would create" : "created";
      case UPDATED -> dryRun ? "would update" : "updated";
      case REMOVED -> dryRun ? "would remove" : "removed";
      case UNCHANGED -> "unchanged";
      case STALE -> "stale";
      case FAILED -> "failed";
    };
  }

  private static Style style(Status status) {
    return switch (status) {
      case CREATED, UPDATED -> Style.GREEN;
      case REMOVED, STALE -> Style.YELLOW;
      case UNCHANGED -> Style.DIM;
      case FAILED -> Style.RED;
    };
  }
}
