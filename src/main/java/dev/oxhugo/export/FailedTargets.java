package dev.oxhugo.export;

import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.link.SitePages;
import dev.oxhugo.upkeep.OldPageCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A link is written before it is known whether its target will fail. This takes it back. */
final class FailedTargets {
  private FailedTargets() {}

  /** The posts, with those rendered again that refer to a failed post which has no page. */
  static List<RenderedPost> unlinked(Sources sources, List<RenderedPost> rendered) {
    List<Post> failed = new ArrayList<>();
    for (RenderedPost each : rendered) {
      if (each.page() == null) {
        failed.add(each.post());
      }
    }
    for (Path path : sources.unreadable()) {
      PostFile file = sources.set().opened().get(path);
      failed.addAll(file == null ? List.of() : file.posts());
    }
    Set<Post> linkers = new HashSet<>();
    for (Post post : failed) {
      Path page = post.pageFileIfAny();
      if (page != null && !keepsBuiltPage(post, page)) {
        linkers.addAll(SitePages.around(post).markPageless(post));
      }
    }
    return ExportSteps.renderAgain(rendered, linkers);
  }

  private static boolean keepsBuiltPage(Post post, Path page) {
    HugoSite hugo = SitePages.around(post).hugo();
    // A draft's old page serves the other drafts, which alone still link to it.
    return post.project().disk().isFile(page)
        && (hugo.whyNotBuilt(hugo.onDisk(page)) == null || hugo.whyNotBuilt(post.page()) != null)
        && !OldPageCheck.showsTooMuch(post, page);
  }
}
