package dev.oxhugo.site;

import java.nio.file.Path;

/** What earlier exports left in a site. Implementations are safe for many threads. */
public interface ExportHistory {
  /** The one that the project's maker shared with it. */
  static ExportHistory of(Project project) {
    return project.shared(
        ExportHistory.class,
        unused -> {
          throw new IllegalStateException("the project was given no history");
        });
  }

  /** Whether oxhugo wrote the page, so that it lasts only as long as a post gives it. */
  boolean wrote(Path site, Path page);

  /** Whether a setup file of that name had rules that kept text off the site. */
  boolean guarded(Path site, String setupName);

  /** Whether an Org file, whose title is now {@code title}, gave the site subtree posts. */
  boolean heldSubtreePosts(Path site, Path orgFile, String title);
}
