package dev.oxhugo.scaffold;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Tidies text from a command line or a web page. */
public final class PlainText {
  private PlainText() {}

  /** The text with one space for each run of spaces, line ends and control characters. */
  public static String line(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> out.appendCodePoint(isGap(c) ? ' ' : c));
    return Strings.collapse(out.toString());
  }

  /** Each run of lines between blank ones, with every line tidied. */
  static List<String> paragraphs(String text) {
    List<String> paragraphs = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (String raw : (text + "\n\n\n").lines().toList()) {
      String line = line(raw);
      if (!line.isEmpty()) {
        lines.add(line);
      } else if (!lines.isEmpty()) {
        paragraphs.add(String.join("\n", lines));
        lines.clear();
      }
    }
    return paragraphs;
  }

  /** The no-break space is among these because web pages are full of it and nobody sees it. */
  private static boolean isGap(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xA0
        || c == 0x2028
        || c == 0x2029
        || c == 0xFEFF;
  }
}
