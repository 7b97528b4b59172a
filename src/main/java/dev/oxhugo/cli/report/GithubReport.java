package dev.oxhugo.cli.report;

import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import java.nio.file.Path;
import java.util.UUID;

/** Reports an export as annotations of a GitHub workflow. */
public final class GithubReport {
  private final Outcome outcome;
  private final Console console;
  private final Printer out;

  public GithubReport(Outcome outcome, Console console) {
    this.outcome = outcome;
    this.console = console;
    this.out = console.out();
  }

  public void print() {
    TextReport text = new TextReport(outcome, console);
    if (outcome.isDryRun() || outcome.has(ExportFlags.VERBOSE)) {
      // A page's text or name could pass for a workflow command.
      String token = UUID.randomUUID().toString();
      out.println("::stop-commands::" + token);
      if (outcome.has(ExportFlags.DIFF)) {
        text.patch();
      }
      text.files(out);
      out.println("::" + token + "::");
    }
    for (Problem problem : outcome.shownProblems()) {
      annotate(problem);
    }
    for (FileResult file : outcome.outOfDate()) {
      PageOutput page = file.page();
      annotate(
          Problem.error(
              ProblemKind.OUT_OF_DATE,
              page != null ? page.origin().locate() : Location.startOf(file.file()),
              console.name(file.file())
                  + " is out of date; run `oxhugo export"
                  + (page != null ? "" : " --prune")
                  + "` and commit the result"));
    }
    text.summary(out);
  }

  private void annotate(Problem problem) {
    Location at = problem.location();
    out.println(
        "::"
            + Reporter.word(problem.severity())
            + " file="
            + escape(fromRepository(at.file())).replace(":", "%3A").replace(",", "%2C")
            + ",line="
            + at.line()
            + ",col="
            + at.column()
            + "::"
            // GitHub shows only ten annotations of a kind at their lines; the log has only the
            // text.
            + escape(
                fromRepository(at.file())
                    + ":"
                    + at.line()
                    + ": "
                    + console.withShortPaths(Reporter.named(problem))));
  }

  /** GitHub finds a file by its path in the repository, whichever folder a step runs in. */
  private String fromRepository(Path file) {
    String workspace = console.variable("GITHUB_WORKSPACE");
    if (workspace.isBlank() || !file.startsWith(console.resolve(workspace))) {
      return console.name(file);
    }
    return Console.slashed(console.resolve(workspace).relativize(file));
  }

  private static String escape(String text) {
    return TerminalEscaper.line(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}
