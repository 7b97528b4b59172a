package dev.oxhugo.expand.splice;

import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;

/** Narrows a stretch of text by lines. */
public final class LineRanges {
  private LineRanges() {}

  /**
   * The lines of a file that a range such as {@code 5-10}, {@code -10} or {@code 5-} names.
   *
   * @param inclusive whether the line with the second number is among them
   */
  public static Span select(Span span, String range, boolean inclusive) {
    int dash = range.indexOf('-');
    if (dash < 0) {
      return span;
    }
    int first = Strings.leadingNumber(range, 0);
    int last = Strings.leadingNumber(range, dash + 1);
    FileSource file = (FileSource) span.source();
    int begin = skipLines(file, span, first - 1);
    if (last == 0) {
      return new Span(file, begin, span.end());
    }
    return new Span(
        file, begin, Math.max(begin, skipLines(file, span, inclusive ? last : last - 1)));
  }

  public static Span withoutBlankEdges(Span span) {
    String text = span.source().text();
    int first = Strings.skipWhitespace(text, span.begin());
    if (first >= span.end()) {
      return new Span(span.source(), span.begin(), span.begin());
    }
    int last = span.end();
    while (Chars.isBlankOrNewline(text.charAt(last - 1))) {
      last--;
    }
    return new Span(
        span.source(),
        Math.max(span.begin(), Strings.lineStart(text, first)),
        Math.min(span.end(), Strings.lineEnd(text, last) + 1));
  }

  private static int skipLines(FileSource file, Span span, int count) {
    return count <= 0
        ? span.begin()
        : Math.min(file.lineStartBelow(span.begin(), count), span.end());
  }
}
