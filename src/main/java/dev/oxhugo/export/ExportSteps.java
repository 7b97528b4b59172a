package dev.oxhugo.export;

import dev.oxhugo.page.Page;
import dev.oxhugo.page.PageRenderer;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.upkeep.HugoWarnings;
import dev.oxhugo.upkeep.KeptPages;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** Internal. Renders posts, for an export and for the commands that only look at pages. */
public final class ExportSteps {
  private ExportSteps() {}

  public static List<RenderedPost> render(List<Post> posts) {
    return render(posts, Progress.NONE);
  }

  public static List<RenderedPost> render(List<Post> posts, Progress progress) {
    PageRenderer renderer = new PageRenderer();
    RenderedPost[] rendered = new RenderedPost[posts.size()];
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        posts.size(),
        index -> {
          rendered[index] = render(renderer, posts.get(index), Map.of());
          progress.advanced(Progress.Stage.RENDERING, done.incrementAndGet(), posts.size());
        });
    return List.of(rendered);
  }

  /** The files of the pages that an export of some posts would keep as they were committed. */
  public static Set<Path> keptPages(Sources sources, List<Post> posts) {
    List<Post> recorded = new KeptPages(sources.set(), List.of()).recordedAmong(posts);
    KeptPages pages = new KeptPages(sources.set(), render(recorded));
    pages.decide(Set.of());
    return pages.files();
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
    return ProblemPolicy.ofPost(post, page, problems.toList());
  }
}
