package dev.oxhugo.run.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A process and all that it starts, which end together: when asked, or when oxhugo does. Where
 * there is {@code setsid} they form a process group, which also holds those whose parent is gone.
 */
final class ProcessTree {
  private final Thread atShutdown = new Thread(this::kill);
  private final Set<ProcessHandle> seen = new HashSet<>();
  private @Nullable Process root;
  private boolean grouped;
  private boolean killed;

  synchronized Process start(ProcessBuilder builder) throws IOException {
    Path setsid = ProgramFinder.find("setsid");
    grouped = setsid != null && Files.isExecutable(Path.of("/bin/sh"));
    if (grouped) {
      builder.command().add(0, String.valueOf(setsid));
    }
    try {
      Runtime.getRuntime().addShutdownHook(atShutdown);
    } catch (IllegalStateException shuttingDown) {
      throw new IOException("oxhugo is being stopped", shuttingDown);
    }
    try {
      root = builder.start();
      return root;
    } catch (IOException failure) {
      end();
      throw failure;
    }
  }

  /** Remembers the present descendants, which cannot be found once their parent has ended. */
  synchronized void noteDescendants() {
    if (root != null && root.isAlive()) {
      seen.removeIf(process -> !process.isAlive());
      root.descendants().forEach(seen::add);
    }
  }

  void end() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(atShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private synchronized void kill() {
    if (root == null || killed) {
      return;
    }
    killed = true;
    noteDescendants();
    if (grouped) {
      killGroup(root.pid());
    }
    // Through the handle, the streams stay open for what is still in the pipes.
    root.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
  }

  /** Java can signal only single processes. */
  private static void killGroup(long leader) {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + leader)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException noShell) {
      // The descendants that were seen are still ended one by one.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
