package dev.oxhugo.cli.args;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds picocli's model from the commands' declarations. */
public final class PicocliModel {
  public static final String SUMMARY =
      "Export Org files to Hugo content, as ox-hugo does, without Emacs.";
  public static final Option HELP = Option.flag("--help", "Show this help.").withShortName("-h");
  public static final Option VERSION =
      Option.flag("--version", "Show the version.").withShortName("-V");

  private PicocliModel() {}

  /** The whole program. */
  public static CommandLine of(List<Command> commands) {
    CommandSpec spec = CommandSpec.create().name("oxhugo");
    spec.usageMessage().description(SUMMARY);
    spec.addOption(option(HELP).build()).addOption(option(VERSION).build());
    for (Command command : commands) {
      Usage usage = command.usage();
      CommandSpec own = spec(usage, usage.name());
      own.usageMessage().description(literal(usage.summary()));
      spec.addSubcommand(usage.name(), own);
    }
    return new CommandLine(spec);
  }

  /** One command on its own. */
  public static CommandLine of(Usage usage) {
    return new CommandLine(spec(usage, "oxhugo " + usage.name()))
        .setExpandAtFiles(false)
        .setInterpolateVariables(false);
  }

  private static CommandSpec spec(Usage usage, String name) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(literal(usage.description()));
    for (Option option : usage.options()) {
      spec.addOption(option(option).build());
    }
    spec.addOption(option(HELP).usageHelp(true).build());
    Usage.Operands operands = usage.operands();
    boolean many = operands.most() > 1;
    PositionalParamSpec.Builder positional =
        PositionalParamSpec.builder()
            .paramLabel(operands.label())
            .description(literal(operands.description()))
            .index(many ? "0..*" : "0")
            .arity(operands.fewest() + (many ? "..*" : "..1"))
            .required(operands.fewest() > 0)
            .type(many ? List.class : String.class)
            .auxiliaryTypes(String.class);
    return spec.addPositional(positional.build());
  }

  private static OptionSpec.Builder option(Option option) {
    OptionSpec.Builder builder =
        option.shortName().isEmpty()
            ? OptionSpec.builder(option.name())
            : OptionSpec.builder(option.shortName(), option.name());
    builder.description(literal(option.description()));
    if (option.isFlag()) {
      return builder.type(boolean.class).arity("0");
    }
    return builder
        .paramLabel(option.label())
        .arity("1")
        .type(option.repeatable() ? List.class : String.class)
        .auxiliaryTypes(String.class);
  }

  /** picocli takes its texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
