package dev.oxhugo.expand.subtree;

import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In a subtree, ox-hugo takes a paragraph that starts with an indented footnote mark for its
 * definition.
 */
public final class IndentedFootnotes {
  private IndentedFootnotes() {}

  /** The region with those definitions at the margin, or null if it has none. */
  public static @Nullable Source toMargin(Region region) {
    Edits edits = new Edits(region.span());
    region.visit(
        (entry, node) -> {
          for (Node child : node instanceof Section ? node.children() : List.<Node>of()) {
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
        });
    return edits.isEmpty() ? null : edits.apply();
  }
}
