package dev.oxhugo.export;

import dev.oxhugo.report.ProblemException;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where pages go, for callers that leave errors to the post's own export. */
final class PageFiles {
  private PageFiles() {}

  /** Null if the page has no place. */
  static @Nullable Path fileOf(Post post) {
    try {
      return post.pageFile();
    } catch (ProblemException reportedByItsExport) {
      return null;
    }
  }
}
