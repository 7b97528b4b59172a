package dev.oxhugo.page.markdown.link;

import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.page.markdown.write.Shortcodes;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.site.link.LinkDestination;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders an image that is alone in its paragraph: as Hugo's shortcode, or else as HTML. */
final class FigureRenderer {
  private static final List<String> AFTER_CAPTION =
      Strings.words("link title class attr attrlink width height target rel loading");
  private static final List<String> NOT_FOR_THE_IMAGE =
      Strings.words("caption link target rel attr attrlink");

  /** What a browser heeds on an image, and the shortcode has no argument for. */
  private static final List<String> BEYOND_THE_SHORTCODE =
      Strings.words(
          """
          style id border hspace vspace srcset sizes usemap decoding fetchpriority crossorigin
          referrerpolicy role lang hidden
          """);

  private final PageContext page;
  private final Link link;
  private final Paragraph holder;
  private final Attributes attributes;

  FigureRenderer(PageContext page, Link link, Paragraph holder) {
    this.page = page;
    this.link = link;
    this.holder = holder;
    this.attributes = Attributes.html(holder);
  }

  /** The figure links to {@code href} if that is given. */
  List<Piece> figure(LinkTarget.@Nullable At href) {
    if (InlineSvg.isAskedFor(link, attributes)) {
      List<Piece> caption = caption();
      List<Piece> drawing = InlineSvg.of(link, page, !caption.isEmpty());
      return caption.isEmpty()
          ? drawing
          : framed(drawing, new Pieces().markup("  ").add(caption).list());
    }
    String source = LinkAddresses.ofImage(link, page);
    String given = attributes.text("link");
    LinkTarget.At target =
        href == null && given != null ? new LinkTarget.At(given, List.of()) : href;
    if (page.settings.get(MarkdownSettings.LINK_STYLE) == MarkdownSettings.LinkStyle.MARKDOWN) {
      return withoutShortcode(source, target);
    }
    if (needsHtml(source, href)) {
      List<Piece> image = List.of(ImageRenderer.tag(source, attributes.without(NOT_FOR_THE_IMAGE)));
      return framed(linked(image, target), caption());
    }
    List<Piece.Argument> arguments =
        new ArrayList<>(
            Attributes.NONE
                .with("src", source)
                .withAll(attributes.only(List.of("alt")))
                .arguments());
    List<Piece> caption = caption();
    if (!caption.isEmpty()) {
      arguments.add(new Piece.Argument.Rich("caption", caption));
    }
    arguments.addAll(attributes.only(AFTER_CAPTION).arguments());
    String name = page.settings.get(ThemeSettings.FIGURE_SHORTCODE);
    // A shortcode cannot be the argument of another.
    if (href != null && href.address() instanceof Address.Url url && given == null) {
      arguments.add(new Piece.Argument.Plain("link", url.url()));
      return List.of(new Piece.Shortcode(name, false, arguments));
    }
    return linked(List.of(new Piece.Shortcode(name, false, arguments)), href);
  }

  private List<Piece> withoutShortcode(String source, LinkTarget.@Nullable At target) {
    List<Piece> caption = caption();
    List<Piece> image =
        linked(
            List.of(ImageRenderer.inText(source, attributes.without(NOT_FOR_THE_IMAGE))), target);
    // Markdown gives a paragraph to anything but a lone tag.
    if (caption.isEmpty() && !(image.get(0) instanceof Piece.Tag)) {
      return image;
    }
    // After a blank line, the image is Markdown, which a render hook can take up.
    boolean markdown = Pieces.holds(image, Piece.Image.class);
    return framed(markdown ? new Pieces().markup("\n").add(image).list() : image, caption);
  }

  private boolean needsHtml(String source, LinkTarget.@Nullable At href) {
    // In a bundle, Hugo's shortcode decodes the name and does not encode it again.
    boolean encoded =
        !source.startsWith("/")
            && !LinkAddresses.isUrl(link)
            && (source.contains("%25") || source.contains("%23") || source.contains("%3F"));
    return encoded
        || (href != null && LinkAddresses.hasRareScheme(href.address()))
        || hasOtherAttributes()
        || captionNeedsPage();
  }

  private boolean hasOtherAttributes() {
    for (Attribute attribute : attributes.list(Attribute.Form.TEXT)) {
      String key = attribute.key();
      if (BEYOND_THE_SHORTCODE.contains(key)
          || key.startsWith("data-")
          || key.startsWith("aria-")
          || key.startsWith("on")
          || (key.equals("align") && List.of("left", "right").contains(attribute.value()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Hugo renders an argument apart from its page, where neither footnotes nor shortcodes work, nor
   * anchors under its link hook.
   */
  private boolean captionNeedsPage() {
    for (Inline object : Nodes.collect(holder.affiliated().caption(), Inline.class)) {
      if (object instanceof FootnoteReference
          || (object instanceof ExportSnippet snippet
              && Shortcodes.opening(snippet.value(), 0) >= 0)
          || (object instanceof Link inner
              && page.resolver.resolves(inner)
              && (page.resolver.resolve(inner) instanceof LinkDestination.Page
                  || page.isMultilingual()))) {
        return true;
      }
    }
    return false;
  }

  private List<Piece> linked(List<Piece> image, LinkTarget.@Nullable At href) {
    return href == null ? image : List.of(href.around(image, page));
  }

  private static List<Piece> framed(List<Piece> image, List<Piece> caption) {
    Pieces out = new Pieces().open("figure").markup("\n").add(image).markup("\n");
    if (!caption.isEmpty()) {
      out.open("figcaption").markup("\n\n").add(caption).markup("\n");
      out.close("figcaption").markup("\n");
    }
    return out.close("figure").list();
  }

  /** With its number; empty if there is none. */
  private List<Piece> caption() {
    List<Piece> caption = unescaped(page.pieces(holder.affiliated().caption(), Voice.BODY));
    if (Pieces.isBlank(caption)) {
      String typed = attributes.get("caption");
      caption = typed == null ? List.of() : List.of(new Piece.Raw(typed));
    }
    if (caption.isEmpty() || !page.settings.get(MarkdownSettings.CAPTION_NUMBERS)) {
      return caption;
    }
    String number = Integer.toString(page.numbering.ordinal(holder));
    return new Pieces()
        .open("span", "figure-number")
        .markup(page.label("Figure %d:").replace("%d", number) + " ")
        .close("span")
        .add(caption)
        .list();
  }

  /** Authors write {@code a\_b} here to keep Org from seeing a subscript, and Hugo shows a_b. */
  private static List<Piece> unescaped(List<Piece> caption) {
    return Pieces.rewrite(
        caption,
        (piece, next, out) -> {
          String text = piece instanceof Piece.Prose prose ? prose.text() : "";
          boolean escapes =
              text.length() > 1
                  && text.endsWith("\\")
                  && Chars.isAlnum(text.charAt(text.length() - 2))
                  && new Piece.Prose("_").equals(next);
          out.add(escapes ? new Piece.Prose(text.substring(0, text.length() - 1)) : piece);
        });
  }
}
