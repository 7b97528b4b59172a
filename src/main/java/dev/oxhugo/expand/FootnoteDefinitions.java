package dev.oxhugo.expand;

import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the nodes that define footnotes. */
public final class FootnoteDefinitions {
  private FootnoteDefinitions() {}

  /** The first definition of each label among some nodes. */
  public static Map<String, Node> definitions(List<Node> nodes) {
    Map<String, Node> definitions = new HashMap<>();
    for (Node node : nodes) {
      String label = labelDefinedBy(node);
      if (label != null) {
        definitions.putIfAbsent(label, node);
      }
    }
    return definitions;
  }

  /** An inline reference can define a label too. */
  public static @Nullable String labelDefinedBy(Node node) {
    if (node instanceof FootnoteDefinition definition) {
      return definition.label();
    }
    return node instanceof FootnoteReference reference && reference.inline()
        ? reference.label()
        : null;
  }
}
