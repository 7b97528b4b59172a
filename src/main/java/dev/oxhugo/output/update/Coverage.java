package dev.oxhugo.output.update;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run looked at, and so which missing pages are stale.
 *
 * @param folders the folders that were walked; they cover only the files that are gone from them
 * @param files every Org file whose posts were all exported or failed, including those found in
 *     {@code folders} and those that hold no post
 * @param failedFiles Org files that failed as a whole; they may be in {@code files} too
 * @param sites sites to look for stale pages in even if no page of this run goes there
 */
public record Coverage(
    List<Path> folders,
    List<Path> files,
    List<Path> failedFiles,
    List<FailedPost> failedPosts,
    List<Path> sites) {

  /** For a run that exports single posts: nothing is stale. */
  public static Coverage nothing() {
    return new Coverage(List.of(), List.of(), List.of(), List.of(), List.of());
  }
}
