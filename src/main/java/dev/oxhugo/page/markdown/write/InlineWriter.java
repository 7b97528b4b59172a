package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells the pieces of one paragraph, heading, cell or argument into a {@link Strand}. */
final class InlineWriter {
  /** Before a tag, it keeps a line from opening an HTML block. */
  private static final String NOTHING = "<span></span>";

  private final Dialect dialect;
  private final PageNeeds needs;
  private final Strand strand;
  private final HtmlBlockState html = new HtmlBlockState();
  private final boolean paragraph;

  /** The offsets of the line ends after which no margin is written. */
  private final List<Integer> lazyLineEnds = new ArrayList<>(0);

  private Set<Place> places;

  /** The pieces that are being added. */
  private List<Piece> current = List.of();

  /** How many emphases and links are open that were written with marks. */
  private int marked;

  private boolean tagsWanted;

  InlineWriter(Dialect dialect, PageNeeds needs, Set<Place> places) {
    this.dialect = dialect;
    this.needs = needs;
    this.strand = new Strand(dialect);
    this.places = places;
    this.paragraph = places.contains(Place.PARAGRAPH) && !places.contains(Place.CAPTION);
  }

  boolean takesNextLine() {
    return html.takesNextLine();
  }

  /** Adds pieces after a separator, which may be empty. */
  void add(String separator, boolean lazy, List<Piece> pieces) {
    current = pieces;
    if (lazy) {
      lazyLineEnds.add(strand.length());
    }
    emit(Ink.MARKUP, separator);
    if (html.isInside()
        && !(pieces.get(0) instanceof Piece.Tag || pieces.get(0) instanceof Piece.AsHtml)
        && holdsFootnote()) {
      endHtmlBlock();
    }
    pieces(pieces);
  }

  /** The text, cut at its lazy lines. */
  List<String> finish(@Nullable Veil veil) {
    Hazards.defuse(strand);
    List<String> parts = new ArrayList<>(1);
    int from = 0;
    for (int lineEnd : lazyLineEnds) {
      parts.add(strand.written(from, lineEnd, veil));
      from = lineEnd + 1;
    }
    parts.add(strand.written(from, strand.length(), veil));
    return parts;
  }

  void headingId(String id, boolean derivable) {
    emit(Ink.MARKUP, " ");
    Ink ink = derivable ? Ink.DERIVABLE_ID : Ink.HEADING_ID;
    boolean simple = true;
    for (char c : id.toCharArray()) {
      simple &= c > ' ' && (!Chars.isAsciiPunctuation(c) || "-_:.".indexOf(c) >= 0);
    }
    if (simple) {
      emit(ink, "{#" + id + "}");
    } else {
      String quoted = id.replace("\\", "\\\\").replace("\"", "\\\"");
      emit(Ink.HEADING_ID, "{id=\"" + quoted + "\"}");
    }
  }

  private void pieces(List<Piece> pieces) {
    for (int i = 0, size = pieces.size(); i < size; i++) {
      piece(pieces.get(i));
    }
  }

  private void piece(Piece piece) {
    if (piece instanceof Piece.Prose prose) {
      emit(Ink.PROSE, prose.text());
    } else if (piece instanceof Piece.Code code) {
      code(code);
    } else if (piece instanceof Piece.Styled styled) {
      styled(styled);
    } else if (piece instanceof Piece.Hyperlink link) {
      link(link);
    } else if (piece instanceof Piece.Tag tag) {
      tag(tag.name(), null, tag.attributes(), tag.shape());
    } else if (piece instanceof Piece.Markup markup) {
      emit(Ink.MARKUP, markup.text());
    } else if (piece instanceof Piece.Sign sign) {
      emit(Ink.SIGN, sign.text());
    } else if (piece instanceof Piece.Tex tex) {
      tex(tex);
    } else if (piece instanceof Piece.Raw raw) {
      raw(raw.text());
    } else if (piece instanceof Piece.FootnoteMark mark) {
      emit(Ink.FOOTNOTE, "[^fn:" + mark.number() + "]");
    } else if (piece instanceof Piece.Image image) {
      image(image);
    } else if (piece instanceof Piece.Shortcode shortcode) {
      emit(Ink.SHORTCODE, new ShortcodeWriter(dialect, needs).write(shortcode));
    } else {
      asHtml(((Piece.AsHtml) piece).children());
    }
  }

