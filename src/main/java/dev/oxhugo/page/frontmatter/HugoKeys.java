package dev.oxhugo.page.frontmatter;

import dev.oxhugo.text.Strings;
import java.util.Set;

/** The keys that mean something to Hugo itself. */
final class HugoKeys {
  private static final Set<String> RESERVED =
      Set.of(
          "_build",
          "aliases",
          "build",
          "cascade",
          "categories",
          "date",
          "description",
          "draft",
          "expirydate",
          "headless",
          "iscjklanguage",
          "keywords",
          "lastmod",
          "layout",
          "linktitle",
          "markup",
          "menu",
          "menus",
          "outputs",
          "publishdate",
          "resources",
          "series",
          "sitemap",
          "slug",
          "summary",
          "tags",
          "title",
          "translationkey",
          "type",
          "url",
          "weight");

  private static final Set<String> DATES =
      Set.of(
          "date",
          "expirydate",
          "lastmod",
          "modified",
          "pubdate",
          "publishdate",
          "published",
          "unpublishdate");
  private static final Set<String> TEXTS =
      Set.of("categories", "description", "linktitle", "summary", "tags", "title");

  private HugoKeys() {}

  static boolean isDate(String key) {
    return DATES.contains(Strings.lower(key));
  }

  /** Whether a lone value under the key is shown as text, whatever it looks like. */
  static boolean isText(String key) {
    return TEXTS.contains(Strings.lower(key));
  }

  /** Whether it cannot move under {@code params}. */
  static boolean isHugos(String key) {
    return RESERVED.contains(Strings.lower(key));
  }
}
