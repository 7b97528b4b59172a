package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.init.NewSite;
import dev.oxhugo.scaffold.init.Pipeline;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;

/** {@code oxhugo init}. */
public final class InitCommand implements Command {
  private static final Option CI =
      Option.choice(
          "--ci",
          "SERVICE",
          List.of("github", "gitlab"),
          "Add a pipeline that builds the site and publishes it with that service's Pages.");

  private static final Option NOTES =
      Option.flag(
          "--notes", "Publish a folder of org-roam or Denote notes: only those tagged public.");

  @Override
  public Usage usage() {
    return new Usage(
        "init",
        "Set a site up.",
        "In an empty folder, makes a Hugo site with simple layouts, a first post, a Makefile and an"
            + " oxhugo.toml. In an existing site, adds only what is missing. No file is replaced.",
        Usage.Operands.optional("DIR", "The site's folder. With none: the current one."),
        List.of(NOTES, CI),
        List.of(
            new Usage.Example("oxhugo init my-blog", "Make a site in my-blog/."),
            new Usage.Example("oxhugo init --notes", "Make a site of the notes in this folder."),
            new Usage.Example("oxhugo init --ci github", "Add a GitHub workflow to this site.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path folder =
        console.resolve(arguments.operands().isEmpty() ? "." : arguments.operands().get(0));
    String service = arguments.value(CI);
    boolean notes = arguments.has(NOTES);
    Problems problems = new Problems();
    NewSite.Result result =
        NewSite.create(
            folder,
            notes,
            service == null ? null : Pipeline.valueOf(Strings.upper(service)),
            console.environment().now(),
            problems);
    new Reporter(console).problems(problems.toList());
    Printer out = console.out();
    for (Path file : result.created()) {
      out.println(
          out.paint(Printer.Style.GREEN, "created ") + TerminalEscaper.line(console.name(file)));
    }
    for (Path file : result.kept()) {
      out.println(
          out.paint(Printer.Style.DIM, "kept    ") + TerminalEscaper.line(console.name(file)));
    }
    if (problems.hasErrors()) {
      return FAILED;
    }
    if (result.created().isEmpty()) {
      out.println("Nothing was missing.");
      return DONE;
    }
    if (service != null) {
      out.println("\nFor the pipeline, set the CI variable OXHUGO_REPOSITORY to oxhugo's git URL.");
    }
    if (notes) {
      out.println(
          "\nOnly notes with `#+filetags: :public:` or Denote's keyword `public` get a page.");
      out.println(
          "Whoever can read the repository can read the other notes too, so keep it private.");
    }
    boolean here = folder.equals(console.workingFolder());
    out.println(
        here ? "\nNext:" : "\nNext, in " + TerminalEscaper.line(console.name(folder)) + ":");
    out.println("  oxhugo new \"My title\"" + (notes ? " --tags public" : ""));
    out.println("  oxhugo watch --serve");
    return DONE;
  }
}
