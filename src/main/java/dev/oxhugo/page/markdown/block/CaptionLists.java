package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Anchors;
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
    if (element.affiliated().name() != null) {
      return Anchors.ofNamed(element);
    }
    return (element instanceof Table ? "table--" : "code-snippet--")
        + page.numbering.ordinal(element);
  }

  /** Empty if no element of the kind has a caption. */
  List<Block> entries(Kind kind) {
    String label = kind == Kind.TABLE ? page.label("Table") : page.listingLabel();
    boolean numbered = page.settings.get(MarkdownSettings.CAPTION_NUMBERS);
    Blocks out = new Blocks();
    for (Node node : page.resolver.index().nodes()) {
      if (node.kind() == kind
          && node instanceof Element each
          && !each.affiliated().caption().isEmpty()) {
        List<Inline> brief = each.affiliated().captions().get(0).brief();
        Pieces text =
            new Pieces()
                .markup(numbered ? label + " " + page.numbering.ordinal(each) + ": " : "")
                .add(
                    page.pieces(
                        brief.isEmpty() ? each.affiliated().caption() : brief, Voice.LABEL));
        Block link =
            new Pieces()
                .add(new Piece.Hyperlink(new Address.Url("#" + anchorOf(each)), text.list()))
                .run();
        out.add(new Block.Bullet("- ", out.list().isEmpty(), List.of(link))).nextLine();
      }
    }
    return out.ended();
  }
}
