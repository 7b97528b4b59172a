package dev.oxhugo.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Buffered UTF-8 output that never throws. Nothing shows before {@link #flush}. */
public final class Printer {
  /** How text stands out on a terminal. */
  public enum Style {
    BOLD("1"),
    DIM("2"),
    RED("1;31"),
    GREEN("32"),
    YELLOW("1;33"),
    CYAN("36");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private static final int BUFFER_CHARS = 1 << 15;

  private final OutputStream stream;
  private final boolean terminal;
  private final boolean colour;
  private final StringBuilder pending = new StringBuilder();
  private @Nullable IOException failure;

  public Printer(OutputStream stream, boolean terminal, boolean colourAllowed) {
    this.stream = stream;
    this.terminal = terminal;
    this.colour = terminal && colourAllowed;
  }

  public boolean isTerminal() {
    return terminal;
  }

  public boolean hasColour() {
    return colour;
  }

  /** The text in a style, if this stream shows any. */
  public String paint(Style style, String text) {
    return colour ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  /** Prints text as it is. Pass what users wrote through {@link TerminalEscaper} first. */
  public synchronized void print(String text) {
    pending.append(text);
    if (pending.length() >= BUFFER_CHARS) {
      flush();
    }
  }

  public void println(String text) {
    print(text + "\n");
  }

  public synchronized void flush() {
    if (failure == null && pending.length() > 0) {
      try {
        stream.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        stream.flush();
      } catch (IOException e) {
        failure = e;
      }
    }
    pending.setLength(0);
  }

  /** Why the stream stopped taking text, if it did. */
  public synchronized @Nullable IOException failure() {
    return failure;
  }
}
