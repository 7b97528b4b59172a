package dev.oxhugo.report;

/** Abandons the current post or file because of an error that leaves no way to go on. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ProblemException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  public ProblemException(ProblemKind kind, Location location, String message) {
    this(Problem.error(kind, location, message));
  }

  /** An error of the kind {@link ProblemKind#OTHER}, for callers that raise their own. */
  public ProblemException(Location location, String message) {
    this(ProblemKind.OTHER, location, message);
  }

  public Problem problem() {
    return problem;
  }
}
