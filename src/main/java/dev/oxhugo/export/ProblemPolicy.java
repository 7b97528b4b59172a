package dev.oxhugo.export;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MigrationSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the settings that silence problems, make errors of them, or excuse them. */
final class ProblemPolicy {
  private ProblemPolicy() {}

  static List<Problem> ofFile(PostFile file, List<Problem> problems) {
    return leveled(file.context().options().settings(), problems);
  }

  /** Each by the settings of the Org file that it is in, else by those of the run. */
  static List<Problem> ofRun(Sources sources, List<Problem> problems) {
    List<Problem> kept = new ArrayList<>();
    for (Problem problem : problems) {
      PostFile file = sources.set().opened().get(problem.location().file());
      Settings settings =
          file != null ? file.context().options().settings() : sources.generalSettings();
      kept.addAll(settings == null ? List.of(problem) : leveled(settings, List.of(problem)));
    }
    return kept;
  }

  /** The post keeps its page unless an error is left. */
  static RenderedPost ofPost(Post post, @Nullable Page page, List<Problem> found) {
    Settings settings = post.options().settings();
    List<Problem> problems = leveled(settings, found);
    if (!problems.isEmpty()
        && settings.get(SiteSettings.EXCUSE_DRAFTS)
        && post.visibility().level() == Visibility.Level.DRAFT) {
      return excuseDraft(post, page, problems);
    }
    if (!Problems.hasErrors(problems)) {
      return new RenderedPost(post, page, problems);
    }
    Path file = post.pageFileIfAny();
    boolean kept = file != null && settings.get(MigrationSettings.KEEP_ON_ERROR).contains(file);
    return new RenderedPost(post, null, kept ? excuseErrors(problems) : problems);
  }

  private static List<Problem> leveled(Settings settings, List<Problem> problems) {
    return settings.get(SiteSettings.WARNINGS).apply(problems);
  }

  /** An unfinished post stops no build. It has its page if no error but a link spoils that. */
  private static RenderedPost excuseDraft(Post post, @Nullable Page page, List<Problem> problems) {
    List<Problem> notices = new ArrayList<>();
    boolean spoiled = false;
    for (Problem problem : problems) {
      boolean spoils =
          problem.severity() == Severity.ERROR && problem.kind() != ProblemKind.BROKEN_LINK;
      spoiled |= spoils;
      String remark = spoils ? "this draft was skipped" : "in a draft";
      notices.add(
          problem.kind() == ProblemKind.INTERNAL ? problem : asWarning(problem, remark).asNotice());
    }
    return new RenderedPost(post, spoiled ? null : page, notices);
  }

  private static List<Problem> excuseErrors(List<Problem> problems) {
    List<Problem> excused = new ArrayList<>();
    for (Problem problem : problems) {
      excused.add(
          problem.severity() == Severity.ERROR
              ? asWarning(problem, "the post was skipped, as keep-on-error names its page")
              : problem);
    }
    return excused;
  }

  private static Problem asWarning(Problem problem, String remark) {
    return Problem.warning(
        problem.kind(), problem.location(), problem.message() + " (" + remark + ")");
  }
}
