package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.args.Usage.Example;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.report.GithubReport;
import dev.oxhugo.cli.report.JsonReport;
import dev.oxhugo.cli.report.Outcome;
import dev.oxhugo.cli.report.ProgressLine;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.cli.report.TextReport;
import dev.oxhugo.export.Dependencies;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Progress;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.export.stamp.Stamp;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code oxhugo export}. */
public final class ExportCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "export",
        "Export Org files to Hugo content.",
        "Writes a Markdown page for each subtree with an EXPORT_FILE_NAME, and for each other file"
            + " with a #+title:. Copies the images that they use. Unchanged pages are not touched.",
        SourceOptions.PATHS,
        ExportFlags.all(),
        List.of(
            new Example("oxhugo export", "Export all of the site's Org files."),
            new Example("oxhugo export --prune", "Also remove the pages of deleted posts."),
            new Example("oxhugo export --post hello --stdout", "Print one post's page."),
            new Example("oxhugo export blog.org --line 120", "Export the post at the cursor."),
            new Example("oxhugo export --run", "Also draw diagrams and run code."),
            new Example("oxhugo export --diff", "See what an export would change."),
            new Example(
                "oxhugo export --check --strict --format github",
                "Fail a workflow on outdated pages and on warnings.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    ExportFlags.refuseConflicts(arguments);
    boolean asJson = ExportFlags.format(arguments).equals("json");
    return SourceGuard.run(arguments, asJson, console, passed -> exportAndReport(passed, console));
  }

  private static int exportAndReport(Arguments arguments, Console console) {
    Request request = ExportFlags.request(arguments, console);
    if (arguments.has(ExportFlags.STDOUT)) {
      return new PagePrinter(arguments, console).print(request);
    }
    Stamp stamp = StampedExport.stampFor(request, arguments);
    if (stamp != null && StampedExport.replay(stamp, arguments, console)) {
      return DONE;
    }
    Outcome outcome = export(request, stamp, arguments, console);
    switch (ExportFlags.format(arguments)) {
      case "json" -> JsonReport.print(outcome, console);
      case "github" -> new GithubReport(outcome, console).print();
      default -> new TextReport(outcome, console).print();
    }
    return outcome.succeeded() ? DONE : FAILED;
  }

  private static Outcome export(
      Request request, @Nullable Stamp stamp, Arguments arguments, Console console) {
    Path depfile = depfile(request, arguments, console);
    int line = arguments.positiveNumber(ExportFlags.LINE);
    ProgressLine shown = new ProgressLine(console.err(), System::currentTimeMillis);
    Progress progress = arguments.has(ExportFlags.QUIET) ? Progress.NONE : shown;
    Sources sources;
    ExportResult result;
    try {
      sources = new Sources(request, progress);
      shown.erase();
      Exporter exporter =
          Exporter.of(sources)
              .dryRun(ExportFlags.isDryRun(arguments))
              .prune(arguments.has(ExportFlags.PRUNE))
              .release(arguments.has(ExportFlags.RELEASE))
              .onProgress(progress);
      // A post that has just been made private must lose its page all the same.
      Runnable withdraw =
          () -> new Reporter(console).problems(exporter.only(List.of()).run().problems());
      List<Post> chosen =
          PostChoice.of(sources, arguments.values(ExportFlags.POST), line, console, withdraw);
      result = (chosen == null ? exporter : exporter.only(chosen)).run();
    } finally {
      shown.erase();
    }
    if (stamp != null) {
      stamp.save(sources, result);
    }
    Outcome outcome = new Outcome(result, arguments);
    // Make must not take a failed export for a finished one.
    return depfile == null || !outcome.succeeded()
        ? outcome
        : new Outcome(result.withProblems(Dependencies.write(depfile, sources, result)), arguments);
  }

  private static @Nullable Path depfile(Request request, Arguments arguments, Console console) {
    String name = arguments.value(ExportFlags.DEPFILE);
    if (name == null) {
      return null;
    }
    Path file = console.resolve(name);
    if (FileNames.isOrg(FileNames.name(file))) {
      throw new UsageException(
          "--depfile would overwrite the Org file " + name + "; give it a name such as content.d");
    }
    if (!request.inputReader().allows(file)) {
      throw new UsageException(
          "--depfile " + name + " lies outside the current folder, which --confine forbids");
    }
    return file;
  }
}
