package dev.oxhugo.scaffold;

import dev.oxhugo.site.notes.PageNames;
import dev.oxhugo.text.Chars;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a new post.
 *
 * @param language such as the {@code de} of {@code rye.de.md}, or ""
 */
record DraftName(String stem, String language) {
  private static final Pattern PARTS =
      Pattern.compile("(.*?)(?:\\.(?!md$)([a-z]{2,3}(?:-[A-Za-z0-9]+)*))?(?:\\.md)?");

  static DraftName ofTitle(String title) {
    return new DraftName(PageNames.of(title), "");
  }

  /** Reads the value of {@code --name}. */
  static DraftName parse(String given) {
    Matcher parts = PARTS.matcher(given);
    if (!parts.matches()
        || !PageNames.isUsable(parts.group(1))
        || !parts.group(1).codePoints().allMatch(c -> Chars.isAlnum(c) || c == '-' || c == '_')) {
      throw new ScaffoldException(
          "`"
              + given
              + "` cannot name a post; use up to 200 bytes of letters, digits, - and _, other than"
              + " nil, index and _index, and end a translation's name like .de.md");
    }
    return new DraftName(parts.group(1), parts.group(2) == null ? "" : parts.group(2));
  }

  /** That of the page's file, or of an Org file for it, without the extension. */
  String ofFile() {
    return language.isEmpty() ? stem : stem + "." + language;
  }

  /** The {@code EXPORT_FILE_NAME}, which needs {@code .md} to keep a language. */
  String exported(boolean bundle) {
    return (bundle ? "index" : stem) + (language.isEmpty() ? "" : "." + language + ".md");
  }
}
