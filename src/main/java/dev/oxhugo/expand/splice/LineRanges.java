package dev.oxhugo.expand.splice;

import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;

/** Narrows a stretch of text by lines. */
public final class LineRanges {
  private LineRanges() {}

  /**
   * The lines that a range such as {@code 5-10}, {@code -10} or {@code 5-} names.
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
    int begin = skipLines(span, first - 1);
    return new Span(
        span.source(),
        begin,
        last == 0 ? span.end() : Math.max(begin, skipLines(span, inclusive ? last : last - 1)));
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

  private static int skipLines(Span span, int count) {
    int at = span.begin();
    for (int i = 0; i < count && at < span.end(); i++) {
      at = Strings.lineEnd(span.source().text(), at) + 1;
    }
    return Math.min(at, span.end());
  }
}
