package dev.oxhugo.export;

import dev.oxhugo.site.Post;
import java.util.List;

/** Runs the code whose results some posts need, before they are rendered. */
public final class CodeRuns implements AutoCloseable {
  private CodeRuns() {}

  public static CodeRuns of(Sources sources, List<Post> posts, boolean dryRun, Progress progress) {
    return new CodeRuns();
  }

  @Override
  public void close() {}
}
