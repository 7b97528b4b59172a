package dev.oxhugo.cli.docs;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.PicocliModel;
import dev.oxhugo.cli.args.Usage;
import java.util.ArrayList;
import java.util.List;

/**
 * The completion script for bash. picocli's takes a word such as {@code new} for a command wherever
 * it stands, and completes nothing after {@code =}.
 */
public final class BashCompletion {
  private static final String SCRIPT =
      """
      # bash completion for oxhugo

      _oxhugo() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} command=${COMP_WORDS[1]} offer=
        # bash makes three words of --option=value.
        if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
        ((COMP_CWORD == 1)) && command=help
        case "$command $before $word" in
      %s  esac
        COMPREPLY=()
        case $offer in
          FILE) compopt -o default ;;
          DIR) compopt -o dirnames ;;
          *) IFS=$' \\n' read -r -d '' -a COMPREPLY < <(IFS=' ' compgen -W "$offer" -- "$word") ;;
        esac
        return 0
      }

      complete -F _oxhugo oxhugo
      """;

  private BashCompletion() {}

  public static String of(List<Command> commands) {
    StringBuilder cases = new StringBuilder();
    List<String> commandNames = new ArrayList<>();
    for (Command command : commands) {
      Usage usage = command.usage();
      commandNames.add(usage.name());
      List<String> optionNames = new ArrayList<>(List.of(PicocliModel.HELP.name()));
      for (Option option : usage.options()) {
        optionNames.add(option.name());
        if (!option.isFlag()) {
          String start = "'" + usage.name() + " " + option.name() + " '*";
          add(cases, start, offer(option.label(), option.choices()));
        }
      }
      String start = "'" + usage.name() + " '*";
      add(cases, start + "' -'*", String.join(" ", optionNames));
      add(cases, start, offer(usage.operands().label(), usage.operands().choices()));
    }
    add(cases, "'help '*' -'*", PicocliModel.HELP.name() + " " + PicocliModel.VERSION.name());
    add(cases, "'help '*", String.join(" ", commandNames) + " help");
    return SCRIPT.formatted(cases);
  }

  private static void add(StringBuilder cases, String pattern, String offer) {
    cases.append("    ").append(pattern).append(") offer='").append(offer).append("' ;;\n");
  }

  private static String offer(String label, List<String> choices) {
    return switch (label) {
      case "PATH", "FILE" -> "FILE";
      case "DIR" -> "DIR";
      default -> String.join(" ", choices);
    };
  }
}
