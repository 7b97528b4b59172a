package dev.oxhugo.export;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;

/** Turns whatever ends the work on one file or post into a problem at its place. */
public final class Failures {
  private Failures() {}

  public static Problem describe(Throwable failure, Location at) {
    if (failure instanceof ProblemException known) {
      return known.problem();
    }
    return Problem.error(ProblemKind.INTERNAL, at, explain(failure));
  }

  /** What to tell the user in place of a stack trace. */
  public static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "ran out of memory here; split the file, or give Java more with"
          + " OXHUGO_JAVA_OPTS=-Xmx4g";
    }
    if (failure instanceof StackOverflowError) {
      return "something here is nested too deeply; flatten it";
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return "oxhugo failed here through a fault of its own ("
        + failure
        + (frames.length > 0 ? " in " + frames[0] : "")
        + "); please report it with this text";
  }
}
