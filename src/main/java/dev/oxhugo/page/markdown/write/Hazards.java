package dev.oxhugo.page.markdown.write;

import static dev.oxhugo.page.markdown.write.Ink.ADDRESS;
import static dev.oxhugo.page.markdown.write.Ink.ATTRIBUTE;
import static dev.oxhugo.page.markdown.write.Ink.CODE;
import static dev.oxhugo.page.markdown.write.Ink.HTML_ATTRIBUTE;
import static dev.oxhugo.page.markdown.write.Ink.LITERAL;
import static dev.oxhugo.page.markdown.write.Ink.MARKUP;
import static dev.oxhugo.page.markdown.write.Ink.PASSED;
import static dev.oxhugo.page.markdown.write.Ink.PROSE;
import static dev.oxhugo.page.markdown.write.Ink.RAW;
import static dev.oxhugo.page.markdown.write.Ink.SIGN;
import static dev.oxhugo.page.markdown.write.Ink.SPARE_ANGLE;
import static dev.oxhugo.page.markdown.write.Ink.TEX;
import static dev.oxhugo.page.markdown.write.Ink.TITLE;
import static dev.oxhugo.page.markdown.write.Place.ANCHOR;
import static dev.oxhugo.page.markdown.write.Place.APOSTROPHES;
import static dev.oxhugo.page.markdown.write.Place.CAPTION;
import static dev.oxhugo.page.markdown.write.Place.CELL;
import static dev.oxhugo.page.markdown.write.Place.FENCE;
import static dev.oxhugo.page.markdown.write.Place.HEADING;
import static dev.oxhugo.page.markdown.write.Place.ITEM;
import static dev.oxhugo.page.markdown.write.Place.LINK_TEXT;
import static dev.oxhugo.page.markdown.write.Place.MARKDOWN;
import static dev.oxhugo.page.markdown.write.Place.OPEN_HTML;
import static dev.oxhugo.page.markdown.write.Place.PARAGRAPH;
import static dev.oxhugo.page.markdown.write.Place.RAW_CAPTION;
import static dev.oxhugo.page.markdown.write.Remedy.BACKSLASH;
import static dev.oxhugo.page.markdown.write.Remedy.DROP;
import static dev.oxhugo.page.markdown.write.Remedy.NAME;
import static dev.oxhugo.page.markdown.write.Remedy.NUMBER;
import static dev.oxhugo.page.markdown.write.Remedy.NUMBER_NEXT;
import static dev.oxhugo.page.markdown.write.Remedy.PERCENT;
import static dev.oxhugo.page.markdown.write.Remedy.SPACE_AFTER;

