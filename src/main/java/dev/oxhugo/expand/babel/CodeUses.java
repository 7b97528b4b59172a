package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Macro;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The code in a region and its stored results, in the order of the text. */
final class CodeUses {
  private final Region region;
  private final List<CodeUse> uses = new ArrayList<>();
  private final Map<String, Element> namedResults = new HashMap<>();
  private final Map<String, FootnoteDefinition> footnotes = new HashMap<>();
  private final ExportRules rules;

  CodeUses(Region region, ExportRules rules) {
    this.region = region;
    this.rules = rules;
    collect(region.elements(), region.entry());
  }

  List<CodeUse> all() {
    return uses;
  }

  /** The element or the {@code results} macro that Emacs left for some code. */
  @Nullable Node storedResult(CodeUse use) {
    if (use.node() instanceof Inline) {
      return use.next() instanceof Macro macro && macro.name().equals("results") ? macro : null;
    }
    Element named = use.name() == null ? null : namedResults.get(use.name());
    return named == null
            && use.next() instanceof Element next
            && "".equals(BabelExports.resultsName(next))
        ? next
        : named;
  }

  /** Those that reach the page, given what the export makes of a list of elements. */
  List<CodeUse> exported(UnaryOperator<List<Element>> filter) {
    Set<Integer> reached = new HashSet<>();
    Map<String, FootnoteDefinition> unreached = new HashMap<>(footnotes);
    Deque<List<Element>> pending = new ArrayDeque<>();
    // A footnote from outside the post is expanded as a region of its own.
    pending.add(
        region.elements().size() == 1 && region.elements().get(0) instanceof FootnoteDefinition lone
            ? lone.children()
            : region.elements());
    while (!pending.isEmpty()) {
      walkWithCaptions(
          filter.apply(pending.remove()),
          node -> {
            if (node instanceof FootnoteReference mark && unreached.containsKey(mark.label())) {
              pending.add(Objects.requireNonNull(unreached.remove(mark.label())).children());
            } else if (node.children().isEmpty() && !(node instanceof Text)) {
              reached.add(node.span().begin());
            }
            return !(node instanceof FootnoteDefinition);
          });
    }
    List<CodeUse> shown = new ArrayList<>(uses);
    shown.removeIf(use -> !reached.contains(use.node().span().begin()));
    return shown;
  }

  static void walkWithCaptions(List<? extends Node> nodes, Predicate<Node> visitor) {
    Nodes.walk(
        nodes,
        node -> {
          if (node instanceof Element element && element.affiliated().hasCaption()) {
            walkWithCaptions(element.affiliated().caption(), visitor);
          }
          return visitor.test(node);
        });
  }

  /** Code in archived trees is left as it is, and code among results is not run in its turn. */
  private void collect(List<? extends Node> nodes, Entry entry) {
    for (int i = 0, size = nodes.size(); i < size; i++) {
      Node node = nodes.get(i);
      if (node instanceof Text
          || (node instanceof Headline headline
              && (headline.heading().commented() || headline.heading().archived()))) {
        continue;
      }
      if (node instanceof Element element && element.affiliated().hasCaption()) {
        collect(element.affiliated().caption(), entry);
      }
      String results = node instanceof Element element ? BabelExports.resultsName(element) : null;
      if (results != null) {
        namedResults.putIfAbsent(results, (Element) node);
        continue;
      }
      if (node instanceof FootnoteDefinition definition
          && rules.excludeTagIn(entry.allTags()) == null) {
        footnotes.putIfAbsent(definition.label(), definition);
      }
      CodeUse use = CodeUse.of(node, entry, i + 1 < size ? nodes.get(i + 1) : null);
      if (use != null) {
        uses.add(use);
      }
      Entry holder = node instanceof Headline headline ? entry.child(headline) : entry;
      collect(Nodes.label(node), holder);
      collect(node.children(), holder);
    }
  }
}
