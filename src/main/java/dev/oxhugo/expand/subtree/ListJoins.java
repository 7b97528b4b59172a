package dev.oxhugo.expand.subtree;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Indentation;
import java.util.ArrayList;
import java.util.List;

/**
 * When Org writes a file out afresh (see {@link SubtreeLayout}), it moves lists to the margin. A
 * list then takes in one that differed only in indentation, and a LaTeX environment, which stays
 * where it was.
 */
final class ListJoins {
  private ListJoins() {}

  static List<Element> apply(List<Element> siblings) {
    List<Element> joined = new ArrayList<>(siblings.size());
    int first = 0;
    while (first < siblings.size()) {
      int end = first + 1;
      if (siblings.get(first) instanceof PlainList list) {
        while (end < siblings.size() && joins(siblings.get(end))) {
          end++;
        }
        joined.add(end == first + 1 ? list : join(list, siblings.subList(first + 1, end)));
      } else {
        joined.add(siblings.get(first));
      }
      first = end;
    }
    return joined;
  }

  private static boolean joins(Element next) {
    return (next instanceof PlainList
            || (next instanceof LatexEnvironment math && column(math) > 0))
        && next.affiliated().end() < 0
        && SubtreeLayout.isWritten(next)
        && blankLinesAbove(next) < 2;
  }

  private static PlainList join(PlainList list, List<Element> followers) {
    List<Item> items = new ArrayList<>(list.children());
    List<Element> strays = new ArrayList<>();
    for (Element next : followers) {
      if (next instanceof LatexEnvironment math) {
        strays.add(inItem(math, SubtreeLayout.bulletWidth(list.type(), items.size())));
      } else if (next instanceof PlainList more) {
        endLastItem(items, strays, strays.isEmpty() ? 0 : blankLinesAbove(more));
        items.addAll(more.children());
        strays.clear();
      }
    }
    if (!strays.isEmpty()) {
      endLastItem(items, strays, 0);
    }
    Span span = list.span();
    int end = followers.get(followers.size() - 1).span().end();
    return new PlainList(
        new Span(span.source(), span.begin(), end), list.affiliated(), list.type(), items);
  }

  private static void endLastItem(List<Item> items, List<Element> strays, int postBlank) {
    Item last = items.remove(items.size() - 1);
    List<Element> children = new ArrayList<>(last.children());
    children.addAll(strays);
    items.add(last.withChildren(children).withPostBlank(postBlank));
  }

  /** With what indentation the bullet leaves it, it may go on into a list inside the item. */
  private static LatexEnvironment inItem(LatexEnvironment math, int bulletWidth) {
    int left = Math.max(0, column(math) - bulletWidth);
    return new LatexEnvironment(
        math.span(),
        math.affiliated(),
        SubtreeLayout.indent(Indentation.remove(math.value()), left));
  }

  /** That of its least indented line. */
  private static int column(LatexEnvironment math) {
    return Indentation.of(math.value(), 0) - Indentation.of(Indentation.remove(math.value()), 0);
  }

  private static int blankLinesAbove(Element element) {
    String text = element.span().source().text();
    int lineFeeds = 0;
    for (int at = element.span().begin() - 1; at >= 0 && text.charAt(at) <= ' '; at--) {
      lineFeeds += text.charAt(at) == '\n' ? 1 : 0;
    }
    return lineFeeds - 1;
  }
}
