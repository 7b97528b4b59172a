package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.args.Usage.Example;
import dev.oxhugo.cli.console.Columns;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.report.JsonReport;
import dev.oxhugo.cli.report.JsonWriter;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.cli.report.VisibilityReport;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.export.Catalogue;
import dev.oxhugo.export.ExportSteps;
import dev.oxhugo.export.PostSummary;
import dev.oxhugo.export.Sources;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.OrgLinks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code oxhugo list}. */
public final class ListCommand implements Command {
  private static final Option DRAFTS = Option.flag("--drafts", "List only the drafts.");
  private static final Option TAG =
      Option.repeatable(
          "--tag", "TAG", "List only posts with this tag or category. If repeated, with all.");
  private static final Option WHY =
      Option.flag("--why", "List private posts and notes too, and why each is public or not.");
  private static final Option FORMAT =
      Option.choice(
          "--format", "FORMAT", List.of("text", "json"), "Print text, or json with the links.");

  private static final int WIDEST_COLUMN = 70;
  private static final int DAY_LENGTH = "2024-03-05".length();

  @Override
  public Usage usage() {
    return new Usage(
        "list",
        "List the posts.",
        "Shows each post that an export would write, with its source line, page, date and state"
            + " (ready, draft, future or expired), and whether migrate kept its page. Writes nothing.",
        SourceOptions.PATHS,
        SourceOptions.after(DRAFTS, TAG, WHY, FORMAT, SourceOptions.IF_SOURCE),
        List.of(
            new Example("oxhugo list", "List every post."),
            new Example("oxhugo list --drafts --tag emacs", "List the drafts tagged emacs."),
            new Example("oxhugo list --why", "See what keeps a post off the site."),
            new Example("oxhugo list --format json", "Get the posts and their link graph.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.has(WHY) && (arguments.has(DRAFTS) || arguments.has(TAG))) {
      throw new UsageException("--why lists everything; drop --drafts and --tag");
    }
    boolean asJson = "json".equals(arguments.value(FORMAT));
    return SourceGuard.run(arguments, asJson, console, passed -> list(passed, asJson, console));
  }

  private static int list(Arguments arguments, boolean asJson, Console console) {
    Sources sources = new Sources(SourceOptions.request(arguments, console));
    if (arguments.has(WHY)) {
      return explain(sources, asJson, console);
    }
    Catalogue catalogue = new Catalogue(sources);
    List<PostSummary> posts = new ArrayList<>();
    for (PostSummary post : catalogue.posts()) {
      if (isWanted(post, arguments)) {
        posts.add(post);
      }
    }
    Set<Path> kept = ExportSteps.keptPages(sources, sources.posts());
    List<Problem> problems = catalogue.problems();
    if (asJson) {
      printJson(posts, kept, problems, console);
    } else {
      printTable(posts, kept, console);
      new Reporter(console).problems(problems);
    }
    return Reporter.status(problems);
  }

  private static int explain(Sources sources, boolean asJson, Console console) {
    VisibilityReport report = new VisibilityReport(sources, console);
    List<Problem> problems = Problems.inOrder(sources.problems());
    if (asJson) {
      report.printJson(problems);
    } else {
      report.printTable();
      new Reporter(console).problems(problems);
    }
    return Reporter.status(problems);
  }

  private static boolean isWanted(PostSummary post, Arguments arguments) {
    boolean wanted = post.draft() || !arguments.has(DRAFTS);
    for (String tag : arguments.values(TAG)) {
      wanted &= post.hasTag(tag);
    }
    return wanted;
  }

  private static void printTable(List<PostSummary> posts, Set<Path> kept, Console console) {
    if (posts.isEmpty()) {
      console.err().println("No posts");
      return;
    }
    Columns table = new Columns(WIDEST_COLUMN);
    table.add("SOURCE", "PAGE", "DATE", "STATE", "TITLE");
    for (PostSummary post : posts) {
      table.add(
          console.name(post.source().file()) + ":" + post.source().line(),
          console.name(post.page()),
          post.date() == null ? "-" : day(post.date()),
          stateOf(post) + (kept.contains(post.page()) ? ", kept" : ""),
          post.title() == null ? "" : post.title());
    }
    table.printTo(console.out());
  }

  private static String stateOf(PostSummary post) {
    return switch (post.draft() ? Visibility.Level.DRAFT : post.post().visibility().level()) {
      case PUBLIC, PRIVATE -> "ready";
      case DRAFT -> "draft";
      case FUTURE -> "future";
      case EXPIRED -> "expired";
    };
  }

  private static String day(String date) {
    return date.startsWith("T", DAY_LENGTH) ? date.substring(0, DAY_LENGTH) : date;
  }

  private static void printJson(
      List<PostSummary> posts, Set<Path> kept, List<Problem> problems, Console console) {
    List<Catalogue.Links> links = Catalogue.links(posts);
    JsonWriter json = new JsonWriter(console).array("posts");
    for (int index = 0; index < posts.size(); index++) {
      PostSummary post = posts.get(index);
      json.item().field("name", post.name()).field("title", post.title());
      JsonReport.lines(JsonReport.source(json, post.source(), console), post.post().span())
          .field("link", OrgLinks.to(post.post(), console.name(post.source().file())))
          .field("page", console.name(post.page()))
          .field("url", post.url())
          .field("date", post.date())
          .field("draft", post.draft())
          .field("state", stateOf(post))
          .field("kept", kept.contains(post.page()))
          .field("tags", post.tags())
          .field("categories", post.categories())
          .field("links", names(links.get(index).outgoing(), console))
          .field("backlinks", names(links.get(index).incoming(), console))
          .end();
    }
    json.end().problems(problems).end();
  }

  private static List<String> names(List<Path> pages, Console console) {
    List<String> names = new ArrayList<>();
    for (Path page : pages) {
      names.add(console.name(page));
    }
    return names;
  }
}