  /** A footnote's mark works only in Markdown. */
  private void asHtml(List<Piece> pieces) {
    if (html.isInside() && Pieces.holds(pieces, Piece.FootnoteMark.class)) {
      endHtmlBlock();
      pieces(pieces);
      emit(Ink.MARKUP, "\n");
      return;
    }
    boolean outer = tagsWanted;
    tagsWanted = true;
    pieces(pieces);
    tagsWanted = outer;
  }

  private void endHtmlBlock() {
    emit(Ink.MARKUP, html.isAtLineStart() ? "\n" : "\n\n");
  }

  private boolean holdsFootnote() {
    return Pieces.holds(current, Piece.FootnoteMark.class);
  }

  /** Verse that starts with a line break has an element around it already. */
  private boolean needsParagraph() {
    boolean verse = current.get(0) instanceof Piece.Tag tag && tag.name().equals("br");
    for (Piece piece : current) {
      if (!verse && piece instanceof Piece.Prose prose && !Strings.isBlank(prose.text())) {
        return true;
      }
    }
    return Pieces.hasMarks(current);
  }

  private boolean writesTags() {
    return tagsWanted || html.isInside();
  }

  private void raw(String text) {
    boolean opensBlock =
        paragraph
            && !html.isInside()
            && html.isAtLineStart()
            && HtmlSyntax.blockEnd(text, Strings.skipBlanks(text, 0)) != null;
    // Text after a comment would have no paragraph around it.
    boolean comment =
        text.startsWith("<!--") && text.endsWith("-->") && !text.equals(Fences.DIVIDER);
    if (opensBlock && (marked > 0 || holdsFootnote() || (comment && needsParagraph()))) {
      emit(Ink.MARKUP, NOTHING);
    }
    needs.noteRaw(text);
    emit(Ink.RAW, text);
  }

  private void styled(Piece.Styled styled) {
    Piece.Styled.Style style = styled.style();
    if (writesTags() || (style == Piece.Styled.Style.STRUCK && !dialect.site().strikes())) {
      element(style.element, null, List.of(), styled.children());
      return;
    }
    int opening = strand.length();
    emit(Ink.MARKER, style.marker);
    marked++;
    pieces(styled.children());
    marked--;
    int closing = strand.length();
    emit(Ink.MARKER, style.marker);
    strand.emphases.add(new Emphases.Marked(style, opening, closing, isMisread(styled, opening)));
  }

  /**
   * Hugo 0.111 misses emphasis around a linked image, and around brackets within a link. In a
   * heading, it crashes on nested strike-through, and 0.147 on emphasis around math that it passes
   * through.
   */
  private boolean isMisread(Piece.Styled styled, int opening) {
    if (places.contains(Place.HEADING)
        && ((marked > 0 && styled.style() == Piece.Styled.Style.STRUCK)
            || (!dialect.math().isEmpty() && Pieces.holds(styled.children(), Piece.Tex.class)))) {
      return true;
    }
    return places.contains(Place.LINK_TEXT)
        ? strand.text().indexOf('[', opening) >= 0
        : holdsLinkedImage(styled.children());
  }

