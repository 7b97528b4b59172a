package dev.oxhugo.run;

import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;

/** Why a job gave no result. It is passed on to the jobs that depend on that one. */
public final class JobFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Job failed;
  private final String reason;

  public JobFailure(Job failed, String reason) {
    super(reason, null, false, false);
    this.failed = failed;
    this.reason = reason;
  }

  /** The error for a job that needs the failed one, or that is the same code in another post. */
  public Problem problemFor(Job job) {
    Job blamed = job.key().equals(failed.key()) ? job : failed;
    return Problem.error(ProblemKind.RUN_FAILED, blamed.origin().at().locate(), reason);
  }
}
