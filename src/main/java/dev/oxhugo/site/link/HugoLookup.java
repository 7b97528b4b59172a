package dev.oxhugo.site.link;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;

/**
 * Tells whether a short {@code relref} finds a page, in Hugo 0.111 and in current Hugo alike. Hugo
 * looks beside the linking page, then from the root, and then, for a bare name, among the names of
 * all pages, sections and terms, where it must be the only one.
 */
final class HugoLookup {
  private HugoLookup() {}

  static boolean finds(Post from, String ref, Post target) {
    PagePath start = from.path();
    String wanted = pathOf(target);
    String key = keyOf(ref, from);
    boolean leaf = start.isIndex() && !start.name().startsWith("_");
    String beside =
        below(leaf && !ref.startsWith("../") ? start.folder() + "/.." : start.folder(), key);
    // Current Hugo finds a name that ends in a language only among all names.
    boolean byPath = !ref.contains(".") || ref.endsWith(".md");
    if (ref.startsWith("/") || (byPath && wanted.equals(beside))) {
      // Without an extension, current Hugo does not go up from a leaf bundle as 0.111 does.
      return ref.startsWith("/")
          ? wanted.equals(below("", key))
          : !leaf || !ref.startsWith("../") || ref.endsWith(".md");
    }
    if (ref.startsWith(".")) {
      return false;
    }
    SitePages pages = LinkIndexes.pagesAround(from);
    String language = Languages.of(from);
    if (!wanted.equals(beside) && pages.hasPath(beside, language)) {
      return false;
    }
    if (wanted.equals(below("", key)) && byPath) {
      return true;
    }
    return !ref.contains("/")
        && wanted.endsWith("/" + key)
        && pages.pathsNamed(key, language).size() == 1
        && !pages.mayHaveForeignTerm(key);
  }

  /**
   * The path by which Hugo knows a page: without its extension, its language, or an index's name.
   */
  static String pathOf(Post post) {
    return below("", keyOf(post.path().fullRef(), post));
  }

  /**
   * A file's name or a reference as Hugo compares it. Whatever follows the last dot is an extension
   * to it.
   */
  static String keyOf(String ref, Post inSite) {
    HugoConfig config = inSite.path().site().config();
    String key =
        config.withoutLanguageSuffix(
            FileNames.withoutExtension(normalized(ref)), inSite.project().problems());
    return key.endsWith("/index") || key.endsWith("/_index")
        ? key.substring(0, key.lastIndexOf('/'))
        : key;
  }

  static String normalized(String name) {
    return Strings.lower(name).replace(' ', '-');
  }

  /** A path from a folder, with a slash before each part; "" is the home page. */
  static String below(String folder, String path) {
    String joined = folder.isEmpty() ? path : normalized(folder) + "/" + path;
    if (joined.indexOf('.') < 0
        && !joined.endsWith("/")
        && !joined.isEmpty()
        && !joined.contains("//")) {
      return joined.startsWith("/") ? joined : "/".concat(joined);
    }
    StringBuilder out = new StringBuilder();
    for (String part : Strings.split(joined, '/')) {
      if (part.equals("..")) {
        out.setLength(Math.max(0, out.lastIndexOf("/")));
      } else if (!part.isEmpty() && !part.equals(".")) {
        out.append('/').append(part);
      }
    }
    return out.toString();
  }
}
