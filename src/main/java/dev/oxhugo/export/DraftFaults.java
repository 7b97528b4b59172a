package dev.oxhugo.export;

import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.BuildState;
import dev.oxhugo.site.Post;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies {@code excuse-drafts}, so that an unfinished post stops no build. */
final class DraftFaults {
  private DraftFaults() {}

  static boolean areExcused(Post post, List<Problem> problems) {
    return !problems.isEmpty()
        && post.options().settings().get(SiteSettings.EXCUSE_DRAFTS)
        && BuildState.of(post) == BuildState.DRAFT;
  }

  /** The draft with its problems as notices. It has its page if no error but a link spoils that. */
  static RenderedPost excuse(Post post, @Nullable Page page, List<Problem> problems) {
    List<Problem> notices = new ArrayList<>();
    boolean spoiled = false;
    for (Problem problem : problems) {
      boolean spoils =
          problem.severity() == Severity.ERROR && problem.kind() != ProblemKind.BROKEN_LINK;
      spoiled |= spoils;
      String message = problem.message() + (spoils ? " (this draft was skipped)" : " (in a draft)");
      notices.add(
          problem.kind() == ProblemKind.INTERNAL
              ? problem
              : Problem.warning(problem.kind(), problem.location(), message).asNotice());
    }
    return new RenderedPost(post, spoiled ? null : page, notices);
  }
}
