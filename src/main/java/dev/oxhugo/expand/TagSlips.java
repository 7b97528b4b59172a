package dev.oxhugo.expand;

import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds exclude tags that are mistyped, or that stand where Org does not read them as tags. */
final class TagSlips {
  static final char WIDE_COLON = '\uff1a';
  private static final String NOEXPORT = "noexport";

  private final List<String> excluded;
  private final Problems problems;

  TagSlips(List<String> excluded, Problems problems) {
    this.excluded = excluded;
    this.problems = problems;
  }

  /** An exclude tag that stands in a title after a colon, as a word of its own. */
  @Nullable String mentionedTag(String title) {
    if (title.indexOf(':') >= 0 || title.indexOf(WIDE_COLON) >= 0) {
      for (String tag : excluded) {
        if (placeOf(tag, title) >= 0) {
          return tag;
        }
      }
    }
    return null;
  }

  /**
   * Where the tag starts, or -1. It needs a colon on both sides, or on one if it ends the title.
   */
  private static int placeOf(String tag, String title) {
    for (int at = title.lastIndexOf(tag); at > 0; at = title.lastIndexOf(tag, at - 1)) {
      int end = at + tag.length();
      String before = visible(title.substring(0, at)).replace(WIDE_COLON, ':');
      String after = visible(title.substring(end)).replace(WIDE_COLON, ':');
      boolean opened = before.endsWith(":") && !before.endsWith("::");
      boolean closed = after.startsWith(":");
      boolean ownWord = before.lastIndexOf(" :") >= before.lastIndexOf(' ');
      if ((opened && closed)
          || (opened && after.isBlank() && ownWord && before.contains(" :"))
          || (tag.equals(NOEXPORT) && before.endsWith(" ") && after.strip().equals(":"))) {
        return at;
      }
    }
    return -1;
  }

  void checkTitle(String title, Position at) {
    String tag = mentionedTag(title);
    if (tag == null) {
      int group = title.endsWith(":") ? title.lastIndexOf(" :") : -1;
      if (group >= 0) {
        for (String meant : Strings.words(title.substring(group).replace(':', ' '))) {
          checkSpelling(meant, at);
        }
      }
      return;
    }
    int place = placeOf(tag, title);
    int begin = place;
    while (begin > 0 && !Chars.isBlank(title.charAt(begin - 1))) {
      begin--;
    }
    String group = title.substring(begin);
    String word = Strings.words(group).get(0);
    if (word.contains("@@")
        || word.contains("=:")
        || word.contains("~:")
        || "\"'(\u201c\u2018`".indexOf(word.charAt(0)) >= 0) {
      return; // The heading is about the tag, or `oxhugo new` has marked it as text.
    }
    String rest = visible(group.substring(word.length())).strip();
    String problem = "Org does not see the tag `" + tag + "` here, because of ";
    if (!rest.isEmpty() && Chars.isAlnum(rest.codePointAt(0)) && !rest.endsWith(":")) {
      problems.warning(
          ProblemKind.EXCLUSION_SLIP,
          at.locate(),
          problem
              + "the words after it, so the heading is published; move it to the end of the line, or write =:"
              + tag
              + ":= if it is text");
    } else {
      problems.error(
          ProblemKind.EXCLUSION_SLIP, at.locate(), problem + obstacle(group, place - begin));
    }
  }

  /** What keeps the end of a title from being tags, and the remedy. */
  private static String obstacle(String group, int tagStart) {
    int colon = group.replace(WIDE_COLON, ':').indexOf(':');
    if (colon > 0 && colon < tagStart) {
      char before = group.charAt(colon - 1);
      return name(before) + " before the colon; type a plain space there";
    }
    for (int c : group.codePoints().toArray()) {
      if (!Chars.isAlnum(c) && "_@#%:".indexOf(c) < 0) {
        return name(c)
            + "; tags end the line, as in :one:two:, and hold only letters, digits and _@#%";
      }
    }
    return group.startsWith(":") && group.endsWith(":")
        ? "the space before the next tags; join them, as in :one:two:"
        : "a missing `:`; put one on each side of it";
  }

  void checkSpelling(String tag, Position at) {
    if (excluded.contains(tag)) {
      return;
    }
    if (tag.equals(NOEXPORT)) {
      problems.warning(
          ProblemKind.PRIVATE_DOUBT,
          at.locate(),
          "this is published, as the exclude tags were replaced and `noexport` is not among them; add it");
      return;
    }
    String bare = bare(tag);
    for (String meant : excluded) {
      if (bare.equals(bare(meant)) || (meant.equals(NOEXPORT) && Suggestions.isSlip(bare, meant))) {
        int odd =
            tag.codePoints()
                .filter(c -> !Chars.isAlnum(c) && meant.indexOf(c) < 0)
                .findFirst()
                .orElse(0);
        problems.error(
            ProblemKind.EXCLUSION_SLIP,
            at.locate(),
            "the tag `"
                + tag
                + "` is not the exclude tag `"
                + meant
                + "`"
                + (odd == 0 ? "" : ", because of " + name(odd))
                + "; correct it, or choose a tag less like it");
      }
    }
  }

  /** In lower case, and without the marks that a writer may think make no difference. */
  private static String bare(String tag) {
    char[] chars = tag.toCharArray();
    int kept = 0;
    for (char c : chars) {
      if (c != '_' && c != '-' && c != ',' && c != WIDE_COLON && !isOddBlank(c)) {
        chars[kept++] = c;
      }
    }
    return Strings.lower(kept == chars.length ? tag : new String(chars, 0, kept));
  }

  private static String visible(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (!isOddBlank(text.charAt(at))) {
        kept.append(text.charAt(at));
      }
    }
    return kept.toString();
  }

  /** Looks like a space, or like nothing, but is no plain space. */
  static boolean isOddBlank(int c) {
    return c == '\t' || CharacterNames.isInvisible(c);
  }

  static String name(int c) {
    if (c == ' ' || c == '\t') {
      return c == ' ' ? "the space" : "the tab";
    }
    return c < 0x7f || Chars.isAlnum(c)
        ? "the `" + Character.toString(c) + "`"
        : "the " + CharacterNames.of(c);
  }
}
