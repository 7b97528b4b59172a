package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Span;

/**
 * Where an element starts and how far it may go.
 *
 * @param begin the start of its affiliated keywords
 * @param line the start of the element itself
 * @param first the first character of that line after the indentation
 */
record ElementStart(int begin, Affiliated affiliated, int line, int first, int limit) {
  /** The span of an element whose own lines end at an offset. */
  Span spanTo(Buffer in, int end) {
    return in.span(begin, in.skipBlankLines(end, limit));
  }
}
