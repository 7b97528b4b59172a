package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.text.Strings;
import java.util.List;

/**
 * Decides how a special block with {@code trim-pre} or {@code trim-post} meets its neighbours: as
 * closely as it can while Markdown still reads each of them as it would alone.
 */
final class Trimming {
  private Trimming() {}

  /** Takes two neighbours that both show something, with their rendered texts. */
  static BlockStack.Join between(
      BlockContext page, Element above, String aboveText, Element below, String belowText) {
    if (above instanceof SpecialBlock block && page.specials().trimsAfter(block)) {
      return afterTrimmed(page, block, below, belowText);
    }
    if (!(below instanceof SpecialBlock trimmed)
        || !page.specials().trimsBefore(trimmed)
        || swallowsNextLine(above, aboveText)) {
      return BlockStack.Join.APART;
    }
    return above instanceof Paragraph && page.specials().isInline(trimmed)
        ? BlockStack.Join.LAZY_LINE
        : BlockStack.Join.NEXT_LINE;
  }

  private static BlockStack.Join afterTrimmed(
      BlockContext page, SpecialBlock above, Element below, String belowText) {
    if (!page.specials().isInline(above)) {
      return BlockStack.Join.APART;
    }
    if (below instanceof Drawer drawer) {
      return afterTrimmed(page, above, drawer.children().get(0), belowText);
    }
    boolean runningText =
        below instanceof SpecialBlock block
            ? page.specials().isInline(block)
            : below instanceof Paragraph && !belowText.startsWith("<div");
    if (runningText) {
      boolean keepsLine = belowText.startsWith("`") || belowText.startsWith("-");
      return keepsLine ? BlockStack.Join.NEXT_LINE : BlockStack.Join.SAME_LINE;
    }
    for (String interruptsParagraph : List.of("```", "-  ", "1. ", "> ")) {
      if (belowText.startsWith(interruptsParagraph)) {
        return BlockStack.Join.NEXT_LINE;
      }
    }
    return BlockStack.Join.APART;
  }

  /** A table and most HTML go on to the next blank line. */
  private static boolean swallowsNextLine(Element element, String text) {
    String last = text.substring(Strings.lineStart(text, Strings.trimmedEnd(text))).strip();
    return element instanceof Table
        || (last.startsWith("</") && !last.equals("</style>") && !last.equals("</script>"));
  }
}
