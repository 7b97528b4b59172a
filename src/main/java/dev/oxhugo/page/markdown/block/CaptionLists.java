package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.page.markdown.context.TextEscaper;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Strings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of {@code #+toc: tables} and {@code #+toc: listings}, and the anchors they lead to.
 */
final class CaptionLists {
  private final BlockContext page;
  private final Set<Kind> listed = EnumSet.noneOf(Kind.class);

  CaptionLists(BlockContext page) {
    this.page = page;
    for (Node node : page.resolver.index().nodes()) {
      Kind kind = node instanceof Keyword keyword ? kindListedBy(keyword) : null;
      if (kind != null) {
        listed.add(kind);
      }
    }
  }

  static @Nullable Kind kindListedBy(Keyword keyword) {
    return switch (keyword.key().equals("TOC") ? Strings.lower(keyword.value()) : "") {
      case "tables" -> Kind.TABLE;
      case "listings" -> Kind.SRC_BLOCK;
      default -> null;
    };
  }

  /** Takes an element with a caption. */
  boolean lists(Element element) {
    return listed.contains(element.kind());
  }

  String anchorOf(Element element) {
    return element.affiliated().name() != null
        ? page.numbering.anchorOf(element)
        : (element instanceof Table ? "table--" : "code-snippet--")
            + page.numbering.ordinal(element);
  }

  /** A list in Markdown, or "" if no element of the kind has a caption. */
  String entries(Kind kind) {
    String label = kind == Kind.TABLE ? page.label("Table") : page.listingLabel();
    boolean numbered = page.settings.get(MarkdownSettings.CAPTION_NUMBERS);
    StringBuilder out = new StringBuilder();
    for (Node node : page.resolver.index().nodes()) {
      if (node.kind() == kind && node instanceof Element each && each.affiliated().hasCaption()) {
        List<Inline> brief = each.affiliated().captions().get(0).brief();
        String text =
            page.labels().render(brief.isEmpty() ? each.affiliated().caption() : brief, null);
        out.append("- [")
            .append(numbered ? label + " " + page.numbering.ordinal(each) + ": " : "")
            .append(TextEscaper.inBrackets(text))
            .append("](")
            .append(LinkRenderer.destination("#" + anchorOf(each)))
            .append(")\n");
      }
    }
    return out.toString();
  }
}
