package dev.oxhugo.export;

import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.Coverage;
import dev.oxhugo.output.plan.FailedPost;
import dev.oxhugo.output.plan.Findings;
import dev.oxhugo.output.plan.OldState;
import dev.oxhugo.output.plan.OrgSource;
import dev.oxhugo.output.plan.Plan;
import dev.oxhugo.output.plan.Planner;
import dev.oxhugo.output.update.OutputStage;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.PageRenderer;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.upkeep.DraftAssets;
import dev.oxhugo.upkeep.Fates;
import dev.oxhugo.upkeep.FollowUp;
import dev.oxhugo.upkeep.KeptPages;
import dev.oxhugo.upkeep.Outputs;
import dev.oxhugo.upkeep.Strays;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Internal. What an export does once its posts are rendered. Use it once. */
public final class ExportRun {
  private final Sources sources;
  private final boolean complete;
  private final OutputOptions options;
  private final Set<Post> released;

  /** The problems that belong to no single post. */
  private final List<Problem> problems = new ArrayList<>();

  /** Each post with the page that is to be on the disk. */
  private final List<RenderedPost> posts = new ArrayList<>();

  private final Set<Post> failed = new LinkedHashSet<>();
  private final IdentityHashMap<PageOutput, Post> postOf = new IdentityHashMap<>();
  private final Map<Post, Map<Path, String>> assetSuffixes = new HashMap<>();

  /**
   * @param complete whether the posts are all that the sources have, so that other pages are stale
   * @param released the posts whose pages are no longer to be kept as they were committed
   */
  public ExportRun(Sources sources, boolean complete, OutputOptions options, Set<Post> released) {
    this.sources = sources;
    this.complete = complete;
    this.options = options;
    this.released = released;
  }

  /** Writes the pages, and those others whose backlinks or privacy they change. */
  public ExportResult finish(List<RenderedPost> rendered) {
    List<Post> exported = new ArrayList<>();
    rendered.forEach(each -> exported.add(each.post()));
    problems.addAll(complete ? sources.problems() : sources.problemsFor(exported));
    if (complete) {
      problems.addAll(SourceChecks.of(sources, rendered));
    }
    List<RenderedPost> all = new ArrayList<>(rendered);
    all.addAll(new AffectedPages(sources, exported, complete).find(problems));
    return write(all);
  }

  /** Writes just these pages. */
  public ExportResult write(List<RenderedPost> rendered) {
    // Settle which page each post has: its new one, its committed one, or none.
    List<RenderedPost> fresh = FailedTargets.unlinked(sources, rendered);
    KeptPages kept = new KeptPages(sources.set(), fresh);
    kept.decide(released);
    failPostsOfUnreadableFiles();
    List<PageOutput> pages = new ArrayList<>();
    for (RenderedPost each : fresh) {
      if (each.page() == null) {
        failed.add(each.post());
      }
      RenderedPost inForce = inForce(each, kept);
      posts.add(inForce);
      if (inForce.page() != null) {
        pages.add(outputOf(inForce));
      }
    }

    // Write them, and then what only their writing shows to be needed.
    OutputResult written = deliver(pages, complete, options, kept);
    if (complete && options.prune()) {
      written = UnusedResults.prune(sources, fresh, options.dryRun(), written);
    }
    written = followUp(written, kept).withNotices(kept.notices(written.files()));

    // Check what the site now holds, and gather the problems.
    problems.addAll(DraftAssets.check(sources.set(), posts));
    problems.addAll(Strays.in(sources.set(), written.files(), failed, complete));
    if (complete) {
      sources.project().disk().noteOutputFolders();
    }
    problems.addAll(sources.project().problems().toList());
    problems.addAll(written.problems());
    List<Problem> all = ProblemPolicy.ofRun(sources, problems);
    posts.forEach(each -> all.addAll(each.problems()));
    return new ExportResult(posts, written, Problems.inOrder(all));
  }

