package dev.oxhugo.cli.report;

import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.report.Problem;
import dev.oxhugo.text.Strings;
import dev.oxhugo.watch.WatchListener;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Consumer;

/** Prints what a watcher does. Problems, and that they are mended, go to standard error. */
public final class WatchReporter implements WatchListener {
  private static final int MOST_NAMED = 8;
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

  private final Console console;
  private final boolean quiet;
  private final Consumer<ExportResult> onStart;
  private final Consumer<List<FileResult>> onWrite;

  public WatchReporter(
      Console console,
      boolean quiet,
      Consumer<ExportResult> onStart,
      Consumer<List<FileResult>> onWrite) {
    this.console = console;
    this.quiet = quiet;
    this.onStart = onStart;
    this.onWrite = onWrite;
  }

  @Override
  public void started(ExportResult first) {
    say(Reporter.summary(first));
    say("Watching for changes. Press Ctrl-C to stop.");
    onWrite.accept(first.output().files());
    onStart.accept(first);
  }

  @Override
  public void changed(List<FileResult> files) {
    onWrite.accept(files);
    int named = files.size() > MOST_NAMED + 1 ? MOST_NAMED : files.size();
    for (FileResult file : files.subList(0, named)) {
      String name = TerminalEscaper.line(console.name(file.file()));
      say(time(console.out()) + Strings.lower(file.status().name()) + " " + name);
    }
    if (named < files.size()) {
      say(time(console.out()) + "and " + (files.size() - named) + " more files");
    }
  }

  @Override
  public void appeared(List<Problem> problems) {
    new Reporter(console).problems(problems);
  }

  @Override
  public void mended(int remaining) {
    Printer err = console.err();
    String state =
        switch (remaining) {
          case 0 -> err.paint(Printer.Style.GREEN, "All is well again.");
          case 1 -> "Mended; 1 problem remains.";
          default -> "Mended; " + remaining + " problems remain.";
        };
    err.println(time(err) + state);
    err.flush();
  }

  @Override
  public void polling(String reason) {
    say("Polling for changes: " + TerminalEscaper.line(reason) + ".");
  }

  private void say(String line) {
    if (!quiet) {
      console.out().println(line);
      console.out().flush();
    }
  }

  private static String time(Printer printer) {
    return printer.paint(Printer.Style.DIM, LocalTime.now(ZoneId.systemDefault()).format(CLOCK))
        + " ";
  }
}
