package dev.oxhugo.run.process;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.RunSettings;
import java.util.concurrent.TimeUnit;

/** How long a program may take, with 0 for ever, and how much it may produce. */
public record Limits(int seconds, int megabytes) {
  /** Output is held in arrays and strings. */
  private static final int MOST_MEGABYTES = 256;

  public static Limits of(Settings settings) {
    int megabytes = settings.get(RunSettings.MAX_OUTPUT);
    return new Limits(
        settings.get(RunSettings.TIMEOUT),
        megabytes == 0 ? MOST_MEGABYTES : Math.min(megabytes, MOST_MEGABYTES));
  }

  /** Throws if so many bytes are too many. */
  public void checkSize(String program, long bytes) throws ProgramFailure {
    if (bytes > (long) megabytes << 20) {
      throw new ProgramFailure(
          program
              + " produced more than "
              + megabytes
              + " MB; make it less, or raise run-max-output");
    }
  }

  void checkTime(String program, long startNanos) throws ProgramFailure {
    if (seconds > 0 && System.nanoTime() - startNanos > TimeUnit.SECONDS.toNanos(seconds)) {
      throw new ProgramFailure(
          program
              + " timed out after "
              + seconds
              + " s and was stopped; make it quicker, or raise run-timeout");
    }
  }
}