  private void failPostsOfUnreadableFiles() {
    for (Path path : sources.unreadable()) {
      PostFile file = sources.set().opened().get(path);
      for (Post post : file == null ? List.<Post>of() : file.posts()) {
        if (post.isExported()) {
          failed.add(post);
        }
      }
    }
  }

  /** The committed page if that is kept, without the problems of the text that it displaces. */
  private static RenderedPost inForce(RenderedPost fresh, KeptPages kept) {
    Page committed = kept.pageOf(fresh);
    return committed == null ? fresh : new RenderedPost(fresh.post(), committed, List.of());
  }

  private PageOutput outputOf(RenderedPost rendered) {
    PageOutput output = Outputs.of(rendered.post(), Objects.requireNonNull(rendered.page()));
    postOf.put(output, rendered.post());
    return output;
  }

  /** One pass of planning and writing. Only if {@code coversAll} can other pages be stale. */
  private OutputResult deliver(
      List<PageOutput> pages, boolean coversAll, OutputOptions passOptions, KeptPages kept) {
    List<FailedPost> failures = new ArrayList<>();
    failed.forEach(
        post ->
            failures.add(new FailedPost(post.file().path(), post.name(), post.pageFileIfAny())));
    Coverage coverage =
        new Coverage(
            coversAll ? sources.roots() : List.of(),
            Outputs.of(
                sources.set(), coversAll ? OrgSource.Extent.WHOLE : OrgSource.Extent.CHOSEN_POSTS),
            failures,
            sources.set().sites());
    return new OutputStage(
            coverage, passOptions, (old, ofSite) -> plan(old, ofSite, coversAll, kept))
        .write(pages);
  }

  /** A page whose assets lose their names to other files is rendered again with new names. */
  private Plan plan(OldState old, List<PageOutput> pages, boolean coversAll, KeptPages kept) {
    Predicate<Path> isDropped = file -> coversAll && sources.isDropped(file);
    Findings findings = Fates.in(old, pages, sources.set(), kept, failed, isDropped);
    Planner planner = new Planner(old, pages, findings);
    IdentityHashMap<PageOutput, Map<Path, String>> displaced = planner.displacedAssets();
    if (displaced.isEmpty()) {
      return planner.plan();
    }
    List<PageOutput> renamed = new ArrayList<>();
    for (PageOutput page : pages) {
      Post post = postOf.get(page);
      Map<Path, String> suffixes = displaced.get(page);
      if (post != null && suffixes != null) {
        assetSuffixes.put(post, suffixes);
        renamed.add(renderAgain(post, kept));
      } else {
        renamed.add(page);
      }
    }
    findings = Fates.in(old, renamed, sources.set(), kept, failed, isDropped);
    return new Planner(old, renamed, findings).plan();
  }

  /** A second pass, for pages that gain an alias or hold a link that is now dead. */
  private OutputResult followUp(OutputResult written, KeptPages kept) {
    FollowUp next = new FollowUp(sources.set(), posts, written.files(), options);
    List<PageOutput> pages = new ArrayList<>();
    next.outdated().forEach(post -> pages.add(renderAgain(post, kept)));
    pages.addAll(next.mended());
    OutputOptions unpruned = new OutputOptions(options.dryRun(), false, options.confine());
    return next.addTo(written, pages.isEmpty() ? null : deliver(pages, false, unpruned, kept));
  }

  /** Keeps the earlier page if the post fails this time. */
  private PageOutput renderAgain(Post post, KeptPages kept) {
    int index = 0;
    while (posts.get(index).post() != post) {
      index++;
    }
    Map<Path, String> suffixes = assetSuffixes.getOrDefault(post, Map.of());
    RenderedPost[] again = new RenderedPost[1];
    // Expanding needs a worker's deep stack.
    Workers.forEach(1, unused -> again[0] = ExportSteps.render(new PageRenderer(), post, suffixes));
    if (again[0].page() != null) {
      posts.set(index, inForce(again[0], kept));
    }
    return outputOf(posts.get(index));
  }
}
