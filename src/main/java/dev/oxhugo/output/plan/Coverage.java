package dev.oxhugo.output.plan;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run looked at, and so which missing pages are stale.
 *
 * @param folders the folders that were walked; they cover only the files that are gone from them
 * @param files every Org file that the run met
 * @param sites sites to look for stale pages in even if no page of this run goes there
 */
public record Coverage(
    List<Path> folders, List<OrgSource> files, List<FailedPost> failedPosts, List<Path> sites) {
  /** For a run that knows nothing of its sources: nothing is stale. */
  public static Coverage nothing() {
    return new Coverage(List.of(), List.of(), List.of(), List.of());
  }
}
