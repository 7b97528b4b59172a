package dev.oxhugo.run.process;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A running program. Closing it ends it, with all that it has started. */
public final class ChildProcess implements AutoCloseable {
  private static final int POLL_MILLIS = 5;
  private static final int POLLS_PER_CENSUS = 40;

  private final String name;
  private final Limits limits;
  private final ProcessTree tree = new ProcessTree();
  private final Process process;
  private final StreamCollector output;
  private final StreamCollector errors;

  /** The {@code variables} are added to oxhugo's own environment. */
  public ChildProcess(
      List<String> command, Path folder, Map<String, String> variables, Limits limits)
      throws ProgramFailure {
    this.name = FileNames.lastPart(command.get(0));
    this.limits = limits;
    List<String> words = new ArrayList<>(ProgramFinder.launcher(command.get(0)));
    words.addAll(command.subList(1, command.size()));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    try {
      restoreLocale(builder.environment());
      builder.environment().putAll(variables);
      this.process = tree.start(builder);
    } catch (IOException | IllegalArgumentException failure) {
      throw new ProgramFailure("cannot start " + name + ": " + failure.getMessage());
    }
    this.output = new StreamCollector(process.getInputStream(), limits);
    this.errors = new StreamCollector(process.getErrorStream(), limits);
  }

  /** The launcher changes the locale for Java's sake, and notes the user's as NAME=VALUE words. */
  static void restoreLocale(Map<String, String> environment) {
    String saved = environment.remove("OXHUGO_USER_LOCALE");
    if (saved != null) {
      environment.remove("LANGUAGE");
      environment.remove("LC_ALL");
      for (String word : Strings.words(saved)) {
        int equals = word.indexOf('=');
        if (equals > 0) {
          environment.put(word.substring(0, equals), word.substring(equals + 1));
        }
      }
    }
  }

  /** Gives the program all its input, and waits for its end. */
  public Exit finish(String input) throws ProgramFailure {
    Thread writer = new Thread(() -> write(input, true), "oxhugo-input");
    writer.setDaemon(true);
    writer.start();
    await(() -> false);
    return ended();
  }

  /**
   * Gives the program a line and waits until it ends or answers. To answer, it prints a status of
   * three digits and the marker on standard output, and the marker on standard error.
   */
  public Exit exchange(String line, String marker) throws ProgramFailure {
    if (!process.isAlive()) {
      throw new ProgramFailure(
          "an earlier block has ended this " + name + " session; take out its exit");
    }
    write(line + "\n", false);
    BooleanSupplier answered = () -> output.find(marker) >= 0 && errors.find(marker) >= 0;
    await(answered);
    if (!answered.getAsBoolean()) {
      return ended();
    }
    int statusAt = output.find(marker) - 3;
    int errorsEnd = errors.find(marker);
    byte[] printed = output.take();
    limits.checkSize(name, (long) statusAt + errorsEnd);
    int status = Integer.parseInt(new String(printed, statusAt, 3, StandardCharsets.US_ASCII));
    return new Exit(
        name, status, Arrays.copyOf(printed, statusAt), Arrays.copyOf(errors.take(), errorsEnd));
  }

  @Override
  public void close() {
    tree.end();
  }

  private void write(String text, boolean last) {
    try {
      OutputStream in = process.getOutputStream();
      in.write(text.getBytes(StandardCharsets.UTF_8));
      in.flush();
      if (last) {
        in.close();
      }
    } catch (IOException unread) {
      // A program need not read its input; its exit status tells whether it failed.
    }
  }

  private void await(BooleanSupplier done) throws ProgramFailure {
    long start = System.nanoTime();
    try {
      for (int polls = 1;
          !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && !done.getAsBoolean();
          polls++) {
        limits.checkSize(name, (long) output.size() + errors.size());
        limits.checkTime(name, start);
        if (polls % POLLS_PER_CENSUS == 0) {
          tree.noteDescendants();
        }
      }
    } catch (InterruptedException interrupted) {
      throw interruption();
    }
  }

  private Exit ended() throws ProgramFailure {
    tree.end();
    try {
      output.awaitEnd();
      errors.awaitEnd();
      limits.checkSize(name, (long) output.size() + errors.size());
      return new Exit(name, process.waitFor(), output.take(), errors.take());
    } catch (InterruptedException interrupted) {
      throw interruption();
    }
  }

  private ProgramFailure interruption() {
    Thread.currentThread().interrupt();
    return new ProgramFailure(name + " was interrupted");
  }
}
