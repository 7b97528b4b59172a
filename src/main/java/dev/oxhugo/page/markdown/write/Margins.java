package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;

/** The text of a page so far. It puts the margins of the open quotes and items before each line. */
final class Margins {
  private final StringBuilder out = new StringBuilder(1024);
  private final boolean tidy;
  private String margin = "";

  /** With {@code tidy}, no line ends in blanks unless it is written to keep them. */
  Margins(boolean tidy) {
    this.tidy = tidy;
  }

  boolean isIndented() {
    return !margin.isEmpty();
  }

  /** Writes the marker of a quote or item. Returns the margin that {@link #close} must be given. */
  String open(String marker, String below) {
    String outer = margin;
    out.append(marker);
    margin = outer.concat(below);
    return outer;
  }

  void close(String outer) {
    margin = outer;
  }

  void write(String text, boolean keepBlanks) {
    boolean trims = tidy && !keepBlanks;
    int copied = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (isIndented() || (trims && (end == 0 || isTrailing(text.charAt(end - 1))))) {
        out.append(text.substring(copied, end));
        endLine(trims);
        out.append(margin);
        copied = end + 1;
      }
    }
    out.append(text.substring(copied));
  }

  /** Ends the line, and starts another after some blank ones. */
  void newLine(int blankLines) {
    for (int line = 0; line <= blankLines; line++) {
      endLine(tidy);
      out.append(margin);
    }
  }

  void lazyLine() {
    endLine(tidy);
  }

  /** All lines, each with its line feed. */
  String finish() {
    if (!out.isEmpty()) {
      endLine(tidy);
    }
    return out.toString();
  }

  private void endLine(boolean trims) {
    int length = out.length();
    while (trims && length > 0 && isTrailing(out.charAt(length - 1))) {
      length--;
    }
    out.setLength(length);
    out.append('\n');
  }

  private static boolean isTrailing(char c) {
    return c != '\n' && c != '\f' && Chars.isSpace(c);
  }
}
