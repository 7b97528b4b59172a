package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.SrcBlock;
import java.util.function.BiConsumer;

/** Which of the constructs that need expanding a region holds, found in one walk. */
final class Marks implements BiConsumer<Entry, Node> {
  boolean includes;
  boolean macros;
  boolean orgBlocks;
  boolean code;
  boolean footnotes;
  boolean emptyDrawers;
  boolean listBreaks;

  private Marks() {}

  static Marks in(Region region) {
    Marks marks = new Marks();
    region.visit(marks);
    return marks;
  }

  @Override
  public void accept(Entry entry, Node node) {
    switch (node.kind()) {
      case KEYWORD -> includes |= Includes.brings((Keyword) node);
      case MACRO -> macros = true;
      case SRC_BLOCK -> {
        code = true;
        orgBlocks |= ((SrcBlock) node).language().equals("org");
      }
      case BABEL_CALL, INLINE_BABEL_CALL, INLINE_SRC_BLOCK -> code = true;
      case FOOTNOTE_REFERENCE -> footnotes = true;
      case DRAWER, PROPERTY_DRAWER -> emptyDrawers |= node.children().isEmpty();
      case FIXED_WIDTH -> listBreaks |= ListBreaks.endsList((Element) node);
      default -> {}
    }
  }
}
