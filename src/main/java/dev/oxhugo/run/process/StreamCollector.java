package dev.oxhugo.run.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Gathers what a program prints on one stream, so that it never waits for a full pipe. */
final class StreamCollector {
  private static final int CHUNK = 1 << 16;
  private static final int LAST_WORDS_MILLIS = 2000;

  private final Thread thread;
  private byte[] bytes = new byte[CHUNK];
  private int size;

  /** Stops reading a little beyond the limit. */
  StreamCollector(InputStream stream, Limits limits) {
    thread = new Thread(() -> collect(stream, (long) limits.megabytes() << 20), "oxhugo-output");
    thread.setDaemon(true);
    thread.start();
  }

  private void collect(InputStream stream, long most) {
    byte[] chunk = new byte[CHUNK];
    try {
      for (int count = stream.read(chunk);
          count >= 0 && size() <= most;
          count = stream.read(chunk)) {
        append(chunk, count);
      }
    } catch (IOException closed) {
      // The program has been stopped, which is reported for its own reason.
    }
  }

  private synchronized void append(byte[] chunk, int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    System.arraycopy(chunk, 0, bytes, size, count);
    size += count;
  }

  synchronized int size() {
    return size;
  }

  /** Where a marker of ASCII characters stands among the last bytes, or -1. */
  synchronized int find(String marker) {
    int from = Math.max(0, size - CHUNK);
    int found = new String(bytes, from, size - from, StandardCharsets.ISO_8859_1).indexOf(marker);
    return found < 0 ? -1 : from + found;
  }

  /** All since the last call. */
  synchronized byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    size = 0;
    return taken;
  }

  /** The wait is bounded, since a process that got away may hold the pipe open. */
  void awaitEnd() throws InterruptedException {
    thread.join(LAST_WORDS_MILLIS);
  }
}
