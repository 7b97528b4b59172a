package dev.oxhugo.org.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item of a plain list.
 *
 * @param counter the number in {@code [@5]}, or -1
 * @param tag the term before {@code ::}
 * @param startsOnBulletLine whether the contents begin on the line of the bullet
 * @param postBlank the blank lines after the item, which make a list loose
 */
public record Item(
    Span span,
    String bullet,
    int counter,
    Checkbox checkbox,
    @Nullable List<Inline> tag,
    boolean startsOnBulletLine,
    int postBlank,
    List<Element> children)
    implements Container {
  /** The state of an item's checkbox. */
  public enum Checkbox {
    NONE,
    OFF,
    PARTIAL,
    ON
  }

  @Override
  public Kind kind() {
    return Kind.ITEM;
  }

  @Override
  public Item withChildren(List<Element> replaced) {
    return new Item(span, bullet, counter, checkbox, tag, startsOnBulletLine, postBlank, replaced);
  }

  public Item withPostBlank(int lines) {
    return new Item(span, bullet, counter, checkbox, tag, startsOnBulletLine, lines, children);
  }

  public Item withTag(List<Inline> replaced) {
    return new Item(
        span, bullet, counter, checkbox, replaced, startsOnBulletLine, postBlank, children);
  }
}
