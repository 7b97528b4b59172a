package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.report.WatchReporter;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.HugoVariables;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.watch.WatchOptions;
import dev.oxhugo.watch.Watcher;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** {@code oxhugo watch}. */
public final class WatchCommand implements Command {
  private static final int HIGHEST_PORT = 65535;

  private static final Option SERVE =
      Option.flag("--serve", "Also run hugo server, with drafts, on 127.0.0.1. Implies --prune.");
  private static final Option PORT =
      Option.value("--port", "N", "The port for --serve. Without it: 1313, or a free one.");
  private static final Option PRUNE =
      Option.flag("--prune", "Remove the pages of renamed, deleted and excluded posts.");
  private static final Option POLL =
      Option.flag("--poll", "Look for changes ten times a second, as a shared folder may need.");
  private static final Option QUIET =
      Option.flag("--quiet", "Print only problems, and when they are mended.").withShortName("-q");

  @Override
  public Usage usage() {
    return new Usage(
        "watch",
        "Export, then again on every save.",
        "Follows the Org files and all that they use, and writes only the pages that changed."
            + " Each problem is printed once, when it appears. Stop it with Ctrl-C.",
        SourceOptions.PATHS,
        SourceOptions.after(SERVE, PORT, PRUNE, ExportFlags.RUN, ExportFlags.FILTER, POLL, QUIET),
        List.of(
            new Usage.Example("oxhugo watch --serve", "Preview the site while you write."),
            new Usage.Example(
                "oxhugo watch --prune blog.org", "Follow one file, and remove its old pages."),
            new Usage.Example(
                "oxhugo watch --poll", "Follow files that are saved from outside a container.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    int port = arguments.positiveNumber(PORT);
    if (port > HIGHEST_PORT) {
      throw new UsageException("--port takes a number up to " + HIGHEST_PORT + ", not " + port);
    }
    if (port > 0 && !arguments.has(SERVE)) {
      throw new UsageException("--port is the port of --serve; add that, or drop --port");
    }
    Request request = ExportFlags.request(arguments, console);
    boolean serves = arguments.has(SERVE);
    String environment =
        HugoVariables.environment(console.environment().variables(), "development");
    WatchSession session = new WatchSession(console);
    WatchReporter reporter =
        new WatchReporter(
            console,
            arguments.has(QUIET),
            first -> {
              if (serves) {
                session.serve(
                    siteOf(first, request),
                    environment,
                    port > 0 ? OptionalInt.of(port) : OptionalInt.empty());
              }
            },
            serves ? session.errors::remember : files -> {});
    Watcher watcher =
        new Watcher(
            () ->
                request.withEnvironment(
                    serves ? console.environment().previewIn(environment) : console.environment()),
            new WatchOptions(arguments.has(PRUNE) || serves, arguments.has(POLL)),
            reporter);
    return session.run(watcher, serves ? () -> endPreview(request, console) : () -> {});
  }

  /**
   * Takes the links to drafts, and their images, off the site. The watch has shown all problems.
   */
  private static void endPreview(Request request, Console console) {
    try {
      Exporter.of(new Sources(request.withEnvironment(console.environment()))).prune(true).run();
    } catch (ProblemException shownByTheWatch) {
      // Then the preview has written nothing either.
    }
  }

  /** Of several sites, the one that the user is in, else that of the first page. */
  private static Path siteOf(ExportResult result, Request request) {
    Path first = null;
    for (RenderedPost each : result.posts()) {
      if (each.page() != null) {
        Path site = each.post().path().site().folder();
        if (request.workingFolder().startsWith(site)) {
          return site;
        }
        first = first == null ? site : first;
      }
    }
    if (first != null) {
      return first;
    }
    Path start = request.paths().isEmpty() ? request.workingFolder() : request.paths().get(0);
    return request.baseDir() != null
        ? request.baseDir()
        : HugoConfig.findSite(start).orElse(request.workingFolder());
  }
}
