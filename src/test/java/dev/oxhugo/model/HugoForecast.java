package dev.oxhugo.model;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Tells from front matter which files Hugo will publish. {@link HugoBatch} holds it to Hugo. */
final class HugoForecast {
  private static final Pattern HOLD =
      Pattern.compile("(?m)^(draft = true|(date|publishDate) = 2999|expiryDate = 2001)");

  private HugoForecast() {}

  static boolean publishes(Snapshot site, String path) {
    if (!path.startsWith("content/")) {
      return path.startsWith("static/");
    }
    String page = Snapshot.isPage(path) ? site.files().get(path) : bundlePageOf(site, path);
    return !HOLD.matcher(frontMatter(page)).find();
  }

  /** The text of the leaf bundle's page that a file belongs to, or none. */
  private static String bundlePageOf(Snapshot site, String path) {
    for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      String page = site.files().get(path.substring(0, end) + "/index.md");
      if (page != null) {
        return page;
      }
    }
    return "";
  }

  static String frontMatter(String page) {
    return page.startsWith("+++") ? page.substring(0, page.indexOf("\n+++")) : "";
  }

  static Set<String> publishedWords(Snapshot site) {
    Set<String> words = new TreeSet<>();
    for (String path : site.files().keySet()) {
      if (publishes(site, path)) {
        words.addAll(site.wordsIn(path));
      }
    }
    return words;
  }
}
