package dev.oxhugo.migrate;

import dev.oxhugo.export.ExportSteps;
import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.export.Sources;
import dev.oxhugo.migrate.MigrationResult.PlannedPage;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.TrialRunner.Rehearsal;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.compare.PageChange;
import dev.oxhugo.output.manifest.PostDigest;
import dev.oxhugo.output.update.Adoption;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Severity;
import dev.oxhugo.site.Post;
import dev.oxhugo.upkeep.KeptPages;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Decides which committed pages the first export replaces, and which are kept. */
final class SwitchPlan {
  private final Rehearsal rehearsal;
  private final boolean keepAll;
  private final KeptPages keeping;
  private final Set<Path> keptAlready;
  private final EarlierExports history;
  private final Map<Path, Comparison> posts = new TreeMap<>();
  private final Map<Path, PlannedPage> pages = new ConcurrentSkipListMap<>();
  private final Map<Path, Adoption.Kept> kept = new ConcurrentSkipListMap<>();

  SwitchPlan(Rehearsal rehearsal, boolean keepAll) {
    Sources sources = rehearsal.trial().sources();
    this.rehearsal = rehearsal;
    this.keepAll = keepAll;
    this.keeping = new KeptPages(sources.set(), rehearsal.result().posts());
    this.keptAlready = ExportSteps.keptPages(sources, sources.posts());
    this.history = new EarlierExports(sources.request().inputReader());
    // Of two posts with one page, the later wins.
    rehearsal.trial().posts().forEach(post -> posts.put(pageOf(post), post));
    List<Comparison> all = List.copyOf(posts.values());
    Workers.forEach(all.size(), index -> pages.put(pageOf(all.get(index)), plan(all.get(index))));
  }

  private static Path pageOf(Comparison post) {
    return Objects.requireNonNullElse(post.file(), post.source());
  }

  List<PlannedPage> pages() {
    return List.copyOf(pages.values());
  }

  List<Adoption.Kept> kept() {
    return List.copyOf(kept.values());
  }

  boolean keeps(Comparison post) {
    PlannedPage page = pages.get(pageOf(post));
    return page != null && page.fate().isKept();
  }

  /** The files of the export, less the assets that only the new text of a kept page would show. */
  List<FileResult> files() {
    return rehearsal.result().output().files().stream().filter(this::isNeeded).toList();
  }

  List<Path> changedAssets() {
    return files().stream()
        .filter(file -> file.kind() == FileResult.Kind.ASSET)
        .filter(file -> file.status() == FileResult.Status.UPDATED)
        .map(FileResult::file)
        .toList();
  }

  /** Those that the export will meet. */
  List<Problem> errors() {
    List<Problem> errors = new ArrayList<>(rehearsal.result().problems());
    errors.removeIf(problem -> problem.severity() != Severity.ERROR);
    rehearsal.trial().where(this::keeps).forEach(post -> errors.removeAll(post.problems()));
    return errors;
  }

  private boolean isNeeded(FileResult file) {
    PageOutput user = file.page();
    Comparison post = user == null ? null : posts.get(user.file());
    return post == null
        || file.kind() == FileResult.Kind.PAGE
        || !keeps(post)
        || KeptPages.shows(post.old(), pageOf(post), file.file());
  }

  private PlannedPage plan(Comparison post) {
    Path page = pageOf(post);
    if (post.fails()) {
      boolean stays = post.findsFile() && tryToKeep(post) == null;
      return new PlannedPage(
          page, stays ? PageFate.KEPT_POST_FAILS : PageFate.FAILS, post.whyItFails());
    }
    if (!post.findsFile()) {
      return new PlannedPage(
          page, post.fresh().isDraft() ? PageFate.NEW_DRAFT : PageFate.PUBLISHED, "");
    }
    PageChange change = post.change();
    PageFate fate = post.keepsItsBytes() ? PageFate.UNCHANGED : fateOf(change);
    String detail = change.aspects().isEmpty() ? "" : change.describe();
    boolean asked = keepAll || keptAlready.contains(page);
    boolean goesLive = post.old().isDraft() && !post.fresh().isDraft();
    if (fate == PageFate.REPLACED || !(asked || fate.isKept())) {
      return new PlannedPage(page, fate, detail);
    }
    if (goesLive && (!asked || tryToKeep(post) != null)) {
      return new PlannedPage(page, PageFate.PUBLISHED, "was a draft");
    }
    String obstacle =
        !asked && history.isAsWritten(post.post().path().site().folder(), page)
            ? "oxhugo has taken it over already"
            : tryToKeep(post);
    if (obstacle == null) {
      return new PlannedPage(page, fate.isKept() ? fate : PageFate.KEPT_AS_ASKED, detail);
    }
    return fate.isKept()
        ? new PlannedPage(page, PageFate.REPLACED, obstacle + "; it " + detail)
        : new PlannedPage(page, fate, detail);
  }

  private static PageFate fateOf(PageChange change) {
    if (change.aspects().isEmpty()) {
      return PageFate.SAME_FOR_READERS;
    }
    return switch (change.aspects().get(0)) {
      case UNREADABLE -> PageFate.REPLACED;
      case NEW_CONTENT -> PageFate.KEPT_NEWER_ORG_TEXT;
      case LOST_CONTENT -> PageFate.KEPT_LOSES_CONTENT;
      case MARKUP -> PageFate.KEPT_OTHER_MARKUP;
      case DATES -> PageFate.KEPT_OTHER_DATES;
      case FRONT_MATTER -> PageFate.KEPT_OTHER_FRONT_MATTER;
      case MENDED -> PageFate.MENDED;
    };
  }

  /** Null if the page is now kept, else why an export would replace it all the same. */
  private @Nullable String tryToKeep(Comparison compared) {
    RenderedPost rendered = compared.rendered();
    Post post = rendered.post();
    PostDigest digest = KeptPages.digest(rendered);
    KeptPages.Release release = keeping.whyReplaced(digest, rendered, compared.old());
    // The page of a failing post enters the manifest by this record, and so can be withdrawn.
    if (release == null || compared.fails()) {
      kept.put(post.pageFile(), new Adoption.Kept(post, digest));
    }
    return release == null ? null : release.reason();
  }
}
