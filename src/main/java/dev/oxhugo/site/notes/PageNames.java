package dev.oxhugo.site.notes;

import dev.oxhugo.site.anchor.Slugs;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The names that pages get from their titles. */
public final class PageNames {
  /** File systems allow 255, and extensions and backups need some. */
  private static final int MOST_BYTES = 200;

  /** Org reads the first as no name, and the others would take over the whole section. */
  private static final List<String> RESERVED = List.of("nil", "index", "_index");

  private PageNames() {}

  /** ox-hugo's slug, unless that could not name a page. */
  public static String of(String title) {
    String slug = Slugs.of(title, false);
    if (slug.isEmpty() || RESERVED.contains(slug)) {
      return (slug.isEmpty() ? "post" : slug) + "-" + Slugs.hash(title);
    }
    if (fits(slug)) {
      return slug;
    }
    String cut = slug.substring(0, Math.min(slug.length(), MOST_BYTES));
    while (!fits(cut) || Character.isHighSurrogate(cut.charAt(cut.length() - 1))) {
      cut = cut.substring(0, cut.length() - 1);
    }
    return cut.lastIndexOf('-') > 0 ? cut.substring(0, cut.lastIndexOf('-')) : cut;
  }

  /** Whether a name is neither empty, too long nor reserved. */
  public static boolean isUsable(String name) {
    return !name.isEmpty() && fits(name) && !RESERVED.contains(name);
  }

  private static boolean fits(String name) {
    return name.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES;
  }
}
