package dev.oxhugo.output.update;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the writer asks about the Org files of a run, to keep private what is. Each default is the
 * answer for a run that knows nothing of them.
 */
public interface SourceFacts {
  SourceFacts NONE = new SourceFacts() {};

  /** Every Org file that the run met, also those that failed or were skipped. */
  default List<Path> files() {
    return List.of();
  }

  /** Whether one of those files was read, so that its posts are known. */
  default boolean wasRead(Path file) {
    return false;
  }

  /** If the name of a file that was read is private, the folder of sources that holds it. */
  default @Nullable Path folderHiding(Path file) {
    return null;
  }

  /** The title of a file that holds or held subtree posts, if it could pass for a post itself. */
  default @Nullable String titleOverSubtrees(Path file) {
    return null;
  }

  /** The site that a file which was read exports to, unless a post of it names another. */
  default @Nullable Path siteOf(Path file) {
    return null;
  }

  /** Whether an Org file outside this run has ceased to be one of the site's sources. */
  default boolean isDropped(Path file) {
    return false;
  }

  /** Whether a page of this run is kept as it was committed. */
  default boolean keepsPage(Path page) {
    return false;
  }

  /** Whether such a page shows an asset. */
  default boolean keepsAsset(Path asset) {
    return false;
  }

  /** Whether a page that this run did not write shows what is now private. */
  default boolean withdrawsPage(String pathInSite, Path page, Path source, String postName) {
    return false;
  }

  /** Whether a file that a page of {@code source} no longer uses is named in private text. */
  default boolean withdrawsAsset(Path original, Path source) {
    return false;
  }
}
