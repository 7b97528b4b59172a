package dev.oxhugo.export;

/** A name or a line does not pick out one exported post. The message says why. */
public class ChoiceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ChoiceException(String message) {
    super(message, null, false, false);
  }

  /** The post is there, but not exported. */
  public static final class Unexported extends ChoiceException {
    private static final long serialVersionUID = 1L;

    Unexported(String message) {
      super(message);
    }
  }
}
