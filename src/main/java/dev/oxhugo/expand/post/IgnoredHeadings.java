package dev.oxhugo.expand.post;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Drops the headings that have one of the {@code ignore-tags}, and keeps what is under them. */
final class IgnoredHeadings {
  private final List<String> tags;

  private IgnoredHeadings(List<String> tags) {
    this.tags = tags;
  }

  static List<Element> remove(List<Element> body, List<String> tags) {
    return tags.isEmpty() ? body : new IgnoredHeadings(tags).lift(body, 0);
  }

  /** Takes a section and the headlines after it, and gives the same, some levels higher. */
  private List<Element> lift(List<Element> siblings, int levels) {
    List<Element> out = new ArrayList<>();
    for (Element element : siblings) {
      if (!(element instanceof Headline headline)) {
        add(element, out);
      } else if (Collections.disjoint(headline.heading().tags(), tags)) {
        out.add(
            rebuilt(
                headline, headline.heading().level() - levels, lift(headline.children(), levels)));
      } else {
        lift(headline.children(), levels + 1).forEach(child -> add(child, out));
      }
    }
    return out;
  }

  /** Text that has lost its heading goes on from the text above it. */
  private static void add(Element element, List<Element> out) {
    int last = out.size() - 1;
    if (element instanceof Section text && last >= 0 && out.get(last) instanceof Headline above) {
      List<Element> children = new ArrayList<>(above.children());
      add(text, children);
      out.set(last, rebuilt(above, above.heading().level(), children));
    } else if (element instanceof Section text
        && last >= 0
        && out.get(last) instanceof Section above) {
      List<Element> children = new ArrayList<>(above.children());
      children.addAll(text.children());
      out.set(last, above.withChildren(children));
    } else {
      out.add(element);
    }
  }

  private static Headline rebuilt(Headline headline, int level, List<Element> children) {
    Section section = null;
    List<Headline> headlines = new ArrayList<>();
    for (Element child : children) {
      if (child instanceof Headline inner) {
        headlines.add(inner);
      } else {
        section = (Section) child;
      }
    }
    return new Headline(
        headline.span(),
        headline.heading().withLevel(level),
        headline.bodyBegin(),
        section,
        headlines);
  }
}
