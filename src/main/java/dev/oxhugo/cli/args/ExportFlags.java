package dev.oxhugo.cli.args;

import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.export.Request;
import dev.oxhugo.run.ProgramOptions;
import java.util.List;

/** The options of {@code export}. */
public final class ExportFlags {
  public static final Option POST =
      Option.repeatable(
          "--post", "NAME", "Export only this post: NAME or SECTION/NAME. Can be repeated.");
  public static final Option LINE =
      Option.value("--line", "N", "Export only the post at this line of the one Org file.");
  public static final Option PRUNE =
      Option.flag("--prune", "Remove the pages and assets that no post gives any more.");
  public static final Option RELEASE =
      Option.flag("--release", "Replace the pages that migrate kept; with --post, just that one.");
  public static final Option CHECK =
      Option.flag("--check", "Write nothing; name what is out of date, and exit 1 if any is.");
  public static final Option DRY_RUN =
      Option.flag("--dry-run", "Write nothing; name what would change.").withShortName("-n");
  public static final Option DIFF =
      Option.flag("--diff", "Write nothing; show the changes as a patch.");
  public static final Option STDOUT =
      Option.flag("--stdout", "Write nothing; print one post's page.");
  public static final Option STRICT = Option.flag("--strict", "Exit 1 on warnings too.");
  public static final Option DEPFILE =
      Option.value("--depfile", "FILE", "After a successful export, write its rules for Make.");
  public static final Option RUN =
      Option.flag("--run", "Run the source blocks whose results the pages need, and keep those.");
  static final Option RERUN =
      Option.flag("--rerun", "Like --run, even for blocks that have a kept result.");
  public static final Option FILTER =
      Option.value("--filter", "COMMAND", "Pass each page through this shell command.");
  static final Option FORMAT =
      Option.choice(
          "--format",
          "FORMAT",
          List.of("text", "json", "github"),
          "Report as text, json or github (workflow annotations).");
  public static final Option QUIET =
      Option.flag("--quiet", "Print only what fails the run.").withShortName("-q");
  public static final Option VERBOSE =
      Option.flag("--verbose", "Name every page and asset.").withShortName("-v");

  private ExportFlags() {}

  public static List<Option> all() {
    return SourceOptions.after(
        POST,
        LINE,
        PRUNE,
        RELEASE,
        CHECK,
        DRY_RUN,
        DIFF,
        STDOUT,
        STRICT,
        RUN,
        RERUN,
        FILTER,
        DEPFILE,
        FORMAT,
        QUIET,
        VERBOSE,
        SourceOptions.IF_SOURCE);
  }

  public static void refuseConflicts(Arguments arguments) {
    arguments.refuseTogether(POST, LINE, PRUNE);
    arguments.refuseTogether(LINE, PRUNE);
    arguments.refuseTogether(QUIET, VERBOSE);
    arguments.refuseTogether(STDOUT, PRUNE, RELEASE, CHECK, DRY_RUN, DIFF, DEPFILE);
    arguments.refuseTogether(DEPFILE, CHECK, DRY_RUN, DIFF);
    if (!format(arguments).equals("text")) {
      arguments.refuseTogether(STDOUT, FORMAT);
    }
  }

  /** The request for {@code export} or {@code watch}, which alone can start programs. */
  public static Request request(Arguments arguments, Console console) {
    String filter = arguments.value(FILTER);
    if (filter != null && filter.isBlank()) {
      throw new UsageException("--filter needs a command, as in --filter 'sed s/colour/color/g'");
    }
    arguments.refuseTogether(SourceOptions.CONFINE, RUN, RERUN, FILTER);
    return SourceOptions.request(arguments, console)
        .withPrograms(
            new ProgramOptions(
                arguments.has(RUN), arguments.has(RERUN), filter, console.workingFolder()));
  }

  public static boolean isDryRun(Arguments arguments) {
    return arguments.has(CHECK) || arguments.has(DRY_RUN) || arguments.has(DIFF);
  }

  public static String format(Arguments arguments) {
    String format = arguments.value(FORMAT);
    return format == null ? "text" : format;
  }
}
