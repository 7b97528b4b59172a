package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;

/**
 * Escapes what is prose in Org but would start a block in Markdown, such as {@code 1)} or {@code
 * ===}.
 */
final class LineStarts {
  /** From this indentation on, a line continues a paragraph or is code, whatever it starts with. */
  private static final int CODE_INDENT = 4;

  private static final int MOST_DIGITS = 9;
  private static final int MOST_HASHES = 6;

  private LineStarts() {}

  /**
   * @param objects what the text was rendered from; the lines of a snippet are meant as Markdown
   * @param afterBullet whether the text follows a bullet on its first line
   */
  static String escape(String text, List<Inline> objects, boolean afterBullet) {
    StringBuilder out = null;
    int copied = 0;
    for (int line = 0; line < text.length(); ) {
      int end = Strings.lineEnd(text, line);
      int first = Strings.skipBlanks(text, line);
      if (line == 0 && first >= CODE_INDENT) {
        return escape(text.substring(first), objects, afterBullet);
      }
      int marker =
          first < end && first - line < CODE_INDENT
              ? marker(text, first, end, line == 0, afterBullet)
              : -1;
      if (marker >= 0 && !isSnippet(text.substring(first, end), objects)) {
        out = out == null ? new StringBuilder() : out;
        // A backslash would keep Hugo from making a dash of two or three hyphens.
        boolean dash = line > 0 && text.startsWith("--", marker);
        out.append(text, copied, marker).append(dash ? " ".repeat(CODE_INDENT) : "\\");
        copied = marker;
      }
      line = end + 1;
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  /** The offset of the character that makes a line the start of a block, or -1. */
  private static int marker(String text, int at, int end, boolean opening, boolean afterBullet) {
    char c = text.charAt(at);
    if (Chars.isDigit(c)) {
      int dot = Strings.skipDigits(text, at);
      boolean item =
          dot < end
              && dot - at <= MOST_DIGITS
              && ".)".indexOf(text.charAt(dot)) >= 0
              && endsWord(text, dot + 1)
              && (opening || Strings.leadingNumber(text, at) == 1);
      return item ? dot : -1;
    }
    if (c == '[') {
      return definitionColon(text, at, end, opening);
    }
    boolean starts =
        switch (c) {
          case '+' -> endsWord(text, at + 1);
          case ':' -> !opening && (endsWord(text, at + 1) || isTableRule(text, at, end));
          case '|' -> !opening && isTableRule(text, at, end);
          // A paragraph of three hyphens stays the rule that its writer means.
          case '-' ->
              endsWord(text, at + 1) || ((!opening || afterBullet) && isTableRule(text, at, end));
          case '=' -> !opening && consistsOf("=", text, at, end);
          case '~' -> text.startsWith("~~~", at);
          case '_' -> text.startsWith("___", at) && consistsOf("_", text, at, end);
          case '#' -> {
            int hashes = 1;
            while (text.startsWith("#", at + hashes)) {
              hashes++;
            }
            yield hashes <= MOST_HASHES && endsWord(text, at + hashes);
          }
          default -> false;
        };
    return starts ? at : -1;
  }

  /** Markdown shows nothing for {@code [label]: address}, or for a footnote mark and a colon. */
  private static int definitionColon(String text, int at, int end, boolean opening) {
    int close = at;
    while (close < end && text.charAt(close) != ']') {
      close++;
    }
    if (!text.startsWith("]:", close)) {
      return -1;
    }
    List<String> words = Strings.words(text.substring(close + 2, end));
    boolean address = words.size() < 2 || "\"'(".indexOf(words.get(1).charAt(0)) >= 0;
    return text.startsWith("[^", at) || (opening && address) ? close + 1 : -1;
  }

  /** Also true of the hyphens that underline a heading. */
  private static boolean isTableRule(String text, int at, int end) {
    return consistsOf("-|:", text, at, end) && text.lastIndexOf('-', end) >= at;
  }

  private static boolean consistsOf(String characters, String text, int from, int to) {
    int at = from;
    while (at < to
        && (characters.indexOf(text.charAt(at)) >= 0 || Chars.isBlank(text.charAt(at)))) {
      at++;
    }
    return at == to;
  }

  private static boolean endsWord(String text, int at) {
    return at >= text.length() || Chars.isBlankOrNewline(text.charAt(at));
  }

  private static boolean isSnippet(String line, List<Inline> objects) {
    for (ExportSnippet snippet : Nodes.collect(objects, ExportSnippet.class)) {
      for (String own : Strings.split(snippet.value(), '\n')) {
        if (!own.isBlank() && line.startsWith(own.strip())) {
          return true;
        }
      }
    }
    return false;
  }
}
