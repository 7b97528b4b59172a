package dev.oxhugo.cli.report;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Severity;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** An export's result, judged by the flags that it was run with. */
public record Outcome(ExportResult result, Arguments arguments) {
  boolean has(Option flag) {
    return arguments.has(flag);
  }

  boolean isDryRun() {
    return ExportFlags.isDryRun(arguments);
  }

  public boolean succeeded() {
    return fatalProblems().isEmpty() && outOfDate().isEmpty();
  }

  /** The files that fail {@code --check}. */
  List<FileResult> outOfDate() {
    return has(ExportFlags.CHECK) ? result.output().outOfDate() : List.of();
  }

  public List<Problem> shownProblems() {
    return has(ExportFlags.QUIET) ? fatalProblems() : result.problems();
  }

  String summary() {
    String summary = Summary.of(result, isDryRun());
    if (!outOfDate().isEmpty()) {
      return summary + "; " + Strings.counted(outOfDate().size(), "file") + " out of date";
    }
    boolean onlyForWarnings = !succeeded() && Reporter.status(result.problems()) == Command.DONE;
    return onlyForWarnings ? summary + ", which --strict does not allow" : summary;
  }

  private List<Problem> fatalProblems() {
    List<Problem> fatal = new ArrayList<>();
    for (Problem problem : result.problems()) {
      if (problem.severity() == Severity.ERROR || (has(ExportFlags.STRICT) && !isNotice(problem))) {
        fatal.add(problem);
      }
    }
    return fatal;
  }

  private boolean isNotice(Problem problem) {
    return !problem.failsStrict() || result.output().notices().contains(problem);
  }
}
