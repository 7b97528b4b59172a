package dev.oxhugo.export;

import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.PageRenderer;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Internal. The steps of {@link Exporter#run}, for the commands that take them one at a time. */
public final class ExportSteps {
  private ExportSteps() {}

  public static List<RenderedPost> render(List<Post> posts) {
    return render(posts, Progress.NONE);
  }

  public static List<RenderedPost> render(List<Post> posts, Progress progress) {
    return render(
        posts, null, done -> progress.advanced(Progress.Stage.RENDERING, done, posts.size()));
  }

  /** {@code progress} is told how many posts are done. */
  static List<RenderedPost> render(
      List<Post> posts, @Nullable StagedPages staged, IntConsumer progress) {
    PageRenderer renderer = new PageRenderer();
    RenderedPost[] rendered = new RenderedPost[posts.size()];
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        posts.size(),
        index -> {
          Post post = posts.get(index);
          rendered[index] = render(renderer, post, Map.of());
          Page page = rendered[index].page();
          // A bundle's folder gets its assets first, so it could not be moved whole.
          if (staged != null && page != null && !post.path().inBundle()) {
            staged.offer(post.path().site().folder(), post.pageFile(), page.text());
          }
          progress.accept(done.incrementAndGet());
        });
    return List.of(rendered);
  }

  /** The same list, with fresh results for some of its posts. */
  static List<RenderedPost> renderAgain(List<RenderedPost> rendered, Set<Post> outdated) {
    if (outdated.isEmpty()) {
      return rendered;
    }
    PageRenderer renderer = new PageRenderer();
    RenderedPost[] all = rendered.toArray(new RenderedPost[0]);
    Workers.forEach(
        all.length,
        index -> {
          if (outdated.contains(all[index].post())) {
            all[index] = render(renderer, all[index].post(), Map.of());
          }
        });
    return List.of(all);
  }

  static RenderedPost render(PageRenderer renderer, Post post, Map<Path, String> assetSuffixes) {
    Problems problems = new Problems();
    Page page = null;
    try {
      Problem unbuilt = HugoWarnings.ofUnbuiltPage(post);
      if (unbuilt != null) {
        problems.add(unbuilt);
      }
      page = renderer.render(post, assetSuffixes, problems);
      String filter = post.project().programs().filter();
      if (filter != null && !problems.hasErrors()) {
        page = PageFilter.apply(filter, post, page);
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      problems.add(Failures.describe(failure, post.position().locate()));
    }
    problems.addAll(post.problems());
    List<Problem> reported =
        post.options().settings().get(SiteSettings.WARNINGS).apply(problems.toList());
    if (DraftFaults.areExcused(post, reported)) {
      return DraftFaults.excuse(post, page, reported);
    }
    return Problems.hasErrors(reported)
        ? new RenderedPost(post, null, KeepOnError.excuse(post, reported))
        : new RenderedPost(post, page, reported);
  }

  /**
   * With {@code complete}, the pages are all that the sources give: others are stale, and backlinks
   * outside the sources are brought up to date.
   */
  public static ExportResult write(
      Sources sources, List<RenderedPost> rendered, boolean complete, OutputOptions options) {
    List<RenderedPost> all = new ArrayList<>(rendered);
    List<Problem> problems = new ArrayList<>(sources.problems());
    if (complete) {
      all.addAll(affectedPages(sources, sources.posts(), true, problems));
    }
    return PageDelivery.write(
        sources, all, Set.of(), complete, options, problems, new StagedPages());
  }

  static List<RenderedPost> affectedPages(
      Sources sources, List<Post> exported, boolean complete, List<Problem> problems) {
    OtherPosts others = new OtherPosts(sources, exported, complete);
    if (!others.mayExist()) {
      return List.of();
    }
    return complete && Withdrawals.in(sources)
        ? Withdrawals.refresh(others.all())
        : new BacklinkUpdates(sources, exported, others).find(problems);
  }
}
