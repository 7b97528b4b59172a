package dev.oxhugo.export;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the address at which Hugo serves a page, without the site's base or a language. */
final class PageAddresses {
  private static final Pattern TOKEN = Pattern.compile(":([a-z]+)");

  private final Post post;

  /** For pages in the site and the language of a post. */
  PageAddresses(Post post) {
    this.post = post;
  }

  /** Null if the site's {@code permalinks} use a token that is not known here. */
  @Nullable String of(String pathInContent, WrittenPage page) {
    if (!page.value("url").isEmpty()) {
      return tidy(page.value("url"));
    }
    HugoConfig config = post.path().site().config();
    List<String> folders = Strings.split(FileNames.withoutExtension(pathInContent), '/');
    String name = folders.remove(folders.size() - 1);
    if (name.startsWith("index.")
        || name.startsWith("_index.")
        || config.hasLanguage(FileNames.extension(name), new Problems())) {
      name = FileNames.withoutExtension(name);
    }
    if (name.equals("_index") || (name.equals("index") && folders.isEmpty())) {
      return tidy(urlize(String.join("/", folders)));
    }
    name = name.equals("index") ? folders.remove(folders.size() - 1) : name;
    String pattern =
        config
            .permalink(folders.isEmpty() ? "/" : folders.get(0), new Problems())
            .orElse("/:sections/:slugorfilename/");
    StringBuilder address = new StringBuilder();
    Matcher token = TOKEN.matcher(pattern);
    while (token.find()) {
      String value = valueOf(token.group(1), folders, name, page);
      if (value == null) {
        return null;
      }
      token.appendReplacement(address, Matcher.quoteReplacement(urlize(value)));
    }
    return tidy(token.appendTail(address).toString());
  }

  private static @Nullable String valueOf(
      String token, List<String> folders, String name, WrittenPage page) {
    String slug = page.value("slug");
    String date = page.value("date");
    boolean dated = date.length() >= "2024-03-05".length();
    return switch (token) {
      case "year" -> dated ? date.substring(0, 4) : null;
      case "month" -> dated ? date.substring(5, 7) : null;
      case "day" -> dated ? date.substring(8, 10) : null;
      case "section" -> folders.isEmpty() ? "" : folders.get(0);
      case "sections" -> String.join("/", folders);
      case "title" -> page.value("title");
      case "slug" -> slug.isEmpty() ? page.value("title") : slug;
      case "filename", "contentbasename" -> name;
      case "slugorfilename", "slugorcontentbasename" -> slug.isEmpty() ? name : slug;
      default -> null;
    };
  }

  /** As Hugo makes a path: lower case, hyphens for blanks, and little punctuation. */
  private static String urlize(String text) {
    return Strings.lower(UnicodeNames.composed(text))
        .replaceAll("[^\\p{L}\\p{M}\\p{N}\\s./_#+~@-]", "")
        .strip()
        .replaceAll("[\\s-]*\\s[\\s-]*", "-");
  }

  /** With a slash at the start, and at the end unless it names a file. */
  static String tidy(String address) {
    return ("/" + address + (address.endsWith(".html") ? "" : "/")).replaceAll("/+", "/");
  }
}
