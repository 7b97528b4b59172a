package dev.oxhugo.watch;

import dev.oxhugo.io.DiskJournal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to scan for changes: at intervals, and at once on a notification. Notifications only
 * make it quicker, so one that is lost delays an export but does not lose it.
 */
final class ScanScheduler implements AutoCloseable {
  private static final long POLLING_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long NOTIFIED_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** On a large site the pauses grow, to so many times the length of a scan. */
  private static final int POLLING_REST = 9;

  private static final int NOTIFIED_REST = 99;

  private final ChangeScanner scanner;
  private final Consumer<String> onPolling;
  private final NetworkMounts mounts = new NetworkMounts();
  private final Semaphore alarms = new Semaphore(0);
  private @Nullable Notifications notifications;
  private Set<Path> ownPages = Set.of();
  private long nextScan = System.nanoTime();
  private volatile boolean stopped;

  ScanScheduler(ChangeScanner scanner, boolean poll, Consumer<String> onPolling) {
    this.scanner = scanner;
    this.onPolling = onPolling;
    // On macOS Java itself polls, seconds apart. On Windows a watch keeps folders from being
    // renamed.
    if (!poll && System.getProperty("os.name").equals("Linux")) {
      try {
        notifications = new Notifications(alarms::release);
      } catch (IOException limit) {
        pollBecause(String.valueOf(limit.getMessage()));
      }
    }
  }

  /** Listens for changes to what the journal names, in place of what it listened for before. */
  void follow(DiskJournal journal) {
    if (notifications != null) {
      try {
        notifications.follow(journal);
        Optional<String> reason = mounts.reasonToPoll(journal);
        reason.ifPresent(this::pollBecause);
      } catch (IOException limit) {
        pollBecause(String.valueOf(limit.getMessage()));
      }
    }
    alarms.release(); // For what happened before it listened.
  }

  /** A post that includes its own page would otherwise be exported without end. */
  void ignore(Set<Path> pages) {
    ownPages = pages;
  }

  /** Whether a scan that is due, now or within the time, finds a change. True once stopped. */
  boolean noticesChange(DiskJournal journal, long millis) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    do {
      long now = System.nanoTime();
      boolean alarmed =
          alarms.tryAcquire(Math.min(end - now, nextScan - now), TimeUnit.NANOSECONDS);
      if (stopped || ((alarmed || nextScan - System.nanoTime() <= 0) && findsChange(journal))) {
        return true;
      }
    } while (end - System.nanoTime() > 0);
    return false;
  }

  /** Scans, whether that is due or not. */
  boolean findsChange(DiskJournal journal) {
    alarms.drainPermits();
    long start = System.nanoTime();
    boolean changed = scanner.findsChange(journal, ownPages);
    long end = System.nanoTime();
    nextScan =
        end
            + (notifications == null
                ? Math.max(POLLING_NANOS, (end - start) * POLLING_REST)
                : Math.max(NOTIFIED_NANOS, (end - start) * NOTIFIED_REST));
    return changed || stopped;
  }

  /** For any thread. */
  void stop() {
    stopped = true;
    alarms.release();
  }

  boolean isStopped() {
    return stopped;
  }

  private void pollBecause(String reason) {
    close();
    onPolling.accept(reason);
  }

  @Override
  public void close() {
    if (notifications != null) {
      notifications.close();
      notifications = null;
    }
  }
}
