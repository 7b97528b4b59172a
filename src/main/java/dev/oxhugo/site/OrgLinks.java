package dev.oxhugo.site;

import dev.oxhugo.expand.FileIndex;
import dev.oxhugo.expand.NameIndex;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.settings.layer.Assignment;
import org.jspecify.annotations.Nullable;

/** Says how an author links to a post. */
public final class OrgLinks {
  private OrgLinks() {}

  /**
   * What goes between a link's brackets, or null if only a heading that is not unique names the
   * post.
   *
   * @param file how to spell the post's Org file
   */
  public static @Nullable String to(Post post, String file) {
    Assignment id = post.entry().property("ID");
    if (id != null && !id.value().isBlank()) {
      return "id:" + id.value();
    }
    Headline headline = post.entry().headline();
    if (headline == null) {
      return "file:" + file;
    }
    FileIndex index = post.file().index();
    String customId = headline.heading().property("CUSTOM_ID");
    if (customId != null && post.entry().isAt(index.search("#" + customId))) {
      return "file:" + file + "::#" + customId;
    }
    // Of namesakes, a link from another file finds the first, and one within the file the last.
    String search = "*" + NameIndex.withoutCookies(headline.heading().rawTitle()).strip();
    return post.entry().isAt(index.search(search)) && post.entry().isAt(index.fuzzy(search))
        ? "file:" + file + "::" + search
        : null;
  }
}
