package dev.oxhugo.expand.context;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A stretch of text with its elements, and the entry that it stands in. */
public record Region(Span span, List<Element> elements, Entry entry) {
  /** What a post holds: a whole file, or a subtree without its heading and metadata. */
  public static Region of(OrgFile file, Entry entry) {
    // The file outlives the post's tree, which is many times its size.
    if (entry.headline() == null) {
      List<Element> unshared = new ArrayList<>();
      for (Element element : file.document().children()) {
        unshared.add(element instanceof Headline headline ? headline.unshared() : element);
      }
      return new Region(new Span(file.source(), 0, file.source().text().length()), unshared, entry);
    }
    Headline headline = entry.headline().unshared();
    List<Element> elements = new ArrayList<>();
    Section section = headline.section();
    if (section != null) {
      List<Element> children = section.children();
      int first = 0;
      while (first < children.size() && children.get(first).span().begin() < headline.bodyBegin()) {
        first++;
      }
      elements.add(section.withChildren(children.subList(first, children.size())));
    }
    elements.addAll(headline.headlines());
    return new Region(
        new Span(file.source(), headline.bodyBegin(), headline.span().end()), elements, entry);
  }

  public static Region of(Document document, Entry entry) {
    return new Region(
        new Span(document.source(), 0, document.source().text().length()),
        document.children(),
        entry);
  }

  /**
   * Visits the nodes outside COMMENT trees, captions included, each with the entry that holds it.
   */
  public void visit(BiConsumer<Entry, Node> visitor) {
    visit(elements, entry, visitor);
  }

  private static void visit(
      List<? extends Node> nodes, Entry entry, BiConsumer<Entry, Node> visitor) {
    for (int i = 0, size = nodes.size(); i < size; i++) {
      Node node = nodes.get(i);
      if (node instanceof Text
          || (node instanceof Headline headline && headline.heading().commented())) {
        continue;
      }
      Entry holder = node instanceof Headline headline ? entry.child(headline) : entry;
      visitor.accept(holder, node);
      if (node instanceof Element element && element.affiliated().hasCaption()) {
        visit(element.affiliated().caption(), holder, visitor);
      }
      visit(Nodes.label(node), holder, visitor);
      visit(node.children(), holder, visitor);
    }
  }
}
