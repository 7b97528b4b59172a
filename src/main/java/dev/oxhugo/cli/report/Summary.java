package dev.oxhugo.cli.report;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.stamp.Stamp;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Severity;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Says in one line what an export did. */
public final class Summary {
  private Summary() {}

  /** Such as {@code 12 pages: 1 created, 11 unchanged; 2 assets copied; 1 warning}. */
  static String of(ExportResult result, boolean dryRun) {
    OutputResult output = result.output();
    int created = output.count(Kind.PAGE, Status.CREATED);
    int updated = output.count(Kind.PAGE, Status.UPDATED);
    int unchanged = output.count(Kind.PAGE, Status.UNCHANGED);
    int failed = result.failedPosts();
    List<String> pages = new ArrayList<>();
    add(pages, created, created + (dryRun ? " to create" : " created"));
    add(pages, updated, updated + (dryRun ? " to update" : " updated"));
    add(pages, unchanged, unchanged + " unchanged");
    add(pages, failed, failed + " failed");

    int total = created + updated + unchanged + failed;
    int copied =
        output.count(Kind.ASSET, Status.CREATED) + output.count(Kind.ASSET, Status.UPDATED);
    int removed =
        output.count(Kind.PAGE, Status.REMOVED) + output.count(Kind.ASSET, Status.REMOVED);
    int errors = count(result.problems(), Severity.ERROR);
    int warnings = count(result.problems(), Severity.WARNING);
    List<String> parts = new ArrayList<>();
    parts.add(
        total == 0 ? "No posts" : Strings.counted(total, "page") + ": " + String.join(", ", pages));
    add(parts, copied, Strings.counted(copied, "asset") + (dryRun ? " to copy" : " copied"));
    add(
        parts,
        removed,
        Strings.counted(removed, "stale file") + (dryRun ? " to remove" : " removed"));
    add(parts, errors, Strings.counted(errors, "error"));
    add(parts, warnings, Strings.counted(warnings, "warning"));
    return String.join("; ", parts);
  }

  /** The same line for an export that was skipped. */
  public static String of(Stamp.Unchanged unchanged) {
    int pages = unchanged.pages();
    int warnings = unchanged.warnings().size();
    List<String> parts = new ArrayList<>();
    parts.add(
        pages == 0 ? "No posts" : Strings.counted(pages, "page") + ": " + pages + " unchanged");
    add(parts, warnings, Strings.counted(warnings, "warning"));
    return String.join("; ", parts);
  }

  static int count(List<Problem> problems, Severity severity) {
    int count = 0;
    for (Problem problem : problems) {
      count += problem.severity() == severity ? 1 : 0;
    }
    return count;
  }

  private static void add(List<String> parts, int count, String part) {
    if (count > 0) {
      parts.add(part);
    }
  }
}
