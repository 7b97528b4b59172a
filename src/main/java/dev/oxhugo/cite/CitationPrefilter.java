package dev.oxhugo.cite;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/** Tells from its text, without a walk over its tree, that a post has no citation. */
final class CitationPrefilter {
  /** Longer than {@code cite/noauthor/bare-caps-full} and than any command of org-ref. */
  private static final int LONGEST_WORD = 40;

  // The last search for a colon, which may have run on past its span and then serves the next.
  private @Nullable Source searched;
  private int searchedFrom;
  private int colon;

  private CitationPrefilter() {}

  static boolean mayCite(Content content) {
    CitationPrefilter filter = new CitationPrefilter();
    for (Element element : content.body()) {
      if (filter.mayCite(element.span())) {
        return true;
      }
    }
    for (Node footnote : content.footnotes().values()) {
      if (filter.mayCite(footnote.span())) {
        return true;
      }
    }
    return false;
  }

  private boolean mayCite(Span span) {
    Source source = span.source();
    for (int at = nextColon(source, span.begin());
        at < span.end();
        at = nextColon(source, at + 1)) {
      if (endsCitingWord(source.text(), Math.max(span.begin(), at - LONGEST_WORD), at)) {
        return true;
      }
    }
    return false;
  }

  private int nextColon(Source source, int from) {
    if (source != searched || from < searchedFrom || from > colon) {
      int found = source.text().indexOf(':', from);
      searched = source;
      searchedFrom = from;
      colon = found < 0 ? source.text().length() : found;
    }
    return colon;
  }

  private static boolean endsCitingWord(String text, int floor, int end) {
    for (int at = end - 1; at >= floor; at--) {
      char c = text.charAt(at);
      if (c <= ' ' || c == ':') {
        break;
      }
      if (((c == 'c' || c == 'C') && Strings.startsWithIgnoreCase(text, at, "cite"))
          || ((c == 'b' || c == 'B') && Strings.startsWithIgnoreCase(text, at, "bibliography"))
          || (c == 'b' && text.startsWith("bibentry", at))) {
        return true;
      }
    }
    return false;
  }
}
