package dev.oxhugo.run.process;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** How a program, or one block of a session, ended, and what it printed. */
public final class Exit {
  private static final int LONGEST_MESSAGE = 700;

  private final String program;
  private final int status;
  private final byte[] output;
  private final byte[] errors;

  Exit(String program, int status, byte[] output, byte[] errors) {
    this.program = program;
    this.status = status;
    this.output = output;
    this.errors = errors;
  }

  public int status() {
    return status;
  }

  public byte[] output() {
    return output;
  }

  public String text() {
    return new String(output, StandardCharsets.UTF_8);
  }

  public String errors() {
    return new String(errors, StandardCharsets.UTF_8);
  }

  /** Throws unless the status is 0. */
  public Exit checked() throws ProgramFailure {
    if (status != 0) {
      throw failure(errors().isBlank() && text().indexOf('\0') < 0 ? text() : errors());
    }
    return this;
  }

  /** A failure that quotes the program's words on one line; of too many, the first and the last. */
  public ProgramFailure failure(String words) {
    String line =
        words
            .lines()
            .filter(each -> each.chars().anyMatch(Character::isLetterOrDigit))
            .map(String::strip)
            .collect(Collectors.joining(" | "));
    int half = LONGEST_MESSAGE / 2;
    String cut =
        line.length() <= LONGEST_MESSAGE
            ? line
            : line.substring(0, half) + " … " + line.substring(line.length() - half);
    return new ProgramFailure(
        program + " failed with exit status " + status + (cut.isEmpty() ? "" : ": " + cut));
  }
}
