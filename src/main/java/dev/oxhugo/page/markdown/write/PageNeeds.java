package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a page asks of the site that is to show it. */
public final class PageNeeds {
  private final SortedSet<String> languages = new TreeSet<>();

  /** The author's own markup and our shortcodes in order, with a tag wherever we wrote any. */
  private final StringBuilder markup = new StringBuilder();

  private boolean math;
  private boolean tagNoted;
  private boolean divided;

  public boolean hasMath() {
    return math;
  }

  /** The languages of the code blocks. */
  public SortedSet<String> languages() {
    return Collections.unmodifiableSortedSet(languages);
  }

  /**
   * Whether a word is a block's language, or stands in a shortcode's name or the author's markup.
   */
  public boolean mentions(String word) {
    return languages.contains(word) || markup.indexOf(word) >= 0;
  }

  /** The names of the shortcodes that Hugo will run. */
  public SortedSet<String> shortcodes() {
    SortedSet<String> names = new TreeSet<>();
    String text = markup.toString();
    for (int open = Shortcodes.opening(text, 0);
        open >= 0;
        open = Shortcodes.opening(text, open + 3)) {
      String name = nameAt(text, open);
      if (!name.isEmpty() && !name.startsWith("/")) {
        names.add(name);
      }
    }
    return names;
  }

  /** Whether there is a tag outside code, comments and the shortcodes that take HTML. */
  public boolean hasHtml() {
    String text = markup.toString();
    Set<String> unclosed = new HashSet<>();
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (c == '`') {
        int end = at;
        while (text.startsWith("`", end)) {
          end++;
        }
        at = past(text, text.substring(at, end), end, unclosed);
      } else if (c == '{' && text.startsWith("{{<", at)) {
        at = past(text, "{{< /" + nameAt(text, at) + " ", at + 3, unclosed);
      } else if (c == '<' && isTag(text, at)) {
        return true;
      } else {
        at += c == '\\' ? 2 : 1;
      }
    }
    return false;
  }

  /** Whether the summary has ended, after which Hugo leaves a divider in code alone. */
  boolean isDivided() {
    return divided;
  }

  void noteMath(Piece.Tex tex) {
    math |= tex.form() != Piece.Tex.Form.COMMAND;
  }

  void noteLanguage(String language) {
    languages.add(language);
  }

  void noteTag() {
    markup.append(tagNoted ? "" : "<b>");
    tagNoted = true;
  }

  void noteShortcode(String name, boolean markdown) {
    noteRaw(Shortcodes.call(name, markdown, List.of()));
  }

  void noteRaw(String text) {
    markup.append(text).append('\n');
    tagNoted = false;
    divided |= text.contains(Fences.DIVIDER);
  }

  private static String nameAt(String text, int open) {
    int start = Strings.skipWhitespace(text, open + 3);
    int end = start;
    while (end < text.length()
        && (Chars.isAlnum(text.charAt(end)) || "-_/.".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return text.substring(start, end);
  }

  private static int past(String text, String closer, int from, Set<String> unclosed) {
    int close = unclosed.contains(closer) ? -1 : text.indexOf(closer, from);
    if (close < 0) {
      unclosed.add(closer);
    }
    return close < 0 ? from : close + closer.length();
  }

  private static boolean isTag(String text, int open) {
    int end = HtmlSyntax.nameEnd(text, open + 1);
    return end > open + 1
        && Chars.isAsciiLetter(text.charAt(open + 1))
        && !text.startsWith("](", open - 2)
        && (end == text.length() || " \n/>".indexOf(text.charAt(end)) >= 0);
  }
}
