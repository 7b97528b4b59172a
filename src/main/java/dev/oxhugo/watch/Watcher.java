package dev.oxhugo.watch;

import dev.oxhugo.export.CodeRuns;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.ExportRun;
import dev.oxhugo.export.ExportSteps;
import dev.oxhugo.export.Failures;
import dev.oxhugo.export.Progress;
import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Exports, then again after each change. Every export starts afresh and renders every post, so it
 * cannot differ from a plain one. It is quick because the edited posts are written first.
 */
public final class Watcher {
  /** So many posts are rendered between two looks for a newer save. */
  private static final int BATCH = 48;

  /** After this long, an export is finished even though files keep changing. */
  private static final long OVERDUE_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** Most saves are over this soon after they begin. */
  private static final long SAVE_MILLIS = 5;

  /** A file that could not be written is tried again after a pause, which doubles each time. */
  private static final long FIRST_RETRY_MILLIS = 1000;

  private static final long LONGEST_RETRY_MILLIS = TimeUnit.MINUTES.toMillis(1);

  private final Supplier<Request> requests;
  private final WatchOptions options;
  private final WatchListener listener;
  private final ChangeScanner scanner = new ChangeScanner();
  private final PartialSaveDetector halfSaves = new PartialSaveDetector();
  private final EditedPosts editedPosts = new EditedPosts();
  private final ProblemLog problems;
  private final ScanScheduler lookout;
  private long overdueAt = System.nanoTime();
  private long retryMillis = FIRST_RETRY_MILLIS;
  private boolean started;

  /** {@code requests} is asked before each export, so that the time in it can move on. */
  public Watcher(Supplier<Request> requests, WatchOptions options, WatchListener listener) {
    this.requests = requests;
    this.options = options;
    this.listener = listener;
    this.problems = new ProblemLog(listener);
    this.lookout = new ScanScheduler(scanner, options.poll(), listener::polling);
  }

  /** Returns after {@link #stop}. Call it once. */
  public void run() throws InterruptedException {
    try (lookout) {
      while (!lookout.isStopped()) {
        DiskJournal journal = new DiskJournal();
        if (export(journal)) {
          awaitChange(journal);
          overdueAt = System.nanoTime() + OVERDUE_NANOS;
        }
        Thread.sleep(SAVE_MILLIS);
      }
    }
  }

  /** Makes {@link #run} return once it is not writing. For any thread. */
  public void stop() {
    lookout.stop();
  }

  private void awaitChange(DiskJournal journal) throws InterruptedException {
    scanner.forgetAllBut(journal);
    // The export is all garbage now. Left alone, Java would pile up hundreds of megabytes of it.
    System.gc();
    // No change that is watched tells when another program lets go of a page.
    if (problems.includes(ProblemKind.UNWRITABLE_FILE)) {
      boolean changed = lookout.noticesChange(journal, retryMillis);
      retryMillis = changed ? FIRST_RETRY_MILLIS : Math.min(2 * retryMillis, LONGEST_RETRY_MILLIS);
      return;
    }
    retryMillis = FIRST_RETRY_MILLIS;
    while (!lookout.noticesChange(journal, TimeUnit.HOURS.toMillis(1))) {
      // Nothing changed in this hour.
    }
  }

  /** False if a newer change cut it short. */
  private boolean export(DiskJournal journal) throws InterruptedException {
    Request request = requests.get();
    ExportResult result;
    try {
      result = writeEditedThenAll(new Sources(request, journal, Progress.NONE), journal);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      if (!mayWrite(journal, 0)) {
        return false;
      }
      Problem problem = Failures.describe(failure, Location.startOf(request.workingFolder()));
      result =
          new ExportResult(List.of(), new OutputResult(List.of(), List.of()), List.of(problem));
    }
    if (result == null) {
      return false;
    }
    problems.update(result.problems());
    lookout.follow(journal);
    if (!started) {
      started = true;
      listener.started(result);
    }
    return true;
  }

  private @Nullable ExportResult writeEditedThenAll(Sources sources, DiskJournal journal)
      throws InterruptedException {
    if (sources.request().programs().run()) {
      // Half a save could lack the tag that keeps a block from running.
      if (!mayWrite(journal, 0)) {
        return null;
      }
      CodeRuns.of(sources, sources.posts(), false, Progress.NONE).close();
    }
    List<RenderedPost> edited = render(editedPosts.in(sources), journal);
    if (!mayWrite(journal, 0)) {
      return null;
    }
    if (!edited.isEmpty()) {
      problems.mention(write(sources, edited, false).output().problems());
    }
    editedPosts.markWritten();

    List<Post> posts = sources.posts();
    List<RenderedPost> all = new ArrayList<>();
    for (int from = 0; from < posts.size(); from += BATCH) {
      if (lookout.isStopped() || (!isOverdue() && lookout.noticesChange(journal, 0))) {
        return null;
      }
      all.addAll(render(posts.subList(from, Math.min(from + BATCH, posts.size())), journal));
    }
    if (!mayWrite(
        journal,
        options.prune() && editedPosts.losesPage(all) ? PartialSaveDetector.GONE_MILLIS : 0)) {
      return null;
    }
    ExportResult result = write(sources, all, true);
    editedPosts.remember(all);
    halfSaves.forgetAllBut(journal);
    lookout.ignore(pagesOf(result));
    return result;
  }

  /** Assets are noted before they are copied, so that a change during the copy shows. */
  private List<RenderedPost> render(List<Post> posts, DiskJournal journal) {
    List<RenderedPost> rendered = ExportSteps.render(posts);
    for (RenderedPost each : rendered) {
      for (Asset asset : each.page() == null ? List.<Asset>of() : each.page().assets()) {
        journal.note(DiskQuestion.CONTENT, asset.from(), scanner.contentOf(asset.from()));
      }
    }
    return rendered;
  }

  /** Whether what was read is still so, after a wait if it may be half a save. */
  private boolean mayWrite(DiskJournal journal, long leastMillis) throws InterruptedException {
    long doubt = Math.max(leastMillis, halfSaves.doubtMillis(journal));
    boolean outdated =
        doubt > 0
            ? lookout.noticesChange(journal, doubt) || lookout.findsChange(journal)
            : !isOverdue() && lookout.findsChange(journal);
    if (!outdated) {
      halfSaves.believe(journal);
    }
    return !outdated;
  }

  private boolean isOverdue() {
    return System.nanoTime() - overdueAt >= 0;
  }

  private ExportResult write(Sources sources, List<RenderedPost> rendered, boolean complete) {
    Request request = sources.request();
    Path confine = request.confine() ? request.workingFolder() : null;
    ExportRun run =
        new ExportRun(
            sources, complete, new OutputOptions(false, options.prune(), confine), Set.of());
    ExportResult result = complete ? run.finish(rendered) : run.write(rendered);
    List<FileResult> changed = new ArrayList<>();
    for (FileResult file : result.output().files()) {
      switch (file.status()) {
        case CREATED, UPDATED, REMOVED -> changed.add(file);
        case UNCHANGED, STALE, FAILED -> {}
      }
    }
    if (started && !changed.isEmpty()) {
      listener.changed(changed);
    }
    return result;
  }

  private static Set<Path> pagesOf(ExportResult result) {
    Set<Path> pages = new HashSet<>();
    for (FileResult file : result.output().files()) {
      if (file.kind() == FileResult.Kind.PAGE && file.page() != null) {
        pages.add(file.file());
        pages.add(file.page().file());
      }
    }
    return pages;
  }
}
