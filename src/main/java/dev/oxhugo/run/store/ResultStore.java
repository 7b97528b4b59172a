package dev.oxhugo.run.store;

import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobFailure;
import dev.oxhugo.run.ProgramOptions;
import dev.oxhugo.run.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The results of one site: those of this export, then those that it keeps. Safe for many threads.
 */
public final class ResultStore {
  private final Path site;
  private final ResultFolder folder;
  private final ProgramOptions programs;
  private final Map<String, Result> fresh = new ConcurrentHashMap<>();
  private final Map<String, JobFailure> failures = new ConcurrentHashMap<>();

  ResultStore(Path site, ResultFolder folder, ProgramOptions programs) {
    this.site = site;
    this.folder = folder;
    this.programs = programs;
  }

  public Path site() {
    return site;
  }

  public ResultFolder folder() {
    return folder;
  }

  /** Whether this export runs code, so that what keeps a block from running is worth a message. */
  public boolean isRunning() {
    return programs.run();
  }

  /** Null if there is none. A job that failed in this export adds an error. */
  public @Nullable Result find(Job job, Problems problems) {
    JobFailure failure = failures.get(job.key());
    if (failure != null) {
      problems.add(failure.problemFor(job));
      return null;
    }
    try {
      Result result = fresh.get(job.key());
      return result != null ? result : folder.read(job.key(), job.origin().at().locate());
    } catch (ProblemException unusable) {
      problems.warning(
          ProblemKind.KEPT_RESULT, unusable.problem().location(), unusable.problem().message());
      return null;
    }
  }

  public boolean hasFailed(Job job) {
    return failures.containsKey(job.key());
  }

  /** The result that saves a job from running, if there is one. */
  public @Nullable Result reusable(Job job) {
    return programs.rerun() ? fresh.get(job.key()) : find(job, new Problems());
  }

  /** In a dry run it is only remembered, and its file must last until the export is over. */
  public void keep(Job job, Result result, boolean dryRun) throws IOException {
    fresh.put(job.key(), dryRun ? result : folder.write(job, result));
  }

  public void fail(Job job, JobFailure failure) {
    failures.put(job.key(), failure);
  }
}
