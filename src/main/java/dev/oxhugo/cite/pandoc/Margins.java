package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Strings;

/** The indentation, quote marks and bullets at the start of a line of Markdown. */
final class Margins {
  private Margins() {}

  static int end(String line) {
    int at = 0;
    while (at < line.length()) {
      int digits = Strings.skipDigits(line, at);
      if (digits > at && line.startsWith(". ", digits)) {
        at = digits + 1;
      } else if (" >".indexOf(line.charAt(at)) >= 0 || line.startsWith("- ", at)) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** The margin of the lines below one with this margin. */
  static String below(String margin) {
    StringBuilder out = new StringBuilder();
    margin.chars().forEach(c -> out.append(c == '>' ? '>' : ' '));
    return out.toString();
  }
}
