package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element among its siblings. The parent is null at the top of the post. */
record ElementPlace(@Nullable Element parent, List<? extends Element> siblings, int index) {
  boolean isFirst() {
    return index == 0;
  }

  /** The kind of the sibling some places further on, or null if there is none. */
  @Nullable Kind after(int places) {
    return index + places < siblings.size() ? siblings.get(index + places).kind() : null;
  }

  boolean isIn(Kind kind) {
    return parent != null && parent.kind() == kind;
  }
}
