package dev.oxhugo.output;

import dev.oxhugo.org.text.Journal;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.report.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * What a run did, or in a dry run would do.
 *
 * @param files for each site its pages, then its assets, then its stale files
 * @param notices the warnings among the problems that only tell of what this run did, such as
 *     keeping copies of files that oxhugo never wrote. They do not fail {@code --strict}
 * @param left internal: the state in which the run left the sites, as far as another run would look
 *     at it
 */
@SuppressWarnings("deprecation") // The released signature names Journal.
public record OutputResult(
    List<FileResult> files, List<Problem> problems, List<Problem> notices, Journal left) {
  public OutputResult {
    files = List.copyOf(files);
    problems = List.copyOf(problems);
    notices = List.copyOf(notices);
  }

  public OutputResult(List<FileResult> files, List<Problem> problems) {
    this(files, problems, List.of(), new Journal());
  }

  public int count(Kind kind, Status status) {
    int count = 0;
    for (FileResult file : files) {
      if (file.kind() == kind && file.status() == status) {
        count++;
      }
    }
    return count;
  }

  /** The files that --check names: all but the unchanged, so stale and failed ones too. */
  public List<FileResult> outOfDate() {
    List<FileResult> found = new ArrayList<>();
    for (FileResult file : files) {
      if (file.status() != Status.UNCHANGED) {
        found.add(file);
      }
    }
    return List.copyOf(found);
  }

  /** Internal. The same with more notices, which are among its problems too. */
  public OutputResult withNotices(List<Problem> more) {
    List<Problem> allProblems = new ArrayList<>(problems);
    allProblems.addAll(more);
    List<Problem> allNotices = new ArrayList<>(notices);
    allNotices.addAll(more);
    return new OutputResult(files, allProblems, allNotices, left);
  }
}
