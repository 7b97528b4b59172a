package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.report.Outcome;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.CodeRuns;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.ExportSteps;
import dev.oxhugo.export.Progress;
import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import java.util.ArrayList;
import java.util.List;

/** {@code oxhugo export --stdout}: prints one page and writes nothing. */
final class PagePrinter {
  private final Arguments arguments;
  private final Console console;

  PagePrinter(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
  }

  int print(Request request) {
    int line = arguments.positiveNumber(ExportFlags.LINE);
    Sources sources = read(request);
    List<Post> chosen = PostChoice.of(sources, arguments.values(ExportFlags.POST), line, console);
    List<Post> posts = chosen != null ? chosen : sources.posts();
    if (posts.size() > 1) {
      throw new UsageException(
          "--stdout prints one page, but here are "
              + posts.size()
              + " posts; choose one with --post or --line");
    }
    List<Problem> problems =
        new ArrayList<>(chosen != null ? sources.problemsFor(chosen) : sources.problems());
    List<RenderedPost> rendered;
    CodeRuns runs = CodeRuns.of(sources, posts, true, Progress.NONE);
    try (runs) {
      rendered = ExportSteps.render(posts);
    }
    for (RenderedPost each : rendered) {
      problems.addAll(each.problems());
      Page page = each.page();
      if (page != null) {
        Printer out = console.out();
        out.print(out.isTerminal() ? TerminalEscaper.lines(page.text()) : page.text());
        out.flush();
      }
    }
    problems.addAll(sources.project().problems().toList());
    Outcome outcome =
        new Outcome(
            new ExportResult(
                rendered, new OutputResult(List.of(), List.of()), Problems.inOrder(problems)),
            arguments);
    Reporter reporter = new Reporter(console);
    reporter.problems(outcome.shownProblems());
    if (posts.isEmpty() && outcome.succeeded()) {
      reporter.error("there is no post to print");
      return Command.FAILED;
    }
    return outcome.succeeded() ? Command.DONE : Command.FAILED;
  }

  /** Printing a page needs no site, so the working folder stands in if there is none. */
  private static Sources read(Request request) {
    Sources sources = new Sources(request);
    List<Post> posts = sources.posts();
    for (Post post : posts) {
      if (sources.project().siteFor(post.file(), post.options().settings()) != null) {
        return sources;
      }
    }
    return posts.isEmpty() ? sources : new Sources(request.withBaseDir(request.workingFolder()));
  }
}
