package dev.oxhugo.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.oxhugo.site.anchor.Slugs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Makes one user's captures wait for each other, as when a browser sends several tabs at once. The
 * Org file cannot hold the lock, since each write replaces it.
 */
final class CaptureLock {
  private static final Duration PAUSE = Duration.ofMillis(50);
  private static final int MOST_PAUSES = 600;

  private CaptureLock() {}

  /** Without a lock the work is done all the same: {@link FileEdit} notices most clashes itself. */
  static <T> T take(Supplier<T> work) {
    String name = "oxhugo-new-" + Slugs.hash(System.getProperty("user.name", "")) + ".lock";
    Path file = Path.of(System.getProperty("java.io.tmpdir"), name);
    T result = null;
    try (FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS)) {
      for (int pauses = 0; pauses < MOST_PAUSES && !lock(channel); pauses++) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      result = work.get();
      return result;
    } catch (IOException noLock) {
      return result != null ? result : work.get();
    }
  }

  private static boolean lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByAnotherThread) {
      return false;
    }
  }
}
