package dev.oxhugo.output.update;

import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.util.Workers;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings one file up to date. Jobs touch different files, so they run side by side. */
abstract class FileJob {
  private static final int JOBS_WORTH_A_THREAD = 24;
  private static final int MOST_THREADS = 8;

  final TargetFile destination;
  Status status = Status.FAILED;

  /** The hash of the file once the job has succeeded. */
  String hash = "";

  @Nullable IOException failure;

  FileJob(TargetFile destination) {
    this.destination = destination;
  }

  /** Sets {@link #hash} and returns what became of the file. */
  abstract Status update(boolean dryRun, Backups backups) throws IOException;

  static void runAll(List<? extends FileJob> jobs, boolean dryRun, Backups backups) {
    Workers.forEach(
        jobs.size(),
        Math.min(MOST_THREADS, 1 + jobs.size() / JOBS_WORTH_A_THREAD),
        index -> jobs.get(index).run(dryRun, backups));
  }

  final void run(boolean dryRun, Backups backups) {
    try {
      status = update(dryRun, backups);
    } catch (IOException e) {
      failure = e;
    }
  }
}
