package dev.oxhugo.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a job gave: a text, and the kept copy of its file if it made one. */
public record Result(String text, @Nullable Path file) {
  /** The text as it takes the place of a noweb reference. */
  public String inCode() {
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }
}
