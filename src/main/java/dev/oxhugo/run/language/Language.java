package dev.oxhugo.run.language;

import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.ProgramFailure;
import java.io.IOException;

/** Runs the code of one language. */
public interface Language {
  /**
   * Returns what was printed, or the value. A file that was asked for is at {@link
   * Invocation#output}.
   */
  byte[] run(Invocation invocation) throws ProgramFailure, IOException;

  /** A language whose blocks can share a process. */
  interface WithSessions extends Language {
    /** Starts the process for a session's first block, without running that. */
    ChildProcess open(Invocation first) throws ProgramFailure, IOException;

    byte[] runIn(ChildProcess session, Invocation invocation) throws ProgramFailure, IOException;
  }
}
