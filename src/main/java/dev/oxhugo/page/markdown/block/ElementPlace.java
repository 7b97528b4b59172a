package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Paragraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element among its siblings. The parent is null at the top of the post. */
record ElementPlace(@Nullable Element parent, List<? extends Element> siblings, int index) {
  Element element() {
    return siblings.get(index);
  }

  /** The kind of the sibling some places further on, or null if there is none. */
  @Nullable Kind after(int places) {
    return index + places < siblings.size() ? siblings.get(index + places).kind() : null;
  }

  boolean isIn(Kind kind) {
    return parent != null && parent.kind() == kind;
  }

  /** Whether it is a paragraph that is all the text of its item. */
  boolean isItemText() {
    return isIn(Kind.ITEM)
        && index == 0
        && element() instanceof Paragraph
        && after(2) == null
        && (after(1) == null || after(1) == Kind.PLAIN_LIST);
  }

  /** Whether it starts on the line of a bullet or of a footnote's label. */
  boolean startsInMidLine() {
    return index == 0
        && (parent instanceof Item item
            ? item.startsOnBulletLine()
            : parent instanceof FootnoteDefinition note && note.startsOnLabelLine());
  }
}
