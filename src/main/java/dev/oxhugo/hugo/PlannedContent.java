package dev.oxhugo.hugo;

import java.nio.file.Path;
import java.util.List;

/** The content files that the caller makes. They count in place of what is on disk. */
public interface PlannedContent {
  /** For a site that is taken as it is on disk. */
  PlannedContent NONE = new PlannedContent() {};

  /** Those that are written now. */
  default List<ContentFile> current() {
    return List.of();
  }

  /** Also those that other runs write. It is asked only when an answer needs them. */
  default List<ContentFile> all() {
    return List.of();
  }

  /** Whether a file on disk lasts only as long as it is among {@link #all}. */
  default boolean isGenerated(Path file) {
    return false;
  }

  /** The terms that a planned file may have in a taxonomy. Too many do no harm. */
  default List<String> termsOf(ContentFile file, String taxonomy) {
    return List.of();
  }
}
