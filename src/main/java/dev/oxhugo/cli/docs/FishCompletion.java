package dev.oxhugo.cli.docs;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.PicocliModel;
import dev.oxhugo.cli.args.Usage;
import java.util.List;

/** The completion script for fish, which picocli cannot write. */
public final class FishCompletion {
  private static final String START =
      """
      # fish completion for oxhugo

      # Only the first word is a command: `oxhugo list --tag new` is not `oxhugo new`.
      function __oxhugo_command_is
          set -l words (commandline -opc)
          contains -- "$words[2]" $argv
      end

      complete -c oxhugo -f
      """;

  private FishCompletion() {}

  public static String of(List<Command> commands) {
    StringBuilder script = new StringBuilder(START);
    add(script, "''", option(PicocliModel.HELP));
    add(script, "''", option(PicocliModel.VERSION));
    add(script, "''", "-a help");
    for (Command command : commands) {
      Usage usage = command.usage();
      add(script, "'' help", "-a " + usage.name() + " -d " + quote(usage.summary()));
      add(script, usage.name(), option(PicocliModel.HELP));
      for (Option option : usage.options()) {
        add(script, usage.name(), option(option));
      }
      add(script, usage.name(), values(usage.operands().label(), usage.operands().choices()));
    }
    return script.toString();
  }

  private static void add(StringBuilder script, String commandNames, String offer) {
    script.append(
        "complete -c oxhugo -n \"__oxhugo_command_is " + commandNames + "\" " + offer + "\n");
  }

  private static String option(Option option) {
    return "-l "
        + option.name().substring(2)
        + (option.shortName().isEmpty() ? "" : " -s " + option.shortName().substring(1))
        + (option.isFlag() ? "" : " -r " + values(option.label(), option.choices()))
        + " -d "
        + quote(option.description());
  }

  private static String values(String label, List<String> choices) {
    return switch (label) {
      case "PATH", "FILE" -> "-F";
      case "DIR" -> "-f -a '(__fish_complete_directories)'";
      default -> choices.isEmpty() ? "-f" : "-f -a " + quote(String.join(" ", choices));
    };
  }

  private static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
