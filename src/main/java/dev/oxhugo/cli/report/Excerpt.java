package dev.oxhugo.cli.report;

import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.report.Location;
import dev.oxhugo.text.DisplayWidth;
import org.jspecify.annotations.Nullable;

/**
 * The part of a source line around a problem, fit to print.
 *
 * @param caret the columns on the screen before the problem's character
 */
record Excerpt(String text, int caret) {
  private static final int LONGEST = 100;
  private static final int KEPT_BEFORE = 40;

  /** Null if the location has no line, or lies beyond what is known of it. */
  static @Nullable Excerpt of(Location location) {
    String line = TerminalEscaper.line(location.lineText());
    int length = line.codePointCount(0, line.length());
    int column = location.column() - 1;
    if (line.isBlank() || column < 0 || column > length) {
      return null;
    }
    int start = Math.max(0, Math.min(column - KEPT_BEFORE, length - LONGEST));
    int end = Math.min(length, start + LONGEST);
    String before = (start > 0 ? "…" : "") + part(line, start, column);
    return new Excerpt(
        before + part(line, column, end) + (end < length ? "…" : ""), DisplayWidth.of(before));
  }

  private static String part(String line, int from, int to) {
    return line.substring(line.offsetByCodePoints(0, from), line.offsetByCodePoints(0, to));
  }
}
