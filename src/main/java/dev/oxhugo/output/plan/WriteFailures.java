package dev.oxhugo.output.plan;

import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import java.io.IOException;
import java.nio.file.Path;

/** The errors for files that cannot be written, whether that shows in the plan or later. */
public final class WriteFailures {
  private WriteFailures() {}

  public static Problem ofPage(PageOutput page, String name, IOException e) {
    return error(page.origin().locate(), "cannot write " + name, e);
  }

  public static Problem ofAsset(PageOutput user, String from, String to, IOException e) {
    return error(user.origin().locate(), "cannot copy " + from + " to " + to, e);
  }

  public static Problem ofRemoval(Path file, IOException e) {
    return error(Location.startOf(file), "cannot prune this file", e);
  }

  public static Problem error(Location at, String what, IOException e) {
    return Problem.error(ProblemKind.UNWRITABLE_FILE, at, what + ": " + Refusal.explain(e));
  }
}
