package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.site.ImageLinks;
import java.util.List;

/** Renders paragraphs. */
final class ParagraphRenderer {
  private final BlockContext page;
  private final boolean keepsLines;
  private final boolean joinsWideLines;

  ParagraphRenderer(BlockContext page) {
    this.page = page;
    this.keepsLines = page.settings.get(MarkdownSettings.PRESERVE_FILLING);
    this.joinsWideLines = page.isChineseOrJapanese();
  }

  List<Block> paragraph(Paragraph paragraph, ElementPlace place) {
    UnclosedBlocks.warn(page, paragraph);
    int footnotes = page.footnotes.marks();
    List<Piece> pieces = page.pieces(paragraph.children(), Voice.BODY, paragraph);
    if (Pieces.isBlank(pieces) && paragraph.affiliated().end() < 0) {
      return List.of(Block.Spacing.ONE_MORE_LINE);
    }
    // The last paragraph of a subtree has no line end, and then no blank line before its `div`'s
    // end.
    boolean endsLine =
        !pieces.isEmpty()
            && pieces.get(pieces.size() - 1) instanceof Piece.Prose last
            && last.text().endsWith("\n");
    pieces = LineIndents.without(pieces, place.startsInMidLine());
    if (joinsWideLines) {
      pieces = WhiteSpace.joinWideLines(pieces);
    }
    if (!keepsLines) {
      pieces = WhiteSpace.onOneLine(pieces);
    }
    if (page.footnotes.marks() > footnotes) {
      pieces = WhiteSpace.tieFootnoteMarks(pieces);
    }
    if (paragraph.affiliated().end() < 0) {
      return List.of(new Block.Run(pieces));
    }
    Blocks out = new Blocks();
    if (paragraph.affiliated().name() != null && !place.isItemText()) {
      out.add(new Pieces().anchor("a", Anchors.ofNamed(paragraph)));
    }
    out.add(new Block.Run(pieces));
    if (!endsLine) {
      out.nextLine();
    }
    return ImageLinks.isFigure(paragraph)
        ? out.ended()
        : Frames.withAttributes(page, paragraph, out.list());
  }
}
