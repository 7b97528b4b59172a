package dev.oxhugo.cite;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Strings;

/** Tells from its text, without a walk over its tree, that a post has no citation. */
final class CitationPrefilter {
  /** Longer than {@code cite/noauthor/bare-caps-full} and than any command of org-ref. */
  private static final int LONGEST_WORD = 40;

  private CitationPrefilter() {}

  static boolean mayCite(Content content) {
    for (Element element : content.body()) {
      if (mayCite(element.span())) {
        return true;
      }
    }
    for (Node footnote : content.footnotes().values()) {
      if (mayCite(footnote.span())) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayCite(Span span) {
    // A search in the whole source would run on past the span, once for each of them.
    String text = span.text();
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      for (int at = colon - 1; at >= 0 && at >= colon - LONGEST_WORD; at--) {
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
    }
    return false;
  }
}
