package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes blocks as Markdown. It owns the markers and margins of what holds them, and decides in
 * {@link #begin} how each meets the one before.
 */
public final class MarkdownWriter {
  private static final int ITEM_INDENT = 4;
  private static final Set<Place> OUTERMOST = EnumSet.of(Place.MARKDOWN, Place.PARAGRAPH);
  private static final Block.Run SOMETHING = new Pieces().markup("&nbsp;").run();

  /** What Goldmark would add the next line to. */
  private enum Open {
    NOTHING,
    /** Nothing, but the line must end here. */
    LINE,
    PARAGRAPH,
    TABLE,
    /** Whatever it is, so only a blank line may follow. */
    SEALED,
    HTML
  }

  /** What a block's first line can do. */
  private enum Start {
    /** Continue a paragraph. */
    TEXT,
    /** Continue an HTML block, or interrupt anything else. */
    HTML,
    /** Interrupt a paragraph. */
    MARKED,
    /** Neither: it must follow a blank line. */
    APART
  }

  private final Dialect dialect;
  private final PageNeeds needs;
  private final @Nullable Veil veil;
  private final Margins out;
  private final Fences fences;

  /** The paragraph that is not written yet, since the next block may continue it. */
  private @Nullable InlineWriter run;

  private Set<Place> places = OUTERMOST;
  private @Nullable Block holder;
  private Open open = Open.NOTHING;
  private int blankLines = 1;
  private Block.Spacing nearness = Block.Spacing.NEXT_LINE;

  /** Whether nothing has been written since the start of the page or a marker. */
  private boolean fresh = true;

  /** Whether the margin is wider than its marker, so that a few more blanks would start code. */
  private boolean wideMargin;

  /** Whether such an item has just ended, which a few blanks would continue. */
  private boolean afterWideMargin;

  private MarkdownWriter(Dialect dialect, PageNeeds needs, @Nullable Veil veil) {
    this.dialect = dialect;
    this.needs = needs;
    this.veil = veil;
    this.out = new Margins(dialect.tidy());
    this.fences = new Fences(dialect);
  }

  /** The blocks as lines that each end in a line feed. {@code needs} is told what they need. */
  public static String write(
      List<Block> blocks, Dialect dialect, PageNeeds needs, @Nullable Veil veil) {
    MarkdownWriter writer = new MarkdownWriter(dialect, needs, veil);
    writer.blocks(blocks);
    writer.flush();
    return writer.out.finish();
  }

  /** Pieces that stand within a line of something else, such as a value of the front matter. */
  public static String writeInline(List<Piece> pieces, Dialect dialect) {
    InlineWriter writer = new InlineWriter(dialect, new PageNeeds(), EnumSet.of(Place.MARKDOWN));
    writer.add("", false, pieces);
    return writer.finish(null).get(0);
  }

  private void blocks(List<Block> blocks) {
    Block previous = null;
    for (int i = 0, size = blocks.size(); i < size; i++) {
      Block block = blocks.get(i);
      if (block instanceof Block.Spacing spacing) {
        blankLines = spacing == Block.Spacing.ONE_MORE_LINE ? blankLines + 1 : 0;
        nearness = spacing;
      } else if (block == Block.Mark.SHORT_FENCES) {
        fences.lowerFloor();
      } else {
        block(block, previous);
        previous = block;
        blankLines = 1;
      }
    }
  }

  private void block(Block block, @Nullable Block previous) {
    if (block instanceof Block.Run lines) {
      run(lines.pieces());
    } else if (block instanceof Block.Bullet bullet) {
      bullet(bullet, previous);
    } else if (block instanceof Block.Listing listing) {
      listing(listing);
    } else if (block instanceof Block.Title title) {
      title(title);
    } else if (block instanceof Block.Quote quote) {
      quote(quote);
    } else if (block instanceof Block.Grid grid) {
      grid(grid);
    } else if (block instanceof Block.Definition definition) {
      definition(definition);
    } else if (block instanceof Block.Footnote footnote) {
      beginItem(previous instanceof Block.Footnote, Start.APART);
      within(footnote, "[^fn:" + footnote.number() + "]: ", ITEM_INDENT, footnote.children());
    } else if (block instanceof Block.RawHtml html) {
      run(List.of(new Piece.Raw(HtmlBlockState.keptWhole(html.text()))));
    } else if (block instanceof Block.Indented indented) {
      beginItem(true, Start.MARKED);
      within(indented, indented.first(), indented.margin(), indented.children());
    } else if (block instanceof Block.Enclosed enclosed) {
      enclosed(enclosed.children());
    } else {
      mark((Block.Mark) block);
    }
  }

  /** Ends what is open, and goes to where the next block starts: as near as it may be. */
  private void begin(Start start) {
    flush();
    afterWideMargin = false;
    boolean fits =
        switch (open) {
          case NOTHING, LINE -> true;
          case PARAGRAPH -> start != Start.APART;
          case SEALED -> false;
          case TABLE, HTML -> start == Start.HTML;
        };
    boolean mayAdjoin =
        open == Open.NOTHING
            || ((open == Open.PARAGRAPH || open == Open.HTML)
                && (start == Start.TEXT || start == Start.HTML));
    if (fresh) {
      fresh = false;
    } else if (isSameLine() && mayAdjoin) {
      out.write(nearness == Block.Spacing.AFTER_SPACE ? " " : "", false);
    } else if (blankLines == 0 && fits && nearness == Block.Spacing.LAZY_LINE) {
      out.lazyLine();
    } else {
      out.newLine(blankLines == 0 && !fits ? 1 : blankLines);
    }
  }

  /** An item ends all that is open in the one before it. */
  private void beginItem(boolean afterItem, Start start) {
    flush();
    open = afterItem ? Open.LINE : open;
    begin(start);
  }

  private boolean isSameLine() {
    return blankLines == 0
        && (nearness == Block.Spacing.ADJOINING || nearness == Block.Spacing.AFTER_SPACE);
  }

  private void run(List<Piece> all) {
    boolean afterMargin = fresh ? !(holder instanceof Block.Quote) : wideMargin || afterWideMargin;
    List<Piece> pieces = Pieces.trimmed(all, afterMargin || isSameLine());
    if (pieces.isEmpty()) {
      return;
    }
    boolean html = opensHtmlBlock(pieces.get(0));
    if (blankLines == 0 && nearness == Block.Spacing.AFTER_SPACE && html) {
      blankLines = 1;
    }
    if (run != null && isSameLine()) {
      run.add(nearness == Block.Spacing.AFTER_SPACE ? " " : "", false, pieces);
    } else if (run != null && blankLines == 0 && (html || !run.takesNextLine())) {
      run.add("\n", nearness == Block.Spacing.LAZY_LINE, pieces);
    } else {
      boolean afterBullet = fresh && holder instanceof Block.Bullet;
      begin(html ? Start.HTML : Start.TEXT);
      run = new InlineWriter(dialect, needs, afterBullet ? Place.ITEM.within(places) : places);
      run.add("", false, pieces);
    }
  }

  private static boolean opensHtmlBlock(Piece first) {
    return first instanceof Piece.Tag tag
        ? HtmlSyntax.blockEnd(tag.name(), tag.shape() == Piece.Tag.Shape.CLOSING) != null
        : first instanceof Piece.Raw raw && HtmlSyntax.blockEnd(raw.text(), 0) != null;
  }

  private void flush() {
    if (run == null) {
      return;
    }
    open = run.takesNextLine() ? Open.HTML : Open.PARAGRAPH;
    List<String> parts = run.finish(veil);
    run = null;
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        out.lazyLine();
      }
      out.write(parts.get(i), false);
    }
  }

  private void title(Block.Title title) {
    begin(Start.MARKED);
    InlineWriter line = new InlineWriter(dialect, needs, EnumSet.of(Place.MARKDOWN, Place.HEADING));
    line.add("", false, title.pieces());
    if (title.id() != null) {
      line.headingId(title.id(), veil == null || !Pieces.hasTagsOrLinks(title.pieces()));
    }
    out.write("#".repeat(title.level()) + " " + line.finish(veil).get(0), false);
    open = Open.LINE;
  }

  private void listing(Block.Listing listing) {
    needs.noteLanguage(listing.language());
    String code = Fences.shown(listing.text(), listing.orgLanguage(), dialect, needs);
    if (code == null) {
      begin(Start.MARKED);
      run = new InlineWriter(dialect, needs, places);
      run.add("", false, Fences.asHtml(listing));
      return;
    }
    String text = fences.write(listing, code, holder);
    boolean plain =
        listing.fenced()
            && listing.options().isEmpty()
            && listing.attributes().isEmpty()
            && !(out.isIndented() && (fresh || blankLines == 0));
    boolean apart = !plain && needsBlankLines();
    blankLines = apart ? Math.max(1, blankLines) : blankLines;
    begin(Start.MARKED);
    Veil.Part part = plain ? Veil.Part.PLAIN_FENCE : Veil.Part.LISTING;
    out.write(
        veil == null ? text : veil.cover(part, text),
        Fences.keepsTrailingBlanks(code, listing.language()));
    // To Goldmark, a shortcode is a word.
    open = listing.fenced() ? Open.LINE : Open.PARAGRAPH;
    open = apart ? Open.SEALED : open;
  }

  private void grid(Block.Grid grid) {
    begin(Start.APART);
    Set<Place> inCell = EnumSet.of(Place.MARKDOWN, Place.CELL);
    List<List<String>> rows = new ArrayList<>();
    for (List<List<Piece>> row : grid.rows()) {
      List<String> cells = new ArrayList<>();
      for (List<Piece> pieces : row) {
        InlineWriter cell = new InlineWriter(dialect, needs, inCell);
        cell.add("", false, pieces);
        cells.add(cell.finish(veil).get(0).replace('\n', ' '));
      }
      rows.add(cells);
    }
    out.write(new GridLayout(grid, rows).text(), false);
    open = Open.TABLE;
  }

  private void quote(Block.Quote quote) {
    begin(Start.MARKED);
    List<Block> blocks = new ArrayList<>();
    if (!quote.alert().isEmpty()) {
      blocks.add(new Pieces().markup("[!" + quote.alert() + "]").run());
      if (!needsBlankLines()) {
        blocks.add(Block.Spacing.NEXT_LINE);
      }
    }
    blocks.addAll(quote.children());
    within(quote, "> ", "> ", blocks);
  }

  private void bullet(Block.Bullet bullet, @Nullable Block previous) {
    boolean numbered = Chars.isDigit(bullet.marker().charAt(0));
    if (bullet.first()
        && previous instanceof Block.Bullet last
        && numbered == Chars.isDigit(last.marker().charAt(0))) {
      mark(Block.Mark.LIST_END);
      blankLines = 1;
    }
    boolean fromOne = !numbered || bullet.marker().startsWith("1.");
    beginItem(!bullet.first(), fromOne ? Start.MARKED : Start.APART);
    List<Block> blocks = bullet.children();
    // An empty item cannot interrupt a paragraph, and Goldmark ends the outer list with it.
    boolean unsound = blocks.isEmpty() && (out.isIndented() || (bullet.first() && blankLines == 0));
    int width = bullet.marker().length();
    // The lines of a lone paragraph go on whatever their margin.
    boolean lone = blocks.size() == 1 && blocks.get(0) instanceof Block.Run;
    int indent = lone ? ITEM_INDENT : Math.max(width, ITEM_INDENT);
    within(
        bullet,
        bullet.marker(),
        width < indent && needsExactMargin(bullet) ? width : indent,
        unsound ? List.of(SOMETHING) : blocks);
  }

  private void definition(Block.Definition definition) {
    blankLines = Math.max(blankLines, 1);
    run(Pieces.isBlank(definition.term()) ? SOMETHING.pieces() : definition.term());
    flush();
    out.newLine(0);
    List<Block> blocks = definition.children();
    boolean aligned =
        needsExactMargin(definition)
            || (!blocks.isEmpty() && blocks.get(0) instanceof Block.Listing);
    within(
        definition,
        aligned ? ":   " : ": ",
        ITEM_INDENT,
        blocks.isEmpty() ? List.of(SOMETHING) : blocks);
  }

  /**
   * Whether the margin must be just as wide as the marker. Goldmark reads a definition only if its
   * colon is at the margin, and copies any blanks beyond that into preformatted HTML.
   */
  private boolean needsExactMargin(Block block) {
    for (Block child : block.children()) {
      boolean exact =
          child instanceof Block.Definition
              || (child instanceof Block.RawHtml html && html.text().contains("<pre"))
              || (child instanceof Block.Listing listing
                  && Fences.shown(listing.text(), listing.orgLanguage(), dialect, needs) == null)
              || (child instanceof Block.Run lines && startsWithPre(lines.pieces()));
      if (exact || needsExactMargin(child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsWithPre(List<Piece> pieces) {
    return !pieces.isEmpty() && pieces.get(0) instanceof Piece.Tag tag && tag.name().equals("pre");
  }

  private void enclosed(List<Block> blocks) {
    flush();
    open = Open.NOTHING;
    if (needsBlankLines() && !blocks.isEmpty() && !(blocks.get(0) instanceof Block.Run)) {
      blankLines = 1;
    }
    blocks(blocks);
    flush();
    open = open == Open.LINE || open == Open.TABLE ? Open.LINE : Open.NOTHING;
  }

  private void mark(Block.Mark mark) {
    if (mark == Block.Mark.RULE) {
      boolean afterBullet = fresh && holder instanceof Block.Bullet;
      begin(Start.APART);
      out.write(afterBullet ? "***" : "---", false);
      open = Open.LINE;
    } else {
      String comment = mark == Block.Mark.DIVIDER ? Fences.DIVIDER : "<!--listend-->";
      run(List.of(new Piece.Raw(comment)));
    }
  }

  private void within(Block block, String marker, int indent, List<Block> blocks) {
    within(block, marker, " ".repeat(indent), blocks);
  }

  private void within(Block block, String marker, String margin, List<Block> blocks) {
    Block outerHolder = holder;
    Set<Place> outerPlaces = places;
    String outerMargin = out.open(marker, margin);
    boolean outerWide = wideMargin;
    wideMargin = margin.length() > marker.length();
    holder = block;
    places = margin.contains(">") ? Place.QUOTE.within(places) : places;
    fresh = true;
    open = Open.NOTHING;
    blocks(blocks);
    flush();
    open = open == Open.NOTHING ? Open.LINE : open;
    fresh = false;
    out.close(outerMargin);
    places = outerPlaces;
    holder = outerHolder;
    afterWideMargin = wideMargin;
    wideMargin = outerWide;
  }

  private boolean needsBlankLines() {
    return veil != null && veil.needsBlankLines();
  }
}
