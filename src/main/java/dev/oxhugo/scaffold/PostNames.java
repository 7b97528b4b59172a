package dev.oxhugo.scaffold;

import dev.oxhugo.site.anchor.Slugs;
import dev.oxhugo.text.Chars;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The names of new posts. */
final class PostNames {
  /** File systems allow 255, and extensions and backups need some. */
  private static final int MOST_BYTES = 200;

  /** Org reads the first as no name, and the others would take over the whole section. */
  private static final List<String> RESERVED = List.of("nil", "index", "_index");

  private PostNames() {}

  /** ox-hugo's slug, unless that could not name a page. */
  static String of(String title) {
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

  static String checked(String name) {
    if (name.isEmpty()
        || !fits(name)
        || RESERVED.contains(name)
        || !name.codePoints().allMatch(c -> Chars.isAlnum(c) || c == '-' || c == '_')) {
      throw new ScaffoldException(
          "`"
              + name
              + "` cannot name a post; use up to 200 bytes of letters, digits, - and _, other than"
              + " nil, index and _index");
    }
    return name;
  }

  private static boolean fits(String name) {
    return name.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES;
  }
}
