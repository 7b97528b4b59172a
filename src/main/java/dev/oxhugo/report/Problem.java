package dev.oxhugo.report;

/**
 * Something to tell the user. The message is one line: what is wrong, then what to do.
 *
 * @param advisory whether this one passes {@code --strict}, although others of its kind do not
 */
public record Problem(
    Severity severity, Location location, String message, ProblemKind kind, boolean advisory) {
  public Problem(Severity severity, Location location, String message, ProblemKind kind) {
    this(severity, location, message, kind, false);
  }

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
    return new Problem(changed, location, message, kind, advisory);
  }

  /** The same as a warning that does not fail {@code --strict}. */
  public Problem asNotice() {
    return new Problem(Severity.WARNING, location, message, kind, true);
  }

  public boolean failsStrict() {
    return severity == Severity.ERROR || (!advisory && kind.failsStrict());
  }
}
