package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.report.MigrationReport;
import dev.oxhugo.cli.report.ProgressLine;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.migrate.Migration;
import dev.oxhugo.migrate.MigrationResult;
import java.nio.file.Path;
import java.util.List;

/** {@code oxhugo migrate}. */
public final class MigrateCommand implements Command {
  private static final Option FROM =
      Option.repeatable(
          "--from", "FILE", "Also read this Emacs configuration, as data. Can be repeated.");
  private static final Option KEEP_PAGES =
      Option.flag("--keep-pages", "Keep every committed page until its post is edited.");
  private static final Option VERBOSE =
      Option.flag("--verbose", "List every page under its cause.").withShortName("-v");
  private static final Option FORMAT =
      Option.choice("--format", "FORMAT", List.of("text", "json"), "Report as text or json.");
  private static final Option CONFINE =
      Option.flag("--confine", "Refuse to read outside the current folder.");
  private static final Option DRY_RUN =
      Option.flag("--dry-run", "Write nothing, and print the oxhugo.toml and the report.");

  @Override
  public Usage usage() {
    return new Usage(
        "migrate",
        "Switch a site over from ox-hugo.",
        "Finds the Org files of the site in the current folder, writes the oxhugo.toml that gives"
            + " the pages that ox-hugo left there, and reports what an export will change. A"
            + " page that would lose something is kept until its post is edited. It"
            + " changes no page and no Org file, and runs no Lisp.",
        new Usage.Operands(
            "PATH",
            "Where to look for Org files. With none: in the current folder.",
            0,
            Integer.MAX_VALUE,
            List.of()),
        List.of(FROM, KEEP_PAGES, DRY_RUN, CONFINE, FORMAT, VERBOSE),
        List.of(
            new Usage.Example("oxhugo migrate", "Infer the settings from the pages."),
            new Usage.Example(
                "oxhugo migrate --from ~/.emacs.d/init.el", "Also take them from Emacs.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    boolean dryRun = arguments.has(DRY_RUN);
    List<Path> emacsFiles = arguments.values(FROM).stream().map(console::resolve).toList();
    ProgressLine progress = new ProgressLine(console.err(), System::currentTimeMillis);
    MigrationResult result;
    try {
      result =
          new Migration(SourceOptions.request(arguments, console), progress)
              .run(emacsFiles, arguments.has(KEEP_PAGES), dryRun);
    } finally {
      progress.erase();
    }
    MigrationReport report = new MigrationReport(result, dryRun, arguments.has(VERBOSE), console);
    if ("json".equals(arguments.value(FORMAT))) {
      report.printJson();
    } else {
      new Reporter(console).problems(result.problems());
      report.print();
    }
    return Reporter.status(result.problems());
  }
}
