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
import dev.oxhugo.scaffold.init.InitRequest;
import dev.oxhugo.scaffold.init.InitResult;
import dev.oxhugo.scaffold.init.NewSite;
import dev.oxhugo.scaffold.init.Pipeline;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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

  private static final Option RESIZE =
      Option.flag(
          "--resize-images",
          "In a themed site, serve photos in several sizes, as the starter does.");

  @Override
  public Usage usage() {
    return new Usage(
        "init",
        "Set a site up.",
        "In an empty folder, makes a Hugo site with simple layouts, a first post, a Makefile and an"
            + " oxhugo.toml. In an existing site, adds what is missing and fits the settings to"
            + " its theme. No file is replaced.",
        Usage.Operands.optional("DIR", "The site's folder. With none: the current one."),
        List.of(NOTES, CI, RESIZE),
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
    InitResult result =
        NewSite.create(
            new InitRequest(
                folder,
                notes,
                arguments.has(RESIZE),
                service == null ? null : Pipeline.valueOf(Strings.upper(service)),
                console.findProgram("hugo"),
                console.environment()),
            problems);
    new Reporter(console).problems(problems.toList());
    print(result, console);
    Printer out = console.out();
    if (problems.hasErrors()) {
      return FAILED;
    }
    if (!result.changedAnything()) {
      out.println(result.remarks().isEmpty() ? "Nothing was missing." : "\nNo file was changed.");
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

  private static void print(InitResult result, Console console) {
    Printer out = console.out();
    List<InitResult.Step> steps = new ArrayList<>(result.steps());
    steps.sort(Comparator.comparing(InitResult.Step::action));
    for (InitResult.Step step : steps) {
      boolean kept = step.action() == InitResult.Action.KEPT;
      String action = String.format("%-8s", Strings.lower(step.action().name()));
      String detail = step.detail().isEmpty() ? "" : ": " + step.detail();
      out.println(
          out.paint(kept ? Printer.Style.DIM : Printer.Style.GREEN, action)
              + TerminalEscaper.line(console.name(step.file()) + detail));
    }
    for (String remark : result.remarks()) {
      out.println("");
      remark.lines().forEach(line -> out.println(TerminalEscaper.line(line)));
    }
  }
}
