package dev.oxhugo.cli.docs;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.PicocliModel;
import dev.oxhugo.cli.args.Usage;
import java.util.List;

/** The completion script for zsh. picocli's has no descriptions and cannot be put into fpath. */
public final class ZshCompletion {
  private static final String SCRIPT =
      """
      #compdef oxhugo

      _oxhugo() {
        local curcontext=$curcontext state state_descr line
        local -A opt_args
        local -a subcommands=(
      %s  )
        _arguments -C %s %s '1: :->command' '*:: :->argument' && return
        if [[ $state == command ]]; then
          _describe command subcommands
          return
        fi
        case $words[1] in
          help) _describe command subcommands ;;
      %s  esac
      }

      if [[ $funcstack[1] == _oxhugo ]]; then _oxhugo "$@"; else compdef _oxhugo oxhugo; fi
      """;

  private ZshCompletion() {}

  public static String of(List<Command> commands) {
    StringBuilder names = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (Command command : commands) {
      Usage usage = command.usage();
      names.append("    ").append(quote(usage.name() + ":" + usage.summary())).append('\n');
      cases.append("    ").append(usage.name()).append(") _arguments -S");
      for (Option option : usage.options()) {
        cases.append(" \\\n      ").append(option(option));
      }
      Usage.Operands operands = usage.operands();
      String operand =
          (operands.most() > 1 ? "*" : "1") + value(operands.label(), operands.choices());
      cases.append(" \\\n      ").append(option(PicocliModel.HELP));
      cases.append(" \\\n      ").append(quote(operand)).append(" ;;\n");
    }
    return SCRIPT.formatted(names, option(PicocliModel.HELP), option(PicocliModel.VERSION), cases);
  }

  private static String option(Option option) {
    String description = "[" + option.description().replace("[", "\\[").replace("]", "\\]") + "]";
    return quote(
        (option.repeatable() ? "*" : "")
            + option.name()
            + (option.isFlag()
                ? description
                : "=" + description + value(option.label(), option.choices())));
  }

  private static String value(String label, List<String> choices) {
    String action =
        switch (label) {
          case "PATH" -> "_files -g \"*.org(-.)\"";
          case "FILE" -> "_files";
          case "DIR" -> "_files -/";
          default -> choices.isEmpty() ? " " : "(" + String.join(" ", choices) + ")";
        };
    return ":" + label + ":" + action;
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
