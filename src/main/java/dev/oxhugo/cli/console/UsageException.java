package dev.oxhugo.cli.console;

/** The command was called wrongly. Its message is printed, and the exit code is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message, null, false, false);
  }
}
