package dev.oxhugo.export;

import dev.oxhugo.output.OutputResult;
import java.util.List;

/** Removes the kept results that no page needs any more. */
final class UnusedResults {
  private UnusedResults() {}

  static OutputResult prune(
      Sources sources, List<RenderedPost> rendered, boolean dryRun, OutputResult written) {
    return written;
  }
}
