package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.site.ImageLinks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders images within text, and hands one that stands alone to {@link FigureRenderer}. */
final class ImageRenderer {
  private final PageContext page;

  ImageRenderer(PageContext page) {
    this.page = page;
  }

  List<Piece> image(Link link, Voice voice, @Nullable Element holder) {
    Attributes attributes = holder instanceof Paragraph ? Attributes.html(holder) : Attributes.NONE;
    if (voice.isHtml()) {
      return List.of(tag(LinkAddresses.ofImage(link, page), attributes));
    }
    if (holder instanceof Paragraph paragraph && ImageLinks.isFigure(paragraph)) {
      return new FigureRenderer(page, link, paragraph).figure(null);
    }
    if (InlineSvg.isAskedFor(link, attributes)) {
      return InlineSvg.of(link, page, false);
    }
    return List.of(inText(LinkAddresses.ofImage(link, page), attributes));
  }

  /** Markdown's own image, which render hooks see, if there is nothing that it cannot say. */
  static Piece inText(String source, Attributes attributes) {
    String alt = attributes.text("alt");
    if (attributes.size() > (alt == null ? 0 : 1)) {
      return tag(source, attributes.without(List.of("target", "rel")));
    }
    return new Piece.Image(source, alt == null ? "" : alt);
  }

  static Piece tag(String source, Attributes attributes) {
    Attributes base = Attributes.NONE.with("src", source).with("alt", FileNames.lastPart(source));
    Attributes all =
        (source.endsWith(".svg") ? base.with("class", "org-svg") : base).withAll(attributes);
    return new Piece.Tag("img", all.list(Attribute.Form.TEXT), Piece.Tag.Shape.VOID);
  }
}
