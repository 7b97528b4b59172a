package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.expand.splice.LineRanges;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Macro;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Indentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts in the Babel results that are Org text: {@code results} macros and the bodies of org blocks.
 */
public final class TextResults {
  private final Noweb noweb;
  private final Edits edits;

  private TextResults(Noweb noweb, Edits edits) {
    this.noweb = noweb;
    this.edits = edits;
  }

  /** The region with those results in place, or null if it has none. */
  public static @Nullable Source expand(Region region, Noweb noweb) {
    TextResults results = new TextResults(noweb, new Edits(region.span()));
    region.visit(
        (entry, node) -> {
          if (node instanceof Element element && element.affiliated().hasCaption()) {
            results.siblings(element.affiliated().caption(), entry);
          }
          results.siblings(Nodes.label(node), entry);
          results.siblings(node.children(), entry);
        });
    return results.edits.isEmpty() ? null : results.edits.apply();
  }

  private void siblings(List<? extends Node> nodes, Entry entry) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Macro macro && macro.name().equals("results")) {
        boolean hidden =
            i > 0
                && nodes.get(i - 1) instanceof InlineSrcBlock source
                && !BabelExports.showsResults(BabelExports.exports(source, entry));
        if (hidden) {
          Inline source = (Inline) nodes.get(i - 1);
          edits.replace(
              source.span().end() - source.postBlank(), macro.span().end() - macro.postBlank(), "");
        } else {
          edits.replace(
              macro.span().begin(),
              macro.span().end() - macro.postBlank(),
              macro.arguments().isEmpty() ? "" : macro.arguments().get(0));
        }
      } else if (nodes.get(i) instanceof SrcBlock block && block.language().equals("org")) {
        orgBlock(block, i + 1 < nodes.size() ? nodes.get(i + 1) : null, entry);
      }
    }
  }

  private void orgBlock(SrcBlock block, @Nullable Node next, Entry entry) {
    HeaderArguments arguments = BlockArguments.of(block, entry);
    if (!BabelExports.showsResults(arguments.getOrDefault("exports", "code"))
        || !BlockArguments.allowRunning(arguments)) {
      return;
    }
    String text = block.span().source().text();
    int end = LineRanges.withoutBlankEdges(block.span()).end();
    int replacedEnd =
        next instanceof Element stored && BabelExports.isResults(stored)
            ? LineRanges.withoutBlankEdges(stored.span()).end()
            : end;
    String indent = " ".repeat(Indentation.of(text, block.span().begin()));
    String body = Indentation.prefixLines(noweb.complete(block, arguments, 0) + "\n", indent);
    edits.replace(
        end, replacedEnd, SplicedSource.generated("\n" + body, CodeUse.positionOf(block)));
  }
}
