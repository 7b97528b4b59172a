package dev.oxhugo.cli.args;

import dev.oxhugo.cli.console.Console;

/** One of oxhugo's commands. {@code Cli} lists them. */
public interface Command {
  int DONE = 0;
  int FAILED = 1;
  int WRONG_USAGE = 2;

  /** What parsing, help, completion and the man page are made from. */
  Usage usage();

  /**
   * Returns the exit code. A {@code UsageException} is printed and gives 2, any other exception 1.
   * The console is flushed afterwards.
   */
  int run(Arguments arguments, Console console);
}
