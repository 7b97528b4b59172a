package dev.oxhugo.export;

import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.site.Post;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders posts in parallel and hands their pages to the writer. Immutable.
 *
 * <pre>{@code
 * Sources sources = new Sources(Request.of(site, List.of()));
 * ExportResult result =
 *     Exporter.of(sources).only(List.of(new PostFinder(sources).named("hello"))).run();
 * }</pre>
 */
public final class Exporter {
  private final Sources sources;
  private final @Nullable List<Post> chosen;
  private final boolean dryRun;
  private final boolean prune;
  private final boolean release;
  private final Progress progress;

  private Exporter(
      Sources sources,
      @Nullable List<Post> chosen,
      boolean dryRun,
      boolean prune,
      boolean release,
      Progress progress) {
    this.sources = sources;
    this.chosen = chosen;
    this.dryRun = dryRun;
    this.prune = prune;
    this.release = release;
    this.progress = progress;
  }

  /** Exports every post of a request. */
  public static ExportResult export(Request request) {
    return of(new Sources(request)).run();
  }

  /** An exporter that writes all posts and warns of stale files. */
  public static Exporter of(Sources sources) {
    return new Exporter(sources, null, false, false, false, Progress.NONE);
  }

  /**
   * Exports just these posts of the sources. Nothing is then stale, and only what is private is
   * removed.
   */
  public Exporter only(List<Post> posts) {
    return new Exporter(sources, List.copyOf(posts), dryRun, prune, release, progress);
  }

  /** Whether to write nothing, and only report what would happen. */
  public Exporter dryRun(boolean wanted) {
    return new Exporter(sources, chosen, wanted, prune, release, progress);
  }

  /** Whether to remove stale files instead of warning of them. */
  public Exporter prune(boolean wanted) {
    return new Exporter(sources, chosen, dryRun, wanted, release, progress);
  }

  /** Whether to replace the pages of its posts that are kept as they were committed. */
  public Exporter release(boolean wanted) {
    return new Exporter(sources, chosen, dryRun, prune, wanted, progress);
  }

  public Exporter onProgress(Progress listener) {
    return new Exporter(sources, chosen, dryRun, prune, release, listener);
  }

  /**
   * Does the export. Pages outside it are written too if it changes their backlinks or withdraws a
   * note. What fails is among the result's problems and stops nothing else.
   */
  public ExportResult run() {
    List<Post> posts = chosen != null ? chosen : sources.posts();
    CodeRuns runs =
        sources.request().programs().run() ? CodeRuns.of(sources, posts, dryRun, progress) : null;
    try (runs) {
      List<RenderedPost> rendered = ExportSteps.render(posts, progress);
      progress.advanced(Progress.Stage.WRITING, 0, rendered.size());
      OutputOptions options = new OutputOptions(dryRun, prune, sources.request().confinement());
      Set<Post> released = release ? Set.copyOf(posts) : Set.of();
      return new ExportRun(sources, chosen == null, options, released).finish(rendered);
    }
  }

  /**
   * The first step of {@link #run} alone. {@code progress} is told how many posts are done.
   *
   * @deprecated use {@link #dryRun}, whose result has the pages
   */
  @Deprecated
  public static List<RenderedPost> render(List<Post> posts, IntConsumer progress) {
    return ExportSteps.render(posts, (stage, done, total) -> progress.accept(done));
  }

  /**
   * The last step of {@link #run} alone.
   *
   * @deprecated use {@link #run}
   */
  @Deprecated
  public static ExportResult write(
      Sources sources, List<RenderedPost> rendered, boolean complete, OutputOptions options) {
    return new ExportRun(sources, complete, options, Set.of()).finish(rendered);
  }
}
