package dev.oxhugo.cli;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.FullParser;
import dev.oxhugo.cli.args.PicocliModel;
import dev.oxhugo.cli.args.QuickParser;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.command.CompletionCommand;
import dev.oxhugo.cli.command.ConfigCommand;
import dev.oxhugo.cli.command.ExportCommand;
import dev.oxhugo.cli.command.InitCommand;
import dev.oxhugo.cli.command.ListCommand;
import dev.oxhugo.cli.command.MigrateCommand;
import dev.oxhugo.cli.command.NewCommand;
import dev.oxhugo.cli.command.WatchCommand;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.console.Versions;
import dev.oxhugo.cli.docs.Help;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.Failures;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs a command line. */
public final class Cli {
  private Cli() {}

  /** In the order of the help. */
  public static List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    commands.add(new ExportCommand());
    commands.add(new WatchCommand());
    commands.add(new ListCommand());
    commands.add(new NewCommand());
    commands.add(new InitCommand());
    commands.add(new MigrateCommand());
    commands.add(new ConfigCommand());
    commands.add(new CompletionCommand(commands));
    return commands;
  }

  /** Returns the exit code. Never throws. */
  public static int run(List<String> words, Console console) {
    return run(commands(), words, console);
  }

  static int run(List<Command> commands, List<String> words, Console console) {
    Reporter reporter = new Reporter(console);
    int status = Command.FAILED;
    try {
      status = dispatch(commands, words, console);
    } catch (UsageException wrong) {
      reporter.error(String.valueOf(wrong.getMessage()));
      status = Command.WRONG_USAGE;
    } catch (ProblemException failure) {
      reporter.problems(List.of(failure.problem()));
    } catch (RuntimeException | Error failure) {
      reporter.error(Failures.explain(failure));
    }
    console.flush();
    IOException lost = console.out().failure();
    // A reader that has seen enough, such as head, is no failure.
    if (lost != null && !Strings.lower(String.valueOf(lost.getMessage())).contains("pipe")) {
      reporter.error("cannot write to standard output: " + lost.getMessage());
      return Math.max(status, Command.FAILED);
    }
    return status;
  }

  private static int dispatch(List<Command> commands, List<String> words, Console console) {
    if (words.isEmpty()) {
      console.err().print(Help.overview(commands, console.err().hasColour()));
      return Command.WRONG_USAGE;
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "--version", "-V", "version" -> console.out().println("oxhugo " + Versions.oxhugo());
      case "--help", "-h", "help" -> {
        Printer out = console.out();
        out.print(
            rest.isEmpty() || rest.get(0).equals("help") || rest.get(0).startsWith("-")
                ? Help.overview(commands, out.hasColour())
                : Help.of(find(commands, rest.get(0)).usage(), out.hasColour()));
      }
      default -> {
        return run(find(commands, words.get(0)), rest, console);
      }
    }
    return Command.DONE;
  }

  private static int run(Command command, List<String> words, Console console) {
    Usage usage = command.usage();
    Arguments arguments = QuickParser.parse(usage, words);
    if (arguments == null) {
      arguments = FullParser.parse(usage, words);
      if (arguments.has(PicocliModel.HELP)) {
        console.out().print(Help.of(usage, console.out().hasColour()));
        return Command.DONE;
      }
    }
    return command.run(arguments, console);
  }

  private static Command find(List<Command> commands, String name) {
    List<String> names = new ArrayList<>();
    for (Command command : commands) {
      String own = command.usage().name();
      if (own.equals(name)) {
        return command;
      }
      names.add(own);
    }
    names.addAll(List.of("help", "--help", "--version"));
    String nearest =
        switch (name) {
          case "serve", "server", "preview" -> "watch --serve";
          case "build", "publish" -> "export";
          default -> Suggestions.nearest(name, names);
        };
    if (nearest == null && name.startsWith("-")) {
      throw new UsageException(
          "put a command before " + name + ", as in `oxhugo export " + name + "`");
    }
    if (nearest == null && FileNames.isOrg(name)) {
      nearest = "oxhugo export " + name;
    }
    throw new UsageException(
        "unknown command `"
            + name
            + "`; "
            + (nearest != null ? "did you mean `" + nearest + "`?" : "`oxhugo --help` lists them"));
  }
}
