package dev.oxhugo.expand.post;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.include.IncludeExpander;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.SrcBlock;
import java.util.function.BiConsumer;

/** Which of the constructs that need expanding a region holds, found in one walk. */
final class ExpansionNeeds implements BiConsumer<Entry, Node> {
  boolean includes;
  boolean macros;
  boolean orgBlocks;
  boolean code;
  boolean footnotes;

  private ExpansionNeeds() {}

  static ExpansionNeeds in(Region region) {
    ExpansionNeeds marks = new ExpansionNeeds();
    region.visit(marks);
    return marks;
  }

  @Override
  public void accept(Entry entry, Node node) {
    switch (node.kind()) {
      case KEYWORD -> includes |= IncludeExpander.brings((Keyword) node);
      case MACRO -> macros = true;
      case SRC_BLOCK -> {
        code = true;
        orgBlocks |= ((SrcBlock) node).language().equals("org");
      }
      case BABEL_CALL, INLINE_BABEL_CALL, INLINE_SRC_BLOCK -> code = true;
      case FOOTNOTE_REFERENCE -> footnotes = true;

      default -> {}
    }
  }
}
