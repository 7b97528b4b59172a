package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.args.Usage.Example;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.docs.BashCompletion;
import dev.oxhugo.cli.docs.FishCompletion;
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
        new Usage.Operands("SHELL", "bash, zsh or fish.", 1, 1, List.of("bash", "zsh", "fish")),
        List.of(),
        List.of(
            new Example("source <(oxhugo completion bash)", "Use it in this bash."),
            new Example(
                "oxhugo completion zsh > ~/.zfunc/_oxhugo",
                "Install it for zsh, with ~/.zfunc in fpath."),
            new Example(
                "oxhugo completion fish > ~/.config/fish/completions/oxhugo.fish",
                "Install it for fish.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    String script =
        switch (arguments.operands().get(0)) {
          case "zsh" -> ZshCompletion.of(commands);
          case "fish" -> FishCompletion.of(commands);
          default -> BashCompletion.of(commands);
        };
    console.out().print(script);
    return DONE;
  }
}
