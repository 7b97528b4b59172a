package dev.oxhugo.export;

import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.DuplicateIds;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.upkeep.HugoWarnings;
import java.util.ArrayList;
import java.util.List;

/** What only an export of all the sources can tell of them. */
final class SourceChecks {
  private SourceChecks() {}

  static List<Problem> of(Sources sources, List<RenderedPost> rendered) {
    List<Problem> found = new ArrayList<>(DuplicateIds.in(sources.files()));
    for (PostFile file : sources.files()) {
      List<Problem> missing = file.missingPages();
      if (!missing.isEmpty() && !isUsed(file, rendered)) {
        found.addAll(missing);
      }
    }
    found.addAll(HugoWarnings.ofSites(sources.set()));
    if (rendered.isEmpty() && !AffectedPages.withdrawsNote(sources)) {
      explainEmptiness(sources, found);
    }
    return found;
  }

  /** A file that a page includes or transcludes needs no page of its own. */
  private static boolean isUsed(PostFile file, List<RenderedPost> rendered) {
    for (RenderedPost each : rendered) {
      Page page = each.page();
      if (page != null && file.posts().isEmpty() && page.inputs().contains(file.file().path())) {
        return true;
      }
    }
    return false;
  }

  private static void explainEmptiness(Sources sources, List<Problem> problems) {
    for (PostFile file : sources.files()) {
      for (Post post : file.posts()) {
        if (post.state() == Post.State.PRIVATE) {
          problems.add(
              Problem.warning(
                      ProblemKind.NO_PAGE,
                      Location.startOf(
                          sources.roots().isEmpty() ? file.file().path() : sources.roots().get(0)),
                      "nothing here is exported, as no post carries one of the publish-tags ("
                          + PublishTags.of(post.options().settings()).describe()
                          + "); tag the file, or the heading that has the EXPORT_FILE_NAME")
                  .asNotice());
          return;
        }
      }
    }
  }
}
