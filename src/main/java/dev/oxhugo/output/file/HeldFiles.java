package dev.oxhugo.output.file;

import dev.oxhugo.io.Windows;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * Windows replaces and deletes no file that a program has open. Hugo's server, an indexer and a
 * virus scanner all open a fresh page for a moment, so a refusal there is worth a second's
 * patience.
 */
public final class HeldFiles {
  private static final int ATTEMPTS = Windows.IS_THIS_SYSTEM ? 8 : 1;
  private static final long FIRST_PAUSE_MILLIS = 8;

  /** Replaces or deletes a file. */
  public interface Change {
    void make() throws IOException;
  }

  private HeldFiles() {}

  public static void retrying(Change change) throws IOException {
    retrying(change, ATTEMPTS);
  }

  static void retrying(Change change, int attempts) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        change.make();
        return;
      } catch (FileSystemException refused) {
        if (attempt == attempts
            || refused instanceof NoSuchFileException
            || !pause(FIRST_PAUSE_MILLIS << (attempt - 1))) {
          throw refused;
        }
      }
    }
  }

  /** False if the thread was interrupted. */
  private static boolean pause(long millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
