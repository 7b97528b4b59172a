package dev.oxhugo.expand.post;

import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.FootnoteDefinitions;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.report.ProblemKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the definitions that a post's text needs, wherever in the file they are. */
final class UsedFootnotes {
  private final ExpansionContext expansion;
  private final Map<String, Node> own;
  private final ExportFilter filter;
  private final Function<FootnoteDefinition, List<Element>> expandOutside;

  /** {@code own} has the definitions inside the post, which are expanded already. */
  UsedFootnotes(
      ExpansionContext expansion,
      Map<String, Node> own,
      ExportFilter filter,
      Function<FootnoteDefinition, List<Element>> expandOutside) {
    this.expansion = expansion;
    this.own = own;
    this.filter = filter;
    this.expandOutside = expandOutside;
  }

  Map<String, Node> in(List<Element> body) {
    Map<String, Node> needed = new LinkedHashMap<>();
    List<FootnoteReference> references = referencesIn(body);
    for (int next = 0; next < references.size(); next++) {
      FootnoteReference reference = references.get(next);
      String label = reference.label();
      if (label != null && !needed.containsKey(label)) {
        Node definition = reference.inline() ? reference : definition(label);
        if (definition == null) {
          expansion.problems.error(
              ProblemKind.MISSING_FOOTNOTE,
              reference.span().locate(),
              "the footnote `"
                  + label
                  + "` has no definition; add a line that starts with [fn:"
                  + label
                  + "]");
        } else {
          needed.put(label, definition);
          references.addAll(referencesIn(definition.children()));
        }
      }
    }
    return needed;
  }

  private @Nullable Node definition(String label) {
    Node found = own.containsKey(label) ? own.get(label) : expansion.file.index().footnote(label);
    if (found instanceof FootnoteReference inline) {
      return inline.withChildren(filter.objects(inline.children()));
    }
    if (!(found instanceof FootnoteDefinition definition)) {
      return null;
    }
    List<Element> elements =
        own.containsKey(label) ? List.of(definition) : expandOutside.apply(definition);
    List<FootnoteDefinition> pruned =
        Nodes.collect(filter.elements(elements), FootnoteDefinition.class);
    return pruned.isEmpty() ? null : pruned.get(0);
  }

  private static List<FootnoteReference> referencesIn(List<? extends Node> nodes) {
    List<FootnoteReference> references = new ArrayList<>();
    Nodes.walk(
        nodes,
        node -> {
          if (node instanceof FootnoteReference reference) {
            references.add(reference);
          }
          return !(node instanceof FootnoteDefinition);
        });
    return references;
  }

  /**
   * As in Org, the last definition of a label outside the dropped headings, else the first within
   * them.
   */
  static Map<String, Node> definedIn(List<Element> elements, ExportRules rules) {
    Map<String, Node> definitions =
        FootnoteDefinitions.definitions(Nodes.collect(elements, Node.class));
    Nodes.walk(
        elements,
        node -> {
          String label = FootnoteDefinitions.labelDefinedBy(node);
          if (label != null) {
            definitions.put(label, node);
          }
          return !(node instanceof Headline headline && rules.drops(headline));
        });
    return definitions;
  }
}
