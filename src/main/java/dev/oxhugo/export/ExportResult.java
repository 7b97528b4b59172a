package dev.oxhugo.export;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.report.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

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
    return new ExportResult(posts, output, inOrder(all));
  }

  /**
   * Each problem once, in an order that does not depend on threads.
   *
   * @deprecated for callers; it serves oxhugo's own packages
   */
  @Deprecated
  public static List<Problem> inOrder(List<Problem> problems) {
    if (problems.size() < 2) {
      return List.copyOf(problems);
    }
    Set<Problem> sorted = new TreeSet<>(new ByPlace());
    sorted.addAll(problems);
    return List.copyOf(sorted);
  }

  private static final class ByPlace implements Comparator<Problem> {
    @Override
    public int compare(Problem first, Problem second) {
      int order = first.location().file().compareTo(second.location().file());
      order =
          order != 0 ? order : Integer.compare(first.location().line(), second.location().line());
      order =
          order != 0
              ? order
              : Integer.compare(first.location().column(), second.location().column());
      return order != 0 ? order : first.message().compareTo(second.message());
    }
  }
}
