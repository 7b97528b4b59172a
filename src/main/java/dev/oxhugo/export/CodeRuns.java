package dev.oxhugo.export;

import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobFailure;
import dev.oxhugo.run.process.ScratchFolder;
import dev.oxhugo.run.schedule.JobScheduler;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Project;
import dev.oxhugo.util.Groups;
import dev.oxhugo.util.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs the code whose results some posts need, before they are rendered. Nothing else runs code:
 * expanding a post only looks results up. Close it once the pages are written.
 */
public final class CodeRuns implements AutoCloseable {
  private final Project project;
  private final boolean dryRun;
  private final Progress progress;
  private @Nullable ScratchFolder scratch;

  private CodeRuns(Project project, boolean dryRun, Progress progress) {
    this.project = project;
    this.dryRun = dryRun;
    this.progress = progress;
  }

  /**
   * Does nothing unless the request says to run code. A failure is reported when its post is
   * rendered.
   */
  public static CodeRuns of(Sources sources, List<Post> posts, boolean dryRun, Progress progress) {
    CodeRuns runs = new CodeRuns(sources.project(), dryRun, progress);
    if (sources.request().programs().run()) {
      sources.project().reader().journal().noteUnrepeatable();
      List<Post> exported = posts.stream().filter(Post::isExported).toList();
      if (runs.run(exported)) {
        // Results can hold LaTeX that is to become images.
        runs.run(
            exported.stream()
                .filter(post -> post.options().settings().get(ExportOptions.WITH_LATEX).isImages())
                .toList());
      }
    }
    return runs;
  }

  /**
   * The jobs of each post. A post that cannot be expanded has none, and says why when it is
   * rendered.
   */
  static List<List<Job>> jobsOf(List<Post> posts) {
    List<List<Job>> jobs = new ArrayList<>(Collections.nCopies(posts.size(), List.of()));
    Workers.forEach(
        posts.size(),
        index -> {
          Post post = posts.get(index);
          try {
            post.path();
            jobs.set(index, post.expand().code().jobs());
          } catch (RuntimeException | StackOverflowError reportedLater) {
            jobs.set(index, List.of());
          }
        });
    return jobs;
  }

  /** Returns whether anything ran. */
  private boolean run(List<Post> posts) {
    List<List<Job>> jobs = jobsOf(posts);
    Map<ResultStore, List<Job>> bySite = new LinkedHashMap<>();
    for (int index = 0; index < posts.size(); index++) {
      for (Job job : jobs.get(index)) {
        ResultStore store = project.resultsFor(posts.get(index).file(), job.origin().settings());
        if (store != null) {
          Groups.of(bySite, store).add(job);
        }
      }
    }
    List<JobScheduler> schedulers = new ArrayList<>();
    bySite.forEach((store, wanted) -> schedule(store, wanted, schedulers));
    int total = schedulers.stream().mapToInt(JobScheduler::size).sum();
    if (total > 0) {
      progress.advanced(Progress.Stage.RUNNING, 0, total);
    }
    AtomicInteger done = new AtomicInteger();
    for (JobScheduler scheduler : schedulers) {
      scheduler.run(() -> progress.advanced(Progress.Stage.RUNNING, done.incrementAndGet(), total));
    }
    // Only an expansion that lacked a result is of no use for the page.
    for (int index = 0; index < posts.size(); index++) {
      if (!jobs.get(index).isEmpty() && (total > 0 || scratch == null)) {
        posts.get(index).release();
      }
    }
    return total > 0;
  }

  private void schedule(ResultStore store, List<Job> jobs, List<JobScheduler> schedulers) {
    try {
      if (scratch == null) {
        scratch = new ScratchFolder();
      }
      Path folder = scratch.path();
      // Planning a long session needs a worker's deep stack.
      Workers.forEach(1, unused -> schedulers.add(new JobScheduler(jobs, store, folder, dryRun)));
    } catch (IOException failure) {
      jobs.forEach(
          job ->
              store.fail(
                  job,
                  new JobFailure(job, "cannot make a temporary folder: " + failure.getMessage())));
    }
  }

  @Override
  public void close() {
    if (scratch != null) {
      scratch.close();
    }
  }
}
