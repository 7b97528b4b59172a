package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.CenterBlock;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.VerseBlock;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders quote, verse and center blocks. */
final class QuoteRenderer {
  private static final String CENTERED =
      ".org-center { margin-left: auto; margin-right: auto; text-align: center; }";

  private final BlockContext page;

  QuoteRenderer(BlockContext page) {
    this.page = page;
  }

  List<Block> quote(QuoteBlock block, ElementPlace place) {
    List<Block> contents = page.blocks.contents(block);
    List<Block> quoted =
        Blocks.show(contents)
            ? List.of(new Block.Quote("", contents), Block.Spacing.NEXT_LINE)
            : List.of();
    Blocks out = new Blocks().add(Frames.withAttributes(page, block, quoted));
    if (block.affiliated().hasCaption() && page.settings.get(MarkdownSettings.QUOTE_CAPTIONS)) {
      Piece caption = new Piece.AsHtml(page.pieces(block.affiliated().caption(), Voice.HTML));
      return new Blocks()
          .add(new Pieces().open("figure", "quote"))
          .add(out.list())
          .add(
              new Pieces()
                  .open("figcaption")
                  .add(caption)
                  .close("figcaption")
                  .markup("\n")
                  .close("figure"))
          .list();
    }
    if (place.after(1) == Kind.QUOTE_BLOCK) {
      out.add(new Pieces().add(new Piece.Raw("<!--quoteend-->")));
    }
    return out.list();
  }

  List<Block> center(CenterBlock block) {
    return new Blocks()
        .add(Frames.styleSheet(CENTERED))
        .add(inDiv("org-center", page.blocks.contents(block)))
        .list();
  }

  /** One paragraph, in which each line ends in a break and is indented by no-break spaces. */
  List<Block> verse(VerseBlock block) {
    List<Piece> pieces = LineIndents.without(page.pieces(block.children(), Voice.BODY), false);
    List<Piece> indented =
        LineIndents.replaced(
            withoutMarginMark(pieces),
            (blanks, column, blankLine, out) ->
                out.markup("&nbsp;".repeat(blankLine ? 0 : blanks.length())));
    List<Piece> lines = Pieces.rewrite(indented, QuoteRenderer::addWithBreak);
    return new Blocks()
        .add(new Pieces().open("div", "verse"))
        .add(lines.isEmpty() ? Block.Spacing.ONE_MORE_LINE : new Block.Run(lines))
        .add(new Pieces().close("div"))
        .list();
  }

  /** A first {@code >} only marks the margin, so that the first line can be indented. */
  private static List<Piece> withoutMarginMark(List<Piece> pieces) {
    int index = 0;
    while (index < pieces.size() && Pieces.isBlank(pieces.subList(index, index + 1))) {
      index++;
    }
    if (index == pieces.size() || !(pieces.get(index) instanceof Piece.Prose first)) {
      return pieces;
    }
    int mark = Strings.skipWhitespace(first.text(), 0);
    return first.text().charAt(mark) != '>'
        ? pieces
        : new Pieces()
            .add(pieces.subList(0, index))
            .prose(first.text().substring(0, mark) + first.text().substring(mark + 1))
            .add(pieces.subList(index + 1, pieces.size()))
            .list();
  }

  /** Takes prose that has been cut after each line end. */
  private static void addWithBreak(Piece piece, @Nullable Piece next, Pieces out) {
    if (!(piece instanceof Piece.Prose prose && prose.text().endsWith("\n"))) {
      boolean trailing =
          next instanceof Piece.Prose end
              && end.text().equals("\n")
              && Pieces.isBlank(List.of(piece));
      out.add(trailing ? List.of() : List.of(piece));
      return;
    }
    out.prose(prose.text().substring(0, Strings.trimmedEnd(prose.text())));
    boolean broken =
        out.last() instanceof Piece.Tag tag
            ? tag.name().equals("br")
            : out.last() instanceof Piece.Raw raw && raw.text().endsWith("<br/>");
    (broken ? out : out.lone("br", List.of())).prose("\n");
  }

  private List<Block> inDiv(String className, List<Block> blocks) {
    return Frames.element(page, "div", List.of(new Attribute("class", className)), blocks);
  }
}