import dev.oxhugo.hugo.GoldmarkOptions;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The table of what is unsafe: which character, in which ink and place, beside which neighbours and
 * under which of the site's options. The first row that fits decides.
 *
 * <p>Rows for {@link Ink#PROSE} escape more than they must, since the bytes are to be ox-hugo's.
 */
final class Hazards {
  private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final Set<Ink> TEXTS = EnumSet.of(PROSE, SIGN, LITERAL, TEX);
  private static final Set<Ink> SPARING = EnumSet.of(SIGN, LITERAL);
  private static final Set<Ink> VALUES = EnumSet.of(ATTRIBUTE, HTML_ATTRIBUTE);

  /** A row. Without a place, it holds everywhere. */
  private record Row(
      String characters,
      Set<Ink> inks,
      @Nullable Place place,
      Predicate<Spot> condition,
      Remedy remedy) {}

  private static final List<Row> CHARACTERS =
      List.of(
          // Shortcodes, which Hugo finds before Goldmark sees anything.
          row(PUNCTUATION, in(LITERAL), CAPTION, NUMBER),
          row("`", in(PROSE, SIGN, TEX, PASSED, TITLE, ATTRIBUTE), RAW_CAPTION, NUMBER),
          row("{", in(PASSED), MARKDOWN, spot -> spot.opensShortcode() && spot.hook(), SPACE_AFTER),
          row("{", in(ADDRESS), null, Spot::opensShortcode, PERCENT),
          row("{", in(PROSE, SIGN, LITERAL, TEX, PASSED, TITLE), null, Spot::opensShortcode, NAME),
          row("{", VALUES, null, Spot::opensShortcode, NAME),
          row("}", in(PROSE), MARKDOWN, spot -> spot.startsAt(-1, "%}}"), NAME),

          // HTML.
          row("&<>", in(PROSE, LITERAL, ATTRIBUTE), null, NAME),
          row("&<", in(PASSED), MARKDOWN, spot -> spot.opensHtml() && spot.hook(), SPACE_AFTER),
          row("&<", in(PASSED, SIGN, TITLE), null, Spot::opensHtml, NAME),
          row("&<", in(TEX), MARKDOWN, Spot::opensInlineHtml, BACKSLASH),
          row("<", in(HTML_ATTRIBUTE), null, Spot::opensHtml, NAME),
          row("\"", VALUES, null, NAME),
          row("'", VALUES, APOSTROPHES, NUMBER),
          row("\n", VALUES, null, NUMBER),
          row("\n", in(PROSE, SIGN, LITERAL), OPEN_HTML, Spot::endsBlankLine, NUMBER),

          // Markdown's inline syntax.
          row("`*\\", in(PROSE), MARKDOWN, BACKSLASH),
          row("`*_", in(TEX), MARKDOWN, BACKSLASH),
          row("`", SPARING, MARKDOWN, Spot::hasTwin, BACKSLASH),
          row("\\", in(SIGN, LITERAL, TEX, TITLE), MARKDOWN, Spot::escapesNext, BACKSLASH),
          row("_", in(PROSE), MARKDOWN, Spot::isAtEdgeOfWord, BACKSLASH),
          row("#", in(PROSE), PARAGRAPH, Spot::startsMarkdownLine, BACKSLASH),
          row("[]", TEXTS, LINK_TEXT, Spot::isLoneBracket, NUMBER),
          row("[", in(PROSE, SIGN, LITERAL, TEX, MARKUP), ITEM, Spot::opensCheckbox, NUMBER_NEXT),
          row("!", TEXTS, MARKDOWN, Spot::opensImage, BACKSLASH),
          row("]", in(TEX), MARKDOWN, Spot::endsUnmeantLinkText, BACKSLASH),
          row("(", in(TEX), MARKDOWN, Spot::followsBracket, BACKSLASH),
          row("(", in(PROSE, SIGN, LITERAL), MARKDOWN, Spot::makesUnmeantLink, NUMBER),
          row(":", in(LITERAL), MARKDOWN, Spot::isInAddress, NUMBER),
          row(":", in(PROSE), ANCHOR, Spot::isInAddress, NUMBER),
          row(":", in(PROSE), MARKDOWN, Spot::isInSpoiltAddress, NUMBER),
          row("\"", in(TITLE), null, BACKSLASH),
          row("<>\\\n", in(ADDRESS), null, PERCENT),
          row("<>", in(SPARE_ANGLE), null, Spot::isAroundAddressThatStandsFree, DROP),

          // Constructs that a character would end.
          row("|", in(PROSE, SIGN, LITERAL, TEX, CODE, TITLE), CELL, BACKSLASH),
          row("|", in(RAW, PASSED), CELL, Spot::isBarePipe, BACKSLASH),
          row("|", VALUES, CELL, NUMBER),
          row("|", in(ADDRESS), CELL, PERCENT),
          row("#", TEXTS, HEADING, Spot::closesHeading, BACKSLASH),
          row("}", TEXTS, HEADING, Spot::closesAttributes, BACKSLASH),
          row("{}`\\", VALUES, FENCE, NUMBER),

          // The site's options.
          row("'\"-<>.", in(TEX, LITERAL), MARKDOWN, Spot::isTypography, BACKSLASH),
          row("$@%+=", TEXTS, MARKDOWN, Spot::opensPassthrough, BACKSLASH),
          row("(", in(TEX), MARKDOWN, Spot::isBlackfridaySign, SPACE_AFTER));

  /**
   * Marks that are unsafe only with a partner. Either the one that opens gives way, or the other.
   */
  private static final List<Pairs.Rule> PAIRS =
      List.of(
          new Pairs.Rule('_', 1, Pairs.Yielding.OPENER, site -> true),
          new Pairs.Rule('*', 1, Pairs.Yielding.BOTH, site -> true),
          new Pairs.Rule('~', 1, Pairs.Yielding.CLOSER, site -> true),
          new Pairs.Rule('^', 1, Pairs.Yielding.CLOSER, GoldmarkOptions::superscript),
          new Pairs.Rule('=', 2, Pairs.Yielding.CLOSER, GoldmarkOptions::mark),
          new Pairs.Rule('+', 2, Pairs.Yielding.CLOSER, GoldmarkOptions::insert));

  /** The rows by ink and ASCII character; null where there is none, as for every letter. */
  private static final Map<Ink, Row[][]> INDEX = index();

  private Hazards() {}

  /** Replaces all that is unsafe in a finished strand. */
  static void defuse(Strand strand) {
    Emphases.settle(strand);
    char[] characters = strand.text().toCharArray();
    for (Strand.Stretch stretch : strand.stretches) {
      Row[][] byCharacter = Objects.requireNonNull(INDEX.get(stretch.ink()));
      for (int at = stretch.start(), end = stretch.end(); at < end; at++) {
        char c = characters[at];
        if (c < 128 && byCharacter[c] != null) {
          apply(byCharacter[c], strand, stretch, at);
        }
      }
    }
    for (Pairs.Rule rule : PAIRS) {
      Pairs.separate(strand, rule);
    }
    BlockStarts.prevent(strand);
  }

  private static void apply(Row[] rows, Strand strand, Strand.Stretch stretch, int at) {
    Spot spot = new Spot(strand, stretch, at);
    for (Row row : rows) {
      if ((row.place == null || stretch.places().contains(row.place)) && row.condition.test(spot)) {
        row.remedy.apply(strand, at);
        return;
      }
    }
  }

  private static Row row(
      String characters,
      Set<Ink> inks,
      @Nullable Place place,
      Predicate<Spot> condition,
      Remedy remedy) {
    return new Row(characters, inks, place, condition, remedy);
  }

  /** A row that holds whatever the neighbours are. */
  private static Row row(String characters, Set<Ink> inks, @Nullable Place place, Remedy remedy) {
    return new Row(characters, inks, place, spot -> true, remedy);
  }

  private static Set<Ink> in(Ink first, Ink... more) {
    return EnumSet.of(first, more);
  }

  private static Map<Ink, Row[][]> index() {
    Map<Ink, Row[][]> index = new EnumMap<>(Ink.class);
    for (Ink ink : Ink.values()) {
      index.put(ink, new Row[128][]);
    }
    for (Row row : CHARACTERS) {
      for (Ink ink : row.inks) {
        Row[][] byCharacter = Objects.requireNonNull(index.get(ink));
        for (char c : row.characters.toCharArray()) {
          Row[] earlier = byCharacter[c];
          byCharacter[c] =
              earlier == null ? new Row[1] : Arrays.copyOf(earlier, earlier.length + 1);
          byCharacter[c][byCharacter[c].length - 1] = row;
        }
      }
    }
    return index;
  }
}
