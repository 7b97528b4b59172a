package dev.oxhugo.site;

import dev.oxhugo.expand.NameIndex;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import dev.oxhugo.util.Once;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the links of a notebook name, read from its text alone. It tells which headings need an
 * anchor without expanding any other post. A link in code counts too, which only costs an unused
 * anchor.
 */
final class LinkMentions {
  private final Map<Notebook, Once<Set<String>>> byNotebook = new ConcurrentHashMap<>();

  private LinkMentions() {}

  /** Whether a link anywhere around a post names one of its headings. */
  static boolean name(Post post, Heading heading) {
    Set<String> mentions = around(post);
    String title = heading.rawTitle();
    if (name(post, "*" + title)
        || name(post, title)
        || name(post, "#" + heading.property("CUSTOM_ID"))) {
      return true;
    }
    return heading.property("ID") != null
        && (mentions.contains(key("", "id:" + heading.property("ID")))
            || mentions.contains(key("", "roam:" + title)));
  }

  /** Whether a link searches a post's file for some words. */
  static boolean name(Post post, String search) {
    Set<String> mentions = around(post);
    return mentions.contains(key(FileNames.name(post.file().path()), search))
        || mentions.contains(key("", search));
  }

  private static Set<String> around(Post post) {
    Notebook notebook = post.project().notebookOf(post.file());
    return post.project()
        .shared(LinkMentions.class, unused -> new LinkMentions())
        .byNotebook
        .computeIfAbsent(notebook, unused -> new Once<>())
        .get(() -> scan(notebook));
  }

  private static Set<String> scan(Notebook notebook) {
    Set<String> mentions = new HashSet<>();
    for (PostFile file : notebook.files()) {
      String text = file.file().source().text();
      String own = FileNames.name(file.file().path());
      int close = 0;
      for (int open : file.file().document().landmarks().localLinks()) {
        if (open >= close) {
          close = text.indexOf(']', open);
          if (close < 0) {
            break;
          }
          mentions.add(mention(text.substring(open + 2, close), own));
        }
      }
    }
    return mentions;
  }

  /** A note that is named by an id may be any file. */
  private static String mention(String target, String ownFile) {
    boolean byName =
        target.startsWith("id:") || target.startsWith("roam:") || target.startsWith("denote:");
    int search = target.indexOf("::");
    if (search < 0) {
      return key(byName ? "" : ownFile, target);
    }
    String file =
        FileNames.lastPart(
            target.substring(target.startsWith("file:") ? "file:".length() : 0, search));
    return key(byName ? "" : file, Urls.decode(target.substring(search + 2)));
  }

  private static String key(String file, String search) {
    return Strings.lower(file + "::" + Strings.collapse(NameIndex.withoutCookies(search)));
  }
}
