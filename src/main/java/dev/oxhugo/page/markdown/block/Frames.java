package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The HTML around blocks: elements that carry attributes, styles, and captions. */
final class Frames {
  /** On a paragraph these are meant for the link or image in it. */
  private static final List<String> FOR_CONTENTS =
      List.of("target", "rel", "src", "alt", "height", "width");

  private Frames() {}

  /** Blackfriday reads Markdown inside an HTML element only after an empty one of the same name. */
  static Pieces opening(BlockContext page, String element, List<Attribute> attributes) {
    Pieces tag = new Pieces().open(element, attributes);
    return page.dialect.goldmark() ? tag : tag.markup("\n  ").open(element).close(element);
  }

  /**
   * An element around blocks, with a blank line inside each tag unless the blocks end otherwise.
   */
  static List<Block> element(
      BlockContext page, String element, List<Attribute> attributes, List<Block> blocks) {
    return new Blocks()
        .add(opening(page, element, attributes))
        .add(blocks)
        .moreLines(Blocks.show(blocks) ? 0 : 1)
        .add(new Pieces().close(element))
        .list();
  }

  /** In a {@code div} with the element's {@code #+attr_html}, after its {@code #+attr_css}. */
  static List<Block> withAttributes(BlockContext page, Element element, List<Block> blocks) {
    Attributes all = Attributes.html(element);
    List<Attribute> attributes =
        (element instanceof Paragraph ? all.without(FOR_CONTENTS) : all).list(Attribute.Form.FLAG);
    if (attributes.isEmpty()) {
      return new Blocks().add(blocks).ended();
    }
    return new Blocks().add(style(element)).add(element(page, "div", attributes, blocks)).list();
  }

  static List<Block> style(Element element) {
    return style(element, Strings.nonBlank(Attributes.html(element).text("class")), "");
  }

  /** The element's {@code #+attr_css}, for the first of some classes and a selector below that. */
  static List<Block> style(Element element, @Nullable String classes, String below) {
    String css = classes == null ? "" : Attributes.of(element, "css").toCss();
    return classes == null || css.isEmpty()
        ? List.of()
        : List.of(styleSheet("." + Strings.words(classes).get(0) + below + " { " + css + " }"));
  }

  static Block styleSheet(String css) {
    return new Pieces().open("style").add(new Piece.Raw(css)).close("style").run();
  }

  /** The caption of a table or source block, in its {@code div}; the number links to any anchor. */
  static List<Block> caption(BlockContext page, Element element, String styleName, String label) {
    List<Piece> text = page.pieces(element.affiliated().caption(), Voice.CAPTION);
    if (text.isEmpty()) {
      return List.of();
    }
    Pieces out = new Pieces().open("div", styleName + "-caption").markup("\n  ");
    if (page.settings.get(MarkdownSettings.CAPTION_NUMBERS)) {
      Piece number = new Piece.Markup(label + " " + page.numbering.ordinal(element));
      Address anchor = new Address.Url("#" + Anchors.ofNamed(element));
      out.open("span", styleName + "-number")
          .add(
              element.affiliated().name() == null
                  ? number
                  : new Piece.Hyperlink(anchor, List.of(number)))
          .markup(":")
          .close("span")
          .markup("\n  ");
    }
    return List.of(out.add(new Piece.AsHtml(text)).markup("\n").close("div").run());
  }
}
