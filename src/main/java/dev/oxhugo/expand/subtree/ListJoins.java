package dev.oxhugo.expand.subtree;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins the lists of one kind that only their indentation parts, which {@link SubtreeLayout} drops.
 */
final class ListJoins {
  private ListJoins() {}

  static List<Element> apply(List<Element> siblings) {
    if (!hasListsInARow(siblings)) {
      return siblings;
    }
    List<Element> joined = new ArrayList<>(siblings.size());
    for (int first = 0, end = 1; first < siblings.size(); first = end++) {
      if (siblings.get(first) instanceof PlainList list) {
        while (end < siblings.size() && joins(list, siblings.get(end))) {
          end++;
        }
        joined.add(end == first + 1 ? list : join(list, siblings.subList(first + 1, end)));
      } else {
        joined.add(siblings.get(first));
      }
    }
    return joined;
  }

  private static boolean hasListsInARow(List<Element> siblings) {
    for (int i = siblings.size() - 1; i > 0; i--) {
      if (siblings.get(i) instanceof PlainList && siblings.get(i - 1) instanceof PlainList) {
        return true;
      }
    }
    return false;
  }

  private static boolean joins(PlainList list, Element next) {
    return next instanceof PlainList more
        && more.type() == list.type()
        && !startsAtOne(more)
        && next.affiliated().end() < 0
        && SubtreeLayout.isWritten(next)
        && blankLinesAbove(next) < 2;
  }

  /** Its reader is to see a 1 there, as in Org's own exports. */
  private static boolean startsAtOne(PlainList list) {
    String bullet = list.children().get(0).bullet();
    return bullet.startsWith("1.") || bullet.startsWith("1)");
  }

  private static PlainList join(PlainList list, List<Element> followers) {
    List<Item> items = new ArrayList<>(list.children());
    for (Element next : followers) {
      items.add(items.remove(items.size() - 1).withPostBlank(0));
      items.addAll(((PlainList) next).children());
    }
    Span span = list.span();
    int end = followers.get(followers.size() - 1).span().end();
    return new PlainList(
        new Span(span.source(), span.begin(), end), list.affiliated(), list.type(), items);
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
