package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.report.Location;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the signs that a file without subtree posts was written to hold some. */
final class SubtreeSigns {
  /** Properties that only the heading of a post, or one above posts, has a use for. */
  private static final List<String> OF_POSTS =
      List.of(
          "EXPORT_FILE_NAME",
          "EXPORT_HUGO_BUNDLE",
          "EXPORT_HUGO_SECTION",
          "EXPORT_HUGO_SECTION*",
          "EXPORT_HUGO_SECTION_FRAG");

  private SubtreeSigns() {}

  /** Whether the writer names the file's own page, in its preamble or a setup file. */
  static boolean isDeclaredWhole(Post post) {
    Assignment name = post.options().first("EXPORT_FILE_NAME");
    return name != null && !name.value().isEmpty() && !isUnderHeading(name, post.file());
  }

  /** The first sign as a clause for a message, or null. */
  static @Nullable String in(Post post) {
    OrgFile file = post.file();
    Location slip = MisplacedPropertyCheck.firstSlip(file);
    if (slip != null) {
      return "line " + slip.line() + " seems meant to make a heading a post";
    }
    for (int offset : file.document().landmarks().exportProperties()) {
      Entry entry = file.entryAt(offset);
      Headline headline = entry.headline();
      if (headline == null || RoamNodes.isMarked(headline, post.options().settings())) {
        continue;
      }
      for (NodeProperty property : entry.properties()) {
        if (OF_POSTS.contains(Strings.upper(property.key()))) {
          return "line "
              + property.span().locate().line()
              + " gives a heading "
              + property.key()
              + ", as if for subtree posts";
        }
      }
    }
    Assignment name = post.options().first("EXPORT_FILE_NAME");
    Assignment title = file.keywords().first("TITLE");
    if (name != null && isUnderHeading(name, file)) {
      // Some writers keep all of a file's keywords under one heading.
      boolean gathered =
          ExportRules.excludes(file.entryAt(name.at().offset()), post.options())
              || (title != null && isUnderHeading(title, file));
      return gathered
          ? null
          : "line " + name.at().locate().line() + " seems meant to make a heading a post";
    }
    String base = Strings.lower(FileNames.base(FileNames.name(file.path())));
    if (base.equals("all-posts") || base.equals("all_posts")) {
      return "its name is that of a file of subtree posts";
    }
    return heldSubtreePosts(post) ? "it held subtree posts at an earlier export" : null;
  }

  /** Never where nodes are posts, since a file may then have pages beside its own. */
  static boolean heldSubtreePosts(Post post) {
    OrgFile file = post.file();
    Site site = post.project().siteFor(file, post.options().settings());
    return site != null
        && !RoamNodes.apply(post.options().settings())
        && ExportHistory.of(post.project())
            .heldSubtreePosts(
                site.folder(), file.path(), String.join(" ", file.keywords().values("TITLE")));
  }

  private static boolean isUnderHeading(Assignment keyword, OrgFile file) {
    return keyword.at().source() == file.source()
        && file.entryAt(keyword.at().offset()).headline() != null;
  }
}
