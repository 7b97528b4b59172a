package dev.oxhugo.cite;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.TreeRewriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a post's citations in the order in which they are read, a footnote's at its mark. */
final class CitationCollector extends TreeRewriter {
  /**
   * A citation in its place.
   *
   * @param footnote the number of the written footnote that holds it, or 0 in the text
   * @param marksBefore how many written footnotes come before it
   */
  record Found(Citation citation, int footnote, int marksBefore) {}

  final List<Found> citations = new ArrayList<>();
  final List<Keyword> bibliographies = new ArrayList<>();
  private final Map<String, Node> footnotes;
  private final Set<String> visited = new HashSet<>();
  private int marks;
  private int footnote;

  CitationCollector(Content content) {
    footnotes = content.footnotes();
    elements(content.body());
  }

  static boolean printsBibliography(Element element) {
    return element instanceof Keyword keyword && keyword.key().equals("PRINT_BIBLIOGRAPHY");
  }

  /** The cited keys, each once. */
  Set<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    for (Found found : citations) {
      for (CitationReference reference : found.citation().children()) {
        keys.add(reference.key());
      }
    }
    return keys;
  }

  @Override
  protected @Nullable Element element(Element element) {
    if (printsBibliography(element)) {
      bibliographies.add((Keyword) element);
    }
    return element instanceof FootnoteDefinition ? element : super.element(element);
  }

  @Override
  protected void object(Inline object, List<Inline> out) {
    if (object instanceof Citation citation) {
      citations.add(new Found(citation, footnote, marks));
    } else if (object instanceof FootnoteReference mark) {
      follow(mark);
    } else {
      super.object(object, out);
    }
  }

  private void follow(FootnoteReference mark) {
    if (mark.label() != null && !visited.add(mark.label())) {
      return;
    }
    int outer = footnote;
    footnote = ++marks;
    Node definition = mark.inline() ? mark : footnotes.get(mark.label());
    if (definition instanceof FootnoteReference inline) {
      objects(inline.children());
    } else if (definition instanceof Container container) {
      elements(container.children());
    }
    footnote = outer;
  }
}
