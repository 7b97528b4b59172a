package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.cli.report.Summary;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.stamp.Stamp;
import dev.oxhugo.report.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which exports a {@link Stamp} can stand in for, and what they then print. */
final class StampedExport {
  /** Any other option needs the posts themselves. */
  private static final List<Option> ALLOWED =
      List.of(
          ExportFlags.PRUNE,
          ExportFlags.QUIET,
          ExportFlags.STRICT,
          SourceOptions.BASE_DIR,
          SourceOptions.CONFIG,
          SourceOptions.SET);

  private StampedExport() {}

  static @Nullable Stamp stampFor(Request request, Arguments arguments) {
    int allowed = 0;
    for (Option option : ALLOWED) {
      allowed += arguments.has(option) ? 1 : 0;
    }
    return allowed == arguments.options().size()
        ? new Stamp(request, arguments.has(ExportFlags.PRUNE))
        : null;
  }

  /** Whether the export would succeed and change nothing. If so, its report has been printed. */
  static boolean replay(Stamp stamp, Arguments arguments, Console console) {
    Stamp.Unchanged unchanged = stamp.check();
    if (unchanged == null
        || (arguments.has(ExportFlags.STRICT) && failStrict(unchanged.warnings()))) {
      return false;
    }
    if (!arguments.has(ExportFlags.QUIET)) {
      new Reporter(console).problems(unchanged.warnings());
      console.out().println(Summary.of(unchanged));
    }
    return true;
  }

  private static boolean failStrict(List<Problem> warnings) {
    for (Problem warning : warnings) {
      if (warning.failsStrict()) {
        return true;
      }
    }
    return false;
  }
}
