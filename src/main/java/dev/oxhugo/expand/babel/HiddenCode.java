package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.expand.splice.LineRanges;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/**
 * The text of the blocks and results that are not exported. Org deletes it before it parses a post,
 * so the paragraphs, lists or tables on its two sides may become one.
 */
public final class HiddenCode {
  private final Edits edits;
  private final String text;
  private final boolean tidied;
  private int lastEnd = -1;
  private boolean changesNeighbours;

  /** In a {@code tidied} region, Org has given sibling elements the same indentation. */
  public HiddenCode(Span region, boolean tidied) {
    this.tidied = tidied;
    this.edits = new Edits(region);
    this.text = region.source().text();
  }

  /** A block takes the blank lines after it along. */
  void addBlock(Element block, @Nullable Element next) {
    int begin = block.span().begin();
    lastEnd = nextText(block.span().end());
    if (tidied && next instanceof Paragraph && !BabelExports.isResults(next)) {
      edits.replace(Strings.skipBlanks(text, begin), Strings.skipBlanks(text, lastEnd), "");
    } else {
      edits.replace(begin, lastEnd, "");
    }
    changesNeighbours = true;
  }

  /** Results take the blank lines before them. {@code kept} is what Org leaves of them. */
  void addResults(Element results, @Nullable Element kept, @Nullable Element next) {
    Span span = results.span();
    if (kept != null) {
      edits.replace(span.begin(), kept.span().begin(), "");
    } else if (span.begin() == lastEnd) {
      addBlock(results, next);
    } else {
      int above = span.begin();
      while (above > 0 && Chars.isBlankOrNewline(text.charAt(above - 1))) {
        above--;
      }
      int begin = above == 0 ? 0 : Strings.lineEnd(text, above) + 1;
      edits.replace(
          Math.max(Math.max(begin, lastEnd), edits.begin()),
          LineRanges.withoutBlankEdges(span).end(),
          "");
    }
  }

  /**
   * Results that stand above their block have been passed by the time that they turn out hidden.
   */
  void addEarlierResults(Element results, @Nullable Element kept) {
    Span span = results.span();
    edits.replace(
        span.begin(),
        kept != null ? kept.span().begin() : LineRanges.withoutBlankEdges(span).end(),
        "");
    changesNeighbours = true;
  }

  /** The region without it, or null if dropping it from the tree is all the same. */
  public @Nullable Source rest() {
    return changesNeighbours ? edits.apply() : null;
  }

  private int nextText(int from) {
    int next = Strings.skipWhitespace(text, from);
    return next < text.length() ? Math.max(from, Strings.lineStart(text, next)) : next;
  }
}
