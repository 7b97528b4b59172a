package dev.oxhugo.site.link;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.NameIndex;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.Text;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of an expanded post that can be linked to or are numbered. */
public final class PostIndex {
  private final Content content;
  private final List<Node> nodes = new ArrayList<>();
  private final NameIndex names = new NameIndex(nodes);
  private @Nullable IdentityHashMap<Node, Node> parents;

  PostIndex(Content content) {
    this.content = content;
    add(exportedRoots());
  }

  /** The body and the footnotes that it uses. */
  List<Node> exportedRoots() {
    List<Node> roots = new ArrayList<>(content.body());
    for (Node footnote : content.footnotes().values()) {
      if (footnote instanceof FootnoteDefinition definition) {
        roots.add(new Section(definition.span(), definition.children()));
      }
    }
    return roots;
  }

  /** Every node but plain text, in document order. */
  public List<Node> nodes() {
    return nodes;
  }

  public NameIndex names() {
    return names;
  }

  public @Nullable Node parentOf(Node node) {
    if (parents == null) {
      parents = new IdentityHashMap<>();
      for (Node parent : nodes) {
        for (Node child : Nodes.label(parent)) {
          parents.put(child, parent);
        }
        for (Node child : parent.children()) {
          parents.put(child, parent);
        }
      }
    }
    return parents.get(node);
  }

  private void add(List<? extends Node> siblings) {
    for (int i = 0, size = siblings.size(); i < size; i++) {
      Node node = siblings.get(i);
      if (!(node instanceof Text || node instanceof FootnoteDefinition)) {
        nodes.add(node);
        add(Nodes.label(node));
        add(node.children());
      }
    }
  }
}
