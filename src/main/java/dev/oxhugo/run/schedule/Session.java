package dev.oxhugo.run.schedule;

import dev.oxhugo.run.language.Invocation;
import dev.oxhugo.run.language.Language;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.ProgramFailure;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The process that the blocks of one {@code :session} in one post share. */
final class Session {
  private @Nullable ChildProcess process;
  private int waiting;

  /** Announces one more block, after the last of which the process ends. */
  synchronized void expect() {
    waiting++;
  }

  synchronized byte[] run(Language.WithSessions language, Invocation invocation)
      throws ProgramFailure, IOException {
    if (process == null) {
      process = language.open(invocation);
    }
    try {
      return language.runIn(process, invocation);
    } catch (ProgramFailure | IOException failure) {
      close();
      throw failure;
    } finally {
      if (--waiting == 0) {
        close();
      }
    }
  }

  synchronized void close() {
    if (process != null) {
      process.close();
    }
  }
}
