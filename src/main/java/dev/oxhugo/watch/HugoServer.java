package dev.oxhugo.watch;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** A running {@code hugo server}, which only this machine can reach. */
public final class HugoServer implements AutoCloseable {
  private static final long GRACE_MILLIS = 3000;

  /** Ctrl-C reaches Hugo too, and may end it before this process has begun to stop. */
  private static final long SIGNAL_MILLIS = 300;

  /** Hugo before 0.123 lacks this flag, and renders to memory anyway. */
  private static final String IN_MEMORY = "--renderToMemory";

  /** Hears from the server, on threads of its own. */
  public interface Listener {
    void printed(String line, boolean toStandardError);

    /** The server has ended by itself. */
    void died(int status);
  }

  private final ProcessBuilder command;
  private final Listener listener;
  private Process process;
  private volatile boolean lacksFlag;
  private volatile boolean closed;

  /**
   * Starts a server that shows what is held back, leaves nothing in {@code public}, and sends the
   * browser to each page that changes.
   *
   * @param hugo the program, which is looked for on the PATH unless it is a path
   * @param port with none, Hugo takes 1313 or else a free one
   * @throws IOException if the program cannot be run
   */
  public static HugoServer start(
      String hugo, Path site, String environment, OptionalInt port, Listener listener)
      throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                hugo,
                "server",
                IN_MEMORY,
                "--environment=" + environment,
                "--navigateToChanged",
                "--buildDrafts",
                "--buildFuture",
                "--buildExpired",
                "--bind=127.0.0.1"));
    port.ifPresent(number -> words.add("--port=" + number));
    HugoServer server =
        new HugoServer(new ProcessBuilder(words).directory(site.toFile()), listener);
    inBackground(server::follow);
    return server;
  }

  private HugoServer(ProcessBuilder command, Listener listener) throws IOException {
    this.command = command;
    this.listener = listener;
    this.process = command.start();
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "oxhugo-hugo");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void follow() {
    try {
      int status = awaitEnd();
      if (lacksFlag && restartWithoutFlag()) {
        status = awaitEnd();
      }
      Thread.sleep(SIGNAL_MILLIS);
      if (!closed) {
        listener.died(status);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private int awaitEnd() throws InterruptedException {
    Process running = running();
    Thread out = inBackground(() -> relay(running.inputReader(StandardCharsets.UTF_8), false));
    Thread err = inBackground(() -> relay(running.errorReader(StandardCharsets.UTF_8), true));
    int status = running.waitFor();
    out.join(GRACE_MILLIS);
    err.join(GRACE_MILLIS);
    return status;
  }

  private synchronized Process running() {
    return process;
  }

  private synchronized boolean restartWithoutFlag() {
    command.command().remove(IN_MEMORY);
    lacksFlag = false;
    try {
      process = closed ? process : command.start();
      return !closed;
    } catch (IOException gone) {
      return false;
    }
  }

  private void relay(BufferedReader stream, boolean isError) {
    try (stream) {
      for (String line = stream.readLine(); line != null; line = stream.readLine()) {
        if (line.contains("unknown flag: " + IN_MEMORY)) {
          lacksFlag = true;
        }
        if (!lacksFlag) {
          listener.printed(line, isError);
        }
      }
    } catch (IOException stopped) {
      // Closing the server closes its streams.
    }
  }

  /**
   * Stops the server, by force if need be. {@code hugo} may be a script, so its children go too.
   */
  @Override
  public synchronized void close() {
    closed = true;
    List<ProcessHandle> children = process.descendants().toList();
    children.forEach(ProcessHandle::destroy);
    process.destroy();
    try {
      if (!process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
        process.destroyForcibly().waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException interrupted) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
