package dev.oxhugo.cli.docs;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.PicocliModel;
import dev.oxhugo.cli.args.Usage;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** The texts of {@code --help}. */
public final class Help {
  private static final int WIDTH = 80;

  private Help() {}

  public static String overview(List<Command> commands, boolean colour) {
    CommandLine program = PicocliModel.of(commands);
    program
        .getCommandSpec()
        .usageMessage()
        .customSynopsis("oxhugo COMMAND [OPTIONS]")
        .commandListHeading("%nCommands:%n")
        .footer("", "`oxhugo COMMAND --help` shows a command's options and examples.");
    return text(
        program,
        List.of(
            new Usage.Example("oxhugo init blog", "Set a site up in the folder blog."),
            new Usage.Example("oxhugo watch --serve", "Preview it while you write."),
            new Usage.Example("oxhugo export", "Export all of the site's Org files.")),
        colour);
  }

  public static String of(Usage usage, boolean colour) {
    CommandLine command = PicocliModel.of(usage);
    command.getCommandSpec().usageMessage().customSynopsis(usage.synopsis()).sortOptions(false);
    return text(command, usage.examples(), colour);
  }

  private static String text(CommandLine command, List<Usage.Example> examples, boolean colour) {
    command.setSeparator(" ").setUsageHelpWidth(WIDTH);
    command
        .getCommandSpec()
        .usageMessage()
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n");
    StringBuilder text = new StringBuilder(command.getUsageMessage(colour ? Ansi.ON : Ansi.OFF));
    // picocli would wrap a long command line, which could then not be copied.
    text.append("\nExamples:\n");
    for (Usage.Example example : examples) {
      text.append("  ").append(example.commandLine()).append('\n');
      text.append("      ").append(example.purpose()).append('\n');
    }
    return text.toString();
  }
}
