package dev.oxhugo.export;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import java.util.ArrayList;
import java.util.List;

/**
 * What an export did.
 *
 * @param posts those exported, then any whose backlinks this changed
 * @param problems all of them, each once, by file and line
 */
public record ExportResult(List<RenderedPost> posts, OutputResult output, List<Problem> problems) {
  public ExportResult {
    posts = List.copyOf(posts);
    problems = List.copyOf(problems);
  }

  /** The posts that gave no page, or whose page could not be written. */
  public int failedPosts() {
    int failed = output.count(FileResult.Kind.PAGE, FileResult.Status.FAILED);
    for (RenderedPost post : posts) {
      failed += post.page() == null ? 1 : 0;
    }
    return failed;
  }

  /** Internal. */
  public ExportResult withProblems(List<Problem> more) {
    List<Problem> all = new ArrayList<>(problems);
    all.addAll(more);
    return new ExportResult(posts, output, Problems.inOrder(all));
  }

  /**
   * Each problem once, in an order that does not depend on threads.
   *
   * @deprecated the problems of a result are in this order already
   */
  @Deprecated
  public static List<Problem> inOrder(List<Problem> problems) {
    return Problems.inOrder(problems);
  }
}
