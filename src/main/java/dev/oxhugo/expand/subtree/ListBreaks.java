package dev.oxhugo.expand.subtree;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * When Org writes a list out afresh (see {@link SubtreeLayout}), an empty item and a fixed-width
 * area each gain a blank line. Two blank lines end every open list, so the rest moves out of them.
 */
public final class ListBreaks {
  private ListBreaks() {}

  /** The blank line after an item's last element is the item's own, and does not count. */
  public static boolean endsList(Element inItem) {
    if (!(inItem instanceof FixedWidth)) {
      return false;
    }
    Span span = inItem.span();
    String text = span.source().text();
    return Strings.isBlank(text.substring(Strings.lineStart(text, span.end() - 1), span.end()));
  }

  public static void warn(Region region, Predicate<Entry> exported, Problems problems) {
    region.visit(
        (entry, node) -> {
          if (node instanceof Item item && exported.test(entry)) {
            for (Element child : item.children()) {
              if (endsList(child)) {
                problems.warning(
                    ProblemKind.STRAY_MARKUP,
                    child.span().locate(),
                    "the list ends below these `:` lines, as it does with ox-hugo; remove the"
                        + " blank line after them, or use #+begin_example");
              }
            }
          }
        });
  }

  /** A list that has been laid out, up to its first break, and then all that falls out of it. */
  static List<Element> pieces(PlainList list) {
    List<Element> pieces = new ArrayList<>(1);
    List<Item> items = new ArrayList<>();
    for (Item item : list.children()) {
      List<Element> fallen = new ArrayList<>(0);
      items.add(shorten(item, fallen));
      if (!fallen.isEmpty() || (item.children().isEmpty() && item.postBlank() > 2)) {
        pieces.add(part(list, items, pieces.isEmpty()));
        pieces.addAll(fallen);
        items = new ArrayList<>();
      }
    }
    if (!items.isEmpty()) {
      pieces.add(part(list, items, pieces.isEmpty()));
    }
    return pieces;
  }

  private static Item shorten(Item item, List<Element> fallen) {
    List<Element> kept = new ArrayList<>(item.children().size());
    boolean ended = false;
    for (Element child : item.children()) {
      List<Element> pieces =
          child instanceof PlainList inner && SubtreeLayout.isWritten(inner)
              ? pieces(inner)
              : List.of(child);
      (ended ? fallen : kept).add(pieces.get(0));
      fallen.addAll(pieces.subList(1, pieces.size()));
      ended |= pieces.size() > 1 || (endsList(child) && SubtreeLayout.isWritten(child));
    }
    return item.withChildren(kept);
  }

  private static PlainList part(PlainList whole, List<Item> items, boolean first) {
    if (first) {
      return new PlainList(whole.span(), whole.affiliated(), whole.type(), items);
    }
    return new PlainList(items.get(0).span(), Affiliated.NONE, typeOf(items.get(0)), items);
  }

  private static PlainList.Type typeOf(Item first) {
    if (Chars.isAsciiAlnum(first.bullet().charAt(0))) {
      return PlainList.Type.ORDERED;
    }
    return first.tag() == null ? PlainList.Type.UNORDERED : PlainList.Type.DESCRIPTIVE;
  }
}
