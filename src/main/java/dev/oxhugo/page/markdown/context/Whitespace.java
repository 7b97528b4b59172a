package dev.oxhugo.page.markdown.context;

import dev.oxhugo.text.Chars;
import java.util.ArrayList;
import java.util.List;

/** The rules for blank space around and within rendered text. */
public final class Whitespace {
  private Whitespace() {}

  /** The length of a text without its blank last lines and its final line feed. */
  public static int lengthWithoutBlankEnd(CharSequence text) {
    int length = text.length();
    for (int at = length - 1; at >= 0; at--) {
      char c = text.charAt(at);
      if (c == '\n') {
        length = at;
      } else if (!Chars.isBlank(c)) {
        break;
      }
    }
    return length;
  }

  /** Removes white space from the end of each line, and blank lines from the end of the text. */
  public static String withoutTrailing(String text) {
    List<String> kept = new ArrayList<>();
    int visible = text.length();
    while (visible > 0
        && (text.charAt(visible - 1) == '\n' || isTrailing(text.charAt(visible - 1)))) {
      visible--;
    }
    int copied = 0;
    for (int end = text.indexOf('\n');
        end >= 0 && end < visible;
        end = text.indexOf('\n', end + 1)) {
      int last = end;
      while (last > 0 && isTrailing(text.charAt(last - 1))) {
        last--;
      }
      if (last < end) {
        kept.add(text.substring(copied, last));
        copied = end;
      }
    }
    if (copied == 0 && text.startsWith("\n", visible)) {
      return text.substring(0, visible + 1);
    }
    kept.add(text.substring(copied, visible));
    kept.add(text.indexOf('\n', visible) < 0 ? "" : "\n");
    return String.join("", kept);
  }

  private static boolean isTrailing(char c) {
    return c != '\n' && c != '\f' && Chars.isSpace(c);
  }

  public static boolean isHorizontal(char c) {
    return c == ' '
        || c == '\t'
        || (c >= 0xA0 && Character.getType(c) == Character.SPACE_SEPARATOR);
  }

  /** Joins lines that end and start outside ASCII, where a line break would show as a space. */
  public static String joinWideLines(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    int free = 0;
    for (int newline = text.indexOf('\n');
        newline >= 0;
        newline = text.indexOf('\n', newline + 1)) {
      int before = newline;
      while (before > free && isHorizontal(text.charAt(before - 1))) {
        before--;
      }
      int after = newline + 1;
      while (after < text.length() && isHorizontal(text.charAt(after))) {
        after++;
      }
      if (before > free
          && after < text.length()
          && text.charAt(before - 1) >= 0x80
          && text.charAt(after) >= 0x80
          && !(isSpacedLetter(text.charAt(before - 1)) && isSpacedLetter(text.charAt(after)))) {
        out.append(text, copied, before);
        copied = after;
        free = after + Character.charCount(text.codePointAt(after));
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** Cyrillic, Greek and accented letters are outside ASCII too, but their words need the space. */
  private static boolean isSpacedLetter(char c) {
    return c < 0x2E80 && Character.isLetter(c);
  }
}
