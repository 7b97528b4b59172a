package dev.oxhugo.export;

import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.catalog.MigrationSettings;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Applies {@code keep-on-error}. */
final class KeepOnError {
  private KeepOnError() {}

  /** The problems of a failed post, with its errors as warnings if its page may stay as it is. */
  static List<Problem> excuse(Post post, List<Problem> problems) {
    Path page = PageFiles.fileOf(post);
    if (page == null
        || !post.options().settings().get(MigrationSettings.KEEP_ON_ERROR).contains(page)) {
      return problems;
    }
    List<Problem> excused = new ArrayList<>();
    for (Problem problem : problems) {
      excused.add(
          problem.severity() == Severity.ERROR
              ? Problem.warning(
                  problem.kind(),
                  problem.location(),
                  problem.message() + " (the post was skipped, as keep-on-error names its page)")
              : problem);
    }
    return excused;
  }
}
