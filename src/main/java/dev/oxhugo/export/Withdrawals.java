package dev.oxhugo.export;

import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * When a partial export finds that a note has been made private, any other page may still link to
 * it or show its text. So all of them are exported again.
 */
final class Withdrawals {
  private Withdrawals() {}

  /** Whether a private post of the sources still has a page. */
  static boolean in(Sources sources) {
    for (PostFile file : sources.files()) {
      for (Post post : file.posts()) {
        if (post.state() == Post.State.PRIVATE && hasPage(post)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Fresh pages for those of the posts that have one already. */
  static List<RenderedPost> refresh(List<Post> posts) {
    List<Post> published = new ArrayList<>();
    for (Post post : posts) {
      if (hasPage(post)) {
        published.add(post);
      }
    }
    return ExportSteps.render(published);
  }

  private static boolean hasPage(Post post) {
    Path page = PageFiles.fileOf(post);
    return page != null && post.project().disk().isFile(page);
  }
}
