package dev.oxhugo.run.process;

/** A program is missing, failed, or broke a limit. The message is one line. */
public final class ProgramFailure extends Exception {
  private static final long serialVersionUID = 1L;

  public ProgramFailure(String message) {
    super(message, null, false, false);
  }
}
