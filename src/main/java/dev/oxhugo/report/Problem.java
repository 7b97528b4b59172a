package dev.oxhugo.report;

/** Something to tell the user. The message is one line: what is wrong, then what to do. */
public record Problem(Severity severity, Location location, String message, ProblemKind kind) {
  /** A problem of the kind {@link ProblemKind#OTHER}, for callers that add their own. */
  public Problem(Severity severity, Location location, String message) {
    this(severity, location, message, ProblemKind.OTHER);
  }

  public static Problem error(Location location, String message) {
    return new Problem(Severity.ERROR, location, message);
  }

  public static Problem error(ProblemKind kind, Location location, String message) {
    return new Problem(Severity.ERROR, location, message, kind);
  }

  public static Problem warning(Location location, String message) {
    return new Problem(Severity.WARNING, location, message);
  }

  public static Problem warning(ProblemKind kind, Location location, String message) {
    return new Problem(Severity.WARNING, location, message, kind);
  }

  public Problem withSeverity(Severity changed) {
    return new Problem(changed, location, message, kind);
  }
}
