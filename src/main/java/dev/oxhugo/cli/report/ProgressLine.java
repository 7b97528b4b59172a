package dev.oxhugo.cli.report;

import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.export.Progress;
import dev.oxhugo.text.Strings;
import java.util.function.LongSupplier;

/** Shows on a terminal how far a long run has got. */
public final class ProgressLine implements Progress {
  private static final long FIRST_AFTER_MILLIS = 400;
  private static final long EVERY_MILLIS = 100;
  private static final String ERASE = "\r\033[K";

  private final Printer terminal;
  private final LongSupplier millis;
  private long due;
  private boolean shown;

  public ProgressLine(Printer terminal, LongSupplier millis) {
    this.terminal = terminal;
    this.millis = millis;
    this.due = millis.getAsLong() + FIRST_AFTER_MILLIS;
  }

  @Override
  public synchronized void advanced(Stage stage, int done, int total) {
    long now = millis.getAsLong();
    // No news may follow for a long time once code runs, or once pages are written.
    boolean urgent = stage == Stage.RUNNING || (shown && stage == Stage.WRITING);
    if (!terminal.isTerminal() || (now < due && !urgent)) {
      return;
    }
    due = now + EVERY_MILLIS;
    shown = true;
    terminal.print(
        ERASE
            + switch (stage) {
              case READING -> "Reading " + done + " of " + Strings.counted(total, "file");
              case RENDERING -> "Rendering " + done + " of " + Strings.counted(total, "post");
              case WRITING -> "Updating " + Strings.counted(total, "page");
              case RUNNING ->
                  "Running code: " + done + " of " + Strings.counted(total, "block") + " done";
            });
    terminal.flush();
  }

  public synchronized void erase() {
    if (shown) {
      shown = false;
      terminal.print(ERASE);
      terminal.flush();
    }
  }
}
