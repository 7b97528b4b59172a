package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Problem;
import dev.oxhugo.watch.HugoErrors;
import dev.oxhugo.watch.HugoServer;
import dev.oxhugo.watch.Watcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends a watcher and its Hugo server together, whether a signal or a failure comes first. */
final class WatchSession implements HugoServer.Listener {
  /** How long a signal waits for pages that are being written. */
  private static final long STOP_SECONDS = 5;

  final HugoErrors errors = new HugoErrors();
  private final Console console;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile @Nullable Watcher watcher;
  private volatile boolean failed;
  private @Nullable HugoServer server;
  private boolean stopping;

  WatchSession(Console console) {
    this.console = console;
  }

  /** Returns the exit code. Interrupting the thread ends it too. */
  int run(Watcher toRun, Runnable atTheEnd) {
    watcher = toRun;
    Thread hook = new Thread(this::stopAndWait, "oxhugo-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      toRun.run();
    } catch (InterruptedException askedToStop) {
      // This is how a program that embeds the command ends it.
    } finally {
      stop();
      atTheEnd.run();
      finished.countDown();
      forget(hook);
    }
    return failed ? Command.FAILED : Command.DONE;
  }

  synchronized void serve(Path site, String environment, OptionalInt port) {
    String hugo = console.findProgram("hugo");
    if (hugo == null) {
      fail(
          "--serve needs hugo, which is not on the PATH; install it (see"
              + " https://gohugo.io/installation/), or watch without --serve");
    } else if (!HugoConfig.findSite(site).equals(Optional.of(site))) {
      fail(
          "--serve needs a Hugo site, and "
              + site
              + " has no Hugo configuration; run `oxhugo init` there");
    } else if (!stopping) {
      try {
        server = HugoServer.start(hugo, site, environment, port, this);
      } catch (IOException failure) {
        fail("cannot start hugo server: " + failure.getMessage());
      }
    }
  }

  @Override
  public void printed(String line, boolean toStandardError) {
    Printer printer = toStandardError ? console.err() : console.out();
    printer.println(line);
    printer.flush();
    Problem traced = errors.trace(line);
    if (traced != null) {
      new Reporter(console).problems(List.of(traced));
    }
  }

  @Override
  public void died(int status) {
    fail(
        "hugo server stopped with exit status "
            + status
            + "; mend what it reported above, and start again");
  }

  private void fail(String message) {
    new Reporter(console).error(message);
    failed = true;
    stop();
  }

  private synchronized void stop() {
    stopping = true;
    if (watcher != null) {
      watcher.stop();
    }
    if (server != null) {
      server.close();
    }
  }

  private void stopAndWait() {
    stop();
    try {
      finished.await(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException running) {
      // It is the hook that ended the watch.
    }
  }
}
