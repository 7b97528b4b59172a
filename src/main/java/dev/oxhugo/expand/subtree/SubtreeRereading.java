package dev.oxhugo.expand.subtree;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The two places where writing a file out afresh (see {@link SubtreeLayout}) makes Org read it
 * differently: an indented footnote definition starts to count, and an empty drawer stops being
 * one.
 */
public final class SubtreeRereading {
  private SubtreeRereading() {}

  /** The region as Org would read it again, or null if that is no different. */
  public static @Nullable Source apply(
      Region region, Predicate<Entry> exported, Problems problems) {
    Edits edits = new Edits(region.span());
    String text = region.span().source().text();
    region.visit(
        (entry, node) -> {
          if ((node instanceof Drawer || node instanceof PropertyDrawer)
              && node.children().isEmpty()
              && exported.test(entry)) {
            int opener = Math.max(node.span().begin(), ((Element) node).affiliated().end());
            int closer = Strings.skipBlanks(text, Strings.lineEnd(text, opener) + 1);
            edits.replace(closer, closer + ":END:".length(), "nil:END:");
            problems.warning(
                ProblemKind.STRAY_MARKUP,
                node.span().locate(),
                "this empty drawer shows on the page as text, as it does with ox-hugo; delete it");
          } else if (node instanceof Section) {
            for (Node child : node.children()) {
              List<? extends Node> objects =
                  child instanceof Paragraph ? child.children() : List.of();
              if (objects.size() > 1
                  && objects.get(0) instanceof Text indent
                  && Strings.isBlank(indent.value())
                  && objects.get(1) instanceof FootnoteReference mark
                  && !mark.inline()) {
                edits.replace(indent.span().begin(), indent.span().end(), "");
              }
            }
          }
        });
    return edits.isEmpty() ? null : edits.apply();
  }
}
