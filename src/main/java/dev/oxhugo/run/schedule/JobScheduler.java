package dev.oxhugo.run.schedule;

import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobFailure;
import dev.oxhugo.run.Result;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.catalog.RunSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Runs the jobs of one site that have no result yet, and what they depend on, each once. */
public final class JobScheduler {
  private static final int LEAST_THREADS = 4;

  /** A session's last block runs those before it by recursion. */
  private static final long STACK_BYTES = 64L << 20;

  private final ResultStore store;
  private final Path scratch;
  private final boolean dryRun;
  private final Set<String> wanted = new HashSet<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Step> byKey = new HashMap<>();

  /** Two posts may begin a session alike, and each still needs a process of its own. */
  private final IdentityHashMap<Job, Step> inSessions = new IdentityHashMap<>();

  /** Only the results of the {@code jobs} themselves are kept. */
  public JobScheduler(List<Job> jobs, ResultStore store, Path scratch, boolean dryRun) {
    this.store = store;
    this.scratch = scratch;
    this.dryRun = dryRun;
    for (Job job : jobs) {
      wanted.add(job.key());
      if (!store.hasFailed(job)) {
        planUnlessKept(job);
      }
    }
  }

  /** How many jobs will run. */
  public int size() {
    return steps.size();
  }

  /** Returns when all have ended. {@code onEnd} is called after each. */
  public void run(Runnable onEnd) {
    if (steps.isEmpty()) {
      return;
    }
    int chosen = steps.get(0).job.origin().settings().get(RunSettings.JOBS);
    int threads =
        chosen > 0 ? chosen : Math.max(LEAST_THREADS, Runtime.getRuntime().availableProcessors());
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads, task -> new Thread(null, task, "oxhugo-run", STACK_BYTES));
    try {
      // A session takes one thread, or its blocks would fill the pool by waiting for each other.
      CompletableFuture.allOf(
              steps.stream()
                  .filter(step -> threads == 1 || !step.followed)
                  .map(step -> CompletableFuture.runAsync(() -> step.complete(onEnd), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } finally {
      pool.shutdown();
      inSessions.values().forEach(step -> Objects.requireNonNull(step.session).close());
    }
  }

  private @Nullable Step planUnlessKept(Job job) {
    Step known =
        job.inSession() ? inSessions.getOrDefault(job, byKey.get(job.key())) : byKey.get(job.key());
    return known != null || store.reusable(job) != null ? known : plan(job);
  }

  /** A step is added after those that it waits for, so that no two can wait for each other. */
  private Step plan(Job job) {
    Step previous = null;
    Session session = job.inSession() ? new Session() : null;
    if (job.previous() != null) {
      previous =
          inSessions.containsKey(job.previous())
              ? inSessions.get(job.previous())
              : plan(job.previous());
      session = Objects.requireNonNull(previous).session;
    }
    Step step = new Step(job, session);
    if (previous != null) {
      previous.followed = true;
      step.earlier.add(previous);
    }
    job.awaited().stream()
        .map(awaited -> byKey.get(awaited.key()))
        .filter(Objects::nonNull)
        .forEach(step.earlier::add);
    job.suppliers().stream()
        .map(this::planUnlessKept)
        .filter(Objects::nonNull)
        .forEach(step.earlier::add);
    if (step.session != null) {
      step.session.expect();
      inSessions.put(job, step);
    }
    step.first = byKey.putIfAbsent(job.key(), step) == null;
    steps.add(step);
    return step;
  }

  private final class Step {
    private final Job job;
    private final @Nullable Session session;
    private final List<Step> earlier = new ArrayList<>();
    private boolean followed;

    /** Of several steps with one key, the first gives the result. */
    private boolean first;

    private volatile @Nullable Result result;
    private volatile @Nullable JobFailure failure;

    Step(Job job, @Nullable Session session) {
      this.job = job;
      this.session = session;
    }

    synchronized void complete(Runnable onEnd) {
      if (result != null || failure != null) {
        return;
      }
      earlier.forEach(step -> step.complete(onEnd));
      try {
        result = execute();
      } catch (JobFailure failed) {
        failure = failed;
        if (first) {
          store.fail(job, failed);
        }
      }
      onEnd.run();
    }

    private Result execute() throws JobFailure {
      Map<String, Result> supplied = new HashMap<>();
      for (Step step : earlier) {
        if (step.failure != null) {
          throw step.failure;
        }
        supplied.put(step.job.key(), step.result);
      }
      for (Job supplier : job.suppliers()) {
        supplied.computeIfAbsent(supplier.key(), unused -> store.reusable(supplier));
      }
      Path own = scratch;
      try {
        own = Files.createTempDirectory(scratch, "");
        Result made = new JobRunner(job, own).run(supplied, store.site(), session);
        if (first && wanted.contains(job.key())) {
          store.keep(
              job,
              job.script().arguments().containsKey("silent") ? new Result("", made.file()) : made,
              dryRun);
        }
        return made;
      } catch (ProgramFailure failed) {
        throw new JobFailure(
            job, String.valueOf(failed.getMessage()).replace(own + File.separator, ""));
      } catch (IOException failed) {
        throw new JobFailure(job, "cannot write this block's files: " + failed.getMessage());
      }
    }
  }
}
