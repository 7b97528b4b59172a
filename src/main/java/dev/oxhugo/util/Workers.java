package dev.oxhugo.util;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on all cores. */
public final class Workers {
  /** Room for the deepest nesting that the parser allows, in every stage. */
  private static final long STACK_BYTES = 64L << 20;

  private Workers() {}

  /** Calls the task once for each index below {@code count}, and waits for all. */
  public static void forEach(int count, IntConsumer task) {
    forEach(count, count, task);
  }

  /**
   * The same on at most some threads. An interrupt stops no task and is passed on afterwards, so
   * that no caller goes on, or gives up a lock, while a task still runs.
   */
  public static void forEach(int count, int mostThreads, IntConsumer task) {
    if (count == 0) {
      return;
    }
    Queue queue = new Queue(count, task);
    List<Thread> threads = new ArrayList<>();
    for (int i = Math.min(Math.min(count, mostThreads), Runtime.getRuntime().availableProcessors());
        i > 0;
        i--) {
      Thread thread = new Thread(null, queue, "oxhugo-worker", STACK_BYTES);
      thread.setUncaughtExceptionHandler(queue);
      threads.add(thread);
      thread.start();
    }
    for (Thread thread : threads) {
      await(thread);
    }
    if (queue.failure instanceof Error error) {
      throw error;
    }
    if (queue.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Queue implements Runnable, Thread.UncaughtExceptionHandler {
    private final AtomicInteger next = new AtomicInteger();
    private final int count;
    private final IntConsumer task;
    private volatile @Nullable Throwable failure;

    Queue(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        task.accept(index);
      }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
      failure = thrown;
      next.set(count);
    }
  }
}
