package dev.oxhugo.cite;

import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Puts the mark of a citation's footnote where the language wants it among the punctuation. */
final class FootnoteMarkPlacer {
  private static final String PUNCTUATION = ".,;:!?";

  private enum Custom {
    /** Punctuation goes inside a closing quotation mark, and the mark comes last. */
    AMERICAN,
    /** The mark comes before the punctuation. */
    FRENCH,
    /** The mark comes last, and a space before the citation keeps punctuation outside a quote. */
    OTHER
  }

  private final Custom custom;

  FootnoteMarkPlacer(String language) {
    String tag = Strings.lower(language).replace('_', '-');
    if (tag.equals("fr") || tag.startsWith("fr-")) {
      custom = Custom.FRENCH;
    } else {
      custom = tag.equals("en-us") ? Custom.AMERICAN : Custom.OTHER;
    }
  }

  /** Adds the mark to the objects before it, and returns what is left of the text that follows. */
  String place(FootnoteReference mark, List<Inline> before, String following) {
    Text previous =
        !before.isEmpty() && before.get(before.size() - 1) instanceof Text text ? text : null;
    String written = previous == null ? "" : previous.value();
    String body = withoutEndSpace(written);
    boolean spaced = body.length() < written.length();

    // The text before is: body, inner punctuation, closing quote. Any but the body may be empty.
    String quote = body.endsWith("\"") ? body.substring(endOf(body, body.length() - 1)) : "";
    body = body.substring(0, body.length() - quote.length());
    boolean punctuated = !body.isEmpty() && isPunctuation(body, body.length() - 1);
    String inner = punctuated ? body.substring(endOf(body, body.length() - 1)) : "";
    body = body.substring(0, body.length() - inner.length());
    int first = Strings.skipWhitespace(following, 0);
    String outer = isPunctuation(following, first) ? following.substring(0, first + 1) : "";
    String rest = following.substring(outer.length());

    boolean inside = custom == Custom.AMERICAN || !spaced;
    if (!quote.isEmpty() && (inside ? inner.isEmpty() : outer.isEmpty())) {
      String moved = inner;
      inner = outer;
      outer = moved;
    }
    if (previous != null) {
      before.remove(before.size() - 1);
    }
    PhraseBuilder lead = new PhraseBuilder(mark.span()).text(body);
    if (custom != Custom.FRENCH) {
      before.addAll(lead.text(inner + quote).untrimmed());
      TrailingBlanks.endWith(before, 0);
      before.addAll(new PhraseBuilder(mark.span()).text(outer).untrimmed());
      before.add(mark);
      return rest;
    }
    boolean early = !inner.isEmpty() && (outer.isEmpty() || quote.isEmpty());
    before.addAll(lead.text(early ? "" : inner + quote).untrimmed());
    TrailingBlanks.endWith(before, 0);
    before.add(mark);
    if (early) {
      TrailingBlanks.endWith(before, 0);
    }
    return (early ? inner + quote + " ".repeat(mark.postBlank()) : "") + outer + rest;
  }

  private static boolean isPunctuation(String text, int at) {
    return at < text.length() && PUNCTUATION.indexOf(text.charAt(at)) >= 0;
  }

  private static String withoutEndSpace(String text) {
    return text.substring(0, Strings.trimmedEnd(text));
  }

  /** Where the text before an offset ends, white space aside. */
  private static int endOf(String text, int before) {
    return Strings.trimmedEnd(text.substring(0, before));
  }
}
