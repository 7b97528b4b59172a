package dev.oxhugo.page.frontmatter;

import dev.oxhugo.text.Strings;
import java.util.Set;

/** The keys that mean something to Hugo itself, and so cannot move under {@code params}. */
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

  private HugoKeys() {}

  static boolean isHugos(String key) {
    return RESERVED.contains(Strings.lower(key));
  }
}
