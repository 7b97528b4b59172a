package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.args.Usage.Example;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.docs.BashCompletion;
import dev.oxhugo.cli.docs.ZshCompletion;
import java.util.List;

/** {@code oxhugo completion}. */
public final class CompletionCommand implements Command {
  private final List<Command> commands;

  public CompletionCommand(List<Command> commands) {
    this.commands = commands;
  }

  @Override
  public Usage usage() {
    return new Usage(
        "completion",
        "Print a shell completion script.",
        "Prints a script that completes oxhugo's commands, options and paths.",
        new Usage.Operands("SHELL", "bash or zsh.", 1, 1, List.of("bash", "zsh")),
        List.of(),
        List.of(
            new Example("source <(oxhugo completion bash)", "Use it in this bash."),
            new Example(
                "oxhugo completion zsh > ~/.zfunc/_oxhugo",
                "Install it for zsh, with ~/.zfunc in fpath.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    boolean zsh = arguments.operands().contains("zsh");
    console.out().print(zsh ? ZshCompletion.of(commands) : BashCompletion.of(commands));
    return DONE;
  }
}
