package dev.oxhugo.export;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.frontmatter.FrontMatterDates;
import dev.oxhugo.page.frontmatter.Taxonomies;
import dev.oxhugo.page.frontmatter.Titles;
import dev.oxhugo.page.markdown.MarkdownRenderer;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Flags;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.LinkGraph;
import dev.oxhugo.site.link.LinkIndexes;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The posts that an export would write. It tells nothing of excluded and private ones. */
public final class Catalogue {
  /** The pages that a post links to, and those that link to it. */
  public record Links(List<Path> outgoing, List<Path> incoming) {
    public Links {
      outgoing = List.copyOf(outgoing);
      incoming = List.copyOf(incoming);
    }
  }

  private final List<PostSummary> posts = new ArrayList<>();
  private final Problems problems = new Problems();

  public Catalogue(Sources sources) {
    List<Post> all = sources.posts();
    @Nullable PostSummary[] summaries = new PostSummary[all.size()];
    Workers.forEach(all.size(), index -> summaries[index] = trySummarize(all.get(index)));
    for (PostSummary summary : summaries) {
      if (summary != null) {
        posts.add(summary);
      }
    }
    problems.addAll(sources.problems());
  }

  /** In the order of their files. */
  public List<PostSummary> posts() {
    return Collections.unmodifiableList(posts);
  }

  /** What is wrong with whole files, and why posts are missing. */
  public List<Problem> problems() {
    return Problems.inOrder(problems.toList());
  }

  /** The links of each of some posts, in their order. This reads every note beside them. */
  public static List<Links> links(List<PostSummary> summaries) {
    Links[] links = new Links[summaries.size()];
    Workers.forEach(
        links.length,
        index -> {
          Post post = summaries.get(index).post();
          LinkGraph graph = LinkIndexes.graphAround(post);
          links[index] = new Links(pages(graph.linksFrom(post)), pages(graph.backlinksOf(post)));
        });
    return List.of(links);
  }

  private static List<Path> pages(List<Post> linked) {
    List<Path> pages = new ArrayList<>();
    for (Post post : linked) {
      Path page = post.pageFileIfAny();
      if (page != null) {
        pages.add(page);
      }
    }
    return pages;
  }

  private @Nullable PostSummary trySummarize(Post post) {
    try {
      return summarize(post);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      problems.add(Failures.describe(failure, post.position().locate()));
      return null;
    }
  }

  private static PostSummary summarize(Post post) {
    Content content = post.expand();
    Problems leftToTheExport = new Problems();
    FrontMatterDates dates =
        new FrontMatterDates(
            post, content.options(), logbook(post, leftToTheExport), leftToTheExport);
    Taxonomies taxonomies = Taxonomies.of(post, content.options());
    return new PostSummary(
        post,
        post.position().locate(),
        post.pageFile(),
        content.title() == null ? null : Titles.plain(content.title(), content.settings()),
        dates.date(content.date()),
        Flags.isDraft(post, content.options()),
        taxonomies.tags(),
        taxonomies.categories());
  }

  /** A logbook can give the date, and only rendering reads it. */
  private static List<Body.LogEntry> logbook(Post post, Problems found) {
    Content content = post.expand();
    List<Drawer> drawers = Nodes.collect(content.body(), Drawer.class);
    if (drawers.stream().noneMatch(drawer -> drawer.name().equalsIgnoreCase("LOGBOOK"))) {
      return List.of();
    }
    Assets assets = new Assets(post, content.settings(), Map.of(), found);
    return new MarkdownRenderer(post, content, assets, found).body(List.of()).log();
  }
}
