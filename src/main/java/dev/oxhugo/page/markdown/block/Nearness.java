package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.write.Block;
import org.jspecify.annotations.Nullable;

/**
 * How near two neighbours should be, where that is nearer than a blank line. It is a wish: the
 * writer parts them if Markdown would read them otherwise.
 */
final class Nearness {
  private Nearness() {}

  /** Takes two elements that both show something. Null stands for a blank line. */
  static Block.@Nullable Spacing between(
      BlockContext page, ElementPlace upper, ElementPlace lower) {
    Element above = upper.element();
    Element below = lower.element();
    if (above instanceof SpecialBlock block && page.specials().trimsAfter(block)) {
      return page.specials().isInline(block) ? afterTrimmed(page, below) : null;
    }
    if (below instanceof SpecialBlock block && page.specials().trimsBefore(block)) {
      return above instanceof Paragraph && page.specials().isInline(block)
          ? Block.Spacing.LAZY_LINE
          : Block.Spacing.NEXT_LINE;
    }
    // A blank line would make the whole list loose.
    boolean tight =
        upper.isIn(Kind.ITEM)
            && lower.index() == upper.index() + 1
            && (upper.isItemText()
                || isTextAndCode(page, above, below)
                || isTextAndCode(page, below, above));
    return tight ? Block.Spacing.NEXT_LINE : null;
  }

  /** Whether what follows a heading wants no blank line before it. */
  static boolean startsTrimmed(BlockContext page, Headline headline) {
    Section section = headline.section();
    return section != null
        && !section.children().isEmpty()
        && section.children().get(0) instanceof SpecialBlock first
        && page.specials().trimsBefore(first);
  }

  private static boolean isTextAndCode(BlockContext page, Element text, Element code) {
    return text instanceof Paragraph && code instanceof CodeBlock && page.templateOf(code) == null;
  }

  private static Block.@Nullable Spacing afterTrimmed(BlockContext page, Element below) {
    if (below instanceof Drawer drawer) {
      return afterTrimmed(page, drawer.children().get(0));
    }
    if (below instanceof SpecialBlock block) {
      return page.specials().isInline(block) ? Block.Spacing.AFTER_SPACE : null;
    }
    if (below instanceof Paragraph paragraph) {
      Inline first = paragraph.children().isEmpty() ? null : paragraph.children().get(0);
      boolean keepsLine =
          first instanceof Literal || (first instanceof Text text && text.value().startsWith("-"));
      return keepsLine ? Block.Spacing.NEXT_LINE : Block.Spacing.AFTER_SPACE;
    }
    boolean marked =
        below instanceof CodeBlock
            || below instanceof FixedWidth
            || below instanceof PlainList
            || below instanceof QuoteBlock;
    return marked && below.affiliated().end() < 0 ? Block.Spacing.NEXT_LINE : null;
  }
}
