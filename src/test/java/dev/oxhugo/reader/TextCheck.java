package dev.oxhugo.reader;

import dev.oxhugo.reader.Reading.Glyph;
import dev.oxhugo.reader.Reading.GlyphType;
import java.util.Optional;

/** Finds the first glyph at which a page departs from its Org text. */
final class TextCheck {
  private static final Glyph END =
      new Glyph(Reading.Gap.LINE, GlyphType.SIGN, "‹end›", Reading.Style.PLAIN);

  private TextCheck() {}

  static Optional<ReaderFault> firstDifference(String post, Reading org, Reading html) {
    for (int i = 0; i < Math.max(org.position(), html.position()); i++) {
      Glyph said = i < org.position() ? org.glyphs().get(i) : END;
      Glyph shown = i < html.position() ? html.glyphs().get(i) : END;
      if (!said.equals(shown)) {
        String detail = "Org:  " + around(org, i, said) + "\npage: " + around(html, i, shown);
        return Optional.of(new ReaderFault(kind(said, shown), post, detail));
      }
    }
    return Optional.empty();
  }

  private static String kind(Glyph said, Glyph shown) {
    if (said.type() != shown.type() || !said.text().equals(shown.text())) {
      String topic =
          said.type() == GlyphType.MATH ? "math" : said.type() == GlyphType.CODE ? "code" : "words";
      return topic + ": " + sort(shown) + " for " + sort(said);
    }
    if (!said.style().marks().equals(shown.style().marks())) {
      return "emphasis: " + shown.style().marks() + " for " + said.style().marks();
    }
    return said.gap() == shown.gap()
        ? "layout: " + sort(said) + " in another block"
        : "layout: " + shown.gap() + " for " + said.gap() + " before " + sort(said);
  }

  private static String sort(Glyph glyph) {
    return switch (glyph.type()) {
      case CODE -> glyph.style().blocks().endsWith("pre") ? "a code block" : "code";
      case MATH -> "TeX";
      case SIGN -> glyph.text().replaceFirst("\\d+\\.", "an item's number");
      case TEXT ->
          Character.isLetterOrDigit(glyph.text().codePointAt(0)) ? "a letter" : glyph.text();
    };
  }

  private static String around(Reading reading, int position, Glyph glyph) {
    String text =
        reading.excerpt(position - 20, position) + "▶" + reading.excerpt(position, position + 20);
    return text.replace('\n', '⏎').replace('\t', '⇥')
        + "   "
        + glyph.style().blocks()
        + " "
        + glyph.style().marks();
  }
}
