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
  private final IdentityHashMap<Node, Node> parents = new IdentityHashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final NameIndex names;

  PostIndex(Content content) {
    this.content = content;
    add(exportedRoots(), null);
    this.names = new NameIndex(nodes);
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
    return parents.get(node);
  }

  private void add(List<? extends Node> siblings, @Nullable Node parent) {
    for (Node node : siblings) {
      if (!(node instanceof Text || node instanceof FootnoteDefinition)) {
        nodes.add(node);
        if (parent != null) {
          parents.put(node, parent);
        }
        add(Nodes.label(node), node);
        add(node.children(), node);
      }
    }
  }
}
