package dev.oxhugo.hugo;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that Hugo may make a page of. It need not be on disk yet. */
public interface ContentFile {
  /** Absolute and normalized. */
  Path path();

  /** What stands for Hugo's content folder if none of the site's holds the file. */
  default @Nullable Path assumedRoot() {
    return null;
  }

  /** Cheap to get, but it may lack the title. */
  PageFacts facts();

  /** With the title and the final dates; null if only the finished page has those. */
  default @Nullable PageFacts fullFacts() {
    return facts();
  }
}