  private static boolean holdsLinkedImage(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Hyperlink
          ? Pieces.holds(piece.children(), Piece.Image.class)
          : holdsLinkedImage(piece.children())) {
        return true;
      }
    }
    return false;
  }

  private void code(Piece.Code code) {
    String text =
        code.form() == Piece.Code.Form.BARE ? code.text() : Fences.withoutBlankLines(code.text());
    String shown = Fences.shown(text, code.language(), dialect, needs);
    if (code.form() == Piece.Code.Form.BARE) {
      emit(shown == null ? Ink.LITERAL : Ink.RAW, shown == null ? text : shown);
      return;
    }
    // Within an argument Hugo's comment marks would show, and a backtick may end it. Three
    // backticks that start a line open a fence, unless that line has more.
    boolean spoilt =
        places.contains(Place.RAW_CAPTION)
            || (places.contains(Place.CAPTION) && Shortcodes.opening(text, 0) >= 0)
            || strand.at(strand.length() - 1) == '`'
            || text.isEmpty()
            || (text.contains("\n") && text.contains("``"));
    boolean keys = code.form() == Piece.Code.Form.KEYS;
    if (shown == null || keys || spoilt || writesTags()) {
      tag(keys ? "kbd" : "code", null, List.of(), Piece.Tag.Shape.OPENING);
      emit(Ink.LITERAL, text);
      tag(keys ? "kbd" : "code", null, List.of(), Piece.Tag.Shape.CLOSING);
    } else {
      emit(Ink.CODE, Fences.span(shown));
    }
  }

  private void tex(Piece.Tex tex) {
    needs.noteMath(tex);
    String passed = html.isInside() ? null : TexSpelling.passedThrough(tex, dialect.math(), places);
    if (passed != null) {
      emit(Ink.PASSED, passed);
    } else {
      emit(html.isInside() ? Ink.PASSED : Ink.TEX, TexSpelling.plain(tex, dialect.goldmark()));
    }
  }

  private void link(Piece.Hyperlink link) {
    Address address = link.address();
    if (address instanceof Address.Url url) {
      address = new Address.Url(dialect.publishedAddress().apply(url.url()), url.shown());
    }
    if (writesTags() || link.form() == Piece.Hyperlink.Form.ELEMENT) {
      tag("a", address, link.attributes(), Piece.Tag.Shape.OPENING);
      Set<Place> outer = places;
      places = Place.ANCHOR.within(outer);
      label(link, true);
      places = outer;
      tag("a", null, List.of(), Piece.Tag.Shape.CLOSING);
    } else if (link.children().isEmpty() && address instanceof Address.Url url && url.isPlain()) {
      boolean bare = link.form() == Piece.Hyperlink.Form.BARE && url.isLinkified();
      Ink angle = bare ? Ink.SPARE_ANGLE : Ink.MARKUP;
      emit(angle, "<");
      emit(Ink.ADDRESS, url.url());
      emit(angle, ">");
    } else {
      Set<Place> outer = openBracket("[");
      int first = strand.stretches.size();
      label(link, false);
      closeBracket(outer, first, address, link.attributes());
    }
  }

  private void label(Piece.Hyperlink link, boolean inElement) {
    if (!link.children().isEmpty()) {
      pieces(link.children());
    } else if (link.address() instanceof Address.Url url) {
      // Goldmark would make a second link of the address within the first.
      int colon = inElement && !html.isInside() ? url.shown().indexOf(':') : -1;
      emit(Ink.LITERAL, url.shown().substring(0, Math.max(colon, 0)));
      emit(Ink.MARKUP, colon < 0 ? "" : "&colon;");
      emit(Ink.LITERAL, url.shown().substring(colon + 1));
    } else {
      address(link.address(), Ink.ADDRESS);
    }
  }

  private void image(Piece.Image image) {
    if (writesTags()) {
      List<Attribute> attributes =
          List.of(new Attribute("src", image.source()), new Attribute("alt", image.alternative()));
      tag("img", null, attributes, Piece.Tag.Shape.VOID);
      return;
    }
    Set<Place> outer = openBracket("![");
    int first = strand.stretches.size();
    emit(Ink.SIGN, image.alternative());
    // A caption is rendered apart from its page, so no hook can look the image up.
    String source =
        places.contains(Place.CAPTION)
            ? dialect.publishedAddress().apply(image.source())
            : image.source();
    closeBracket(outer, first, new Address.Url(source), List.of());
  }

  /** Returns the places outside. */
  private Set<Place> openBracket(String bracket) {
    Set<Place> outer = places;
    emit(Ink.MARKUP, bracket);
    places = Place.LINK_TEXT.within(outer);
    marked++;
    return outer;
  }

  private void closeBracket(
      Set<Place> outer, int firstStretch, Address address, List<Attribute> title) {
    marked--;
    places = outer;
    strand.findLoneBrackets(firstStretch);
    boolean angled = address instanceof Address.Url url && !url.isOneWord();
    emit(Ink.MARKUP, angled ? "](<" : "](");
    address(address, Ink.ADDRESS);
    emit(Ink.MARKUP, angled ? ">" : "");
    for (Attribute attribute : title) {
      emit(Ink.MARKUP, " \"");
      emit(Ink.TITLE, attribute.value());
      emit(Ink.MARKUP, "\"");
    }
    emit(Ink.MARKUP, ")");
  }

  private void address(Address address, Ink ink) {
    if (address instanceof Address.PageRef page) {
      emit(Ink.SHORTCODE, Shortcodes.relref(page));
    } else {
      emit(ink, ((Address.Url) address).url());
    }
  }

  private void element(
      String name, @Nullable Address href, List<Attribute> attributes, List<Piece> children) {
    tag(name, href, attributes, Piece.Tag.Shape.OPENING);
    pieces(children);
    tag(name, null, List.of(), Piece.Tag.Shape.CLOSING);
  }

  private void tag(
      String name, @Nullable Address href, List<Attribute> attributes, Piece.Tag.Shape shape) {
    needs.noteTag();
    boolean closing = shape == Piece.Tag.Shape.CLOSING;
    strand.add(Ink.MARKUP, placesNow(), (closing ? "</" : "<") + name);
    if (href instanceof Address.PageRef page) {
      strand.add(Ink.MARKUP, places, " href=\"");
      strand.add(Ink.SHORTCODE, places, Shortcodes.relref(page));
      strand.add(Ink.MARKUP, places, "\"");
    } else if (href instanceof Address.Url url) {
      strand.addAttribute(new Attribute("href", url.url()), places);
    }
    for (Attribute attribute : attributes) {
      boolean source = attribute.key().equals("src") && attribute.form() == Attribute.Form.TEXT;
      strand.addAttribute(source ? published(attribute) : attribute, places);
    }
    strand.add(Ink.MARKUP, places, shape == Piece.Tag.Shape.VOID ? dialect.voidEnd() : ">");
    if (paragraph) {
      html.tag(name, closing);
    }
  }

  private Attribute published(Attribute source) {
    return new Attribute(source.key(), dialect.publishedAddress().apply(source.value()));
  }

  private Set<Place> placesNow() {
    return html.isInside() ? Place.inHtml(places, html.endsAtBlankLine()) : places;
  }

  /** Adds characters, and follows what each of their lines does to HTML blocks. */
  private void emit(Ink ink, String text) {
    if (!paragraph) {
      strand.add(ink, places, text);
      return;
    }
    int added = 0;
    Set<Place> there = placesNow();
    for (int line = 0; line < text.length(); ) {
      int end = Strings.lineEnd(text, line);
      if (ink == Ink.RAW) {
        html.raw(text.substring(line, end));
      } else if (Strings.skipBlanks(text, line) < end || (ink.isText() && html.isInside())) {
        html.text();
      }
      if (end == text.length()) {
        break;
      }
      line = end + 1;
      if (ink == Ink.PROSE && html.isAfterLoneTag() && needsParagraph()) {
        // On a line of its own, the tag would turn the rest of the paragraph into HTML.
        strand.add(ink, there, text.substring(added, end) + " ");
        added = line;
        html.text();
        continue;
      }
      boolean inside = html.isInside();
      html.lineEnd();
      if (inside != html.isInside() && ink != Ink.RAW) {
        strand.add(ink, there, text.substring(added, line));
        added = line;
        there = placesNow();
      }
    }
    strand.add(ink, there, text.substring(added));
  }
}
