package dev.oxhugo.page.markdown.block;

import dev.oxhugo.text.Chars;

/**
 * Lets a special block run into the text around it. The block cannot see how its neighbours will be
 * indented or quoted, so it marks its edges, and the joints are closed once the body is laid out.
 */
public final class Joints {
  static final String BEFORE = "<!-- trim-pre -->";
  static final String AFTER = "<!-- trim-post -->";

  private Joints() {}

  public static String close(String text) {
    return text.contains("<!-- trim-p") ? closeAfter(closeBefore(text)) : text;
  }

  private static String closeBefore(String text) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int mark = text.indexOf(BEFORE); mark >= 0; mark = text.indexOf(BEFORE, at)) {
      int end = mark;
      for (int line = quoteLineBefore(text, end, at);
          line >= 0;
          line = quoteLineBefore(text, end, at)) {
        end = line;
      }
      out.append(text, at, backOverSpace(text, end, at)).append('\n');
      at = mark + BEFORE.length();
    }
    return out.append(text, at, text.length()).toString();
  }

  /** The line feed before a line that so far holds only a quote mark, or -1. */
  private static int quoteLineBefore(String text, int end, int floor) {
    if (end - 2 < floor || !text.startsWith("> ", end - 2)) {
      return -1;
    }
    int newline = text.indexOf('\n', backOverSpace(text, end - 2, floor));
    return newline < end - 2 ? newline : -1;
  }

  private static String closeAfter(String text) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int mark = text.indexOf(AFTER); mark >= 0; mark = text.indexOf(AFTER, at)) {
      int gap = mark + AFTER.length();
      int end = gap;
      while (end < text.length() && (Chars.isSpace(text.charAt(end)) || text.charAt(end) == '>')) {
        end++;
      }
      // A list, a heading or a code fence has to start its own line.
      boolean block = end == text.length() || "-#`".indexOf(text.charAt(end)) >= 0;
      out.append(text, at, mark).append(end > gap ? " " : "");
      at = block && end > gap ? end - 1 : end;
    }
    return out.append(text, at, text.length()).toString();
  }

  private static int backOverSpace(String text, int from, int floor) {
    int at = from;
    while (at > floor && Chars.isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
