package dev.oxhugo.output.update;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.StagedFolder;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.util.Groups;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finishes the jobs whose pages were staged during rendering. */
final class StagedJobs {
  private StagedJobs() {}

  /** Returns the jobs that have still to run. */
  static List<PageJob> finish(List<PageJob> jobs, StagedPages staged) {
    Map<StagedFolder, List<PageJob>> ready = new LinkedHashMap<>();
    List<PageJob> remaining = new ArrayList<>();
    for (PageJob job : jobs) {
      StagedFolder folder = job.lacksAsset ? null : staged.folderOf(job.page.file());
      String hash = folder == null ? null : folder.hashOf(job.destination, job.page.text());
      if (folder != null && hash != null) {
        job.hash = hash;
        Groups.of(ready, folder).add(job);
      } else {
        remaining.add(job);
      }
    }
    for (Map.Entry<StagedFolder, List<PageJob>> folder : ready.entrySet()) {
      move(folder.getKey(), folder.getValue(), remaining);
    }
    return remaining;
  }

  private static void move(StagedFolder folder, List<PageJob> jobs, List<PageJob> unmoved) {
    List<TargetFile> targets = new ArrayList<>(jobs.size());
    for (PageJob job : jobs) {
      targets.add(job.destination);
    }
    boolean usable = folder.prepareFolderOf(targets.get(0));
    boolean whole = usable && folder.moveAll(targets);
    for (PageJob job : jobs) {
      if (whole || (usable && folder.move(job.destination))) {
        job.status = FileResult.Status.CREATED;
      } else {
        unmoved.add(job);
      }
    }
  }
}
