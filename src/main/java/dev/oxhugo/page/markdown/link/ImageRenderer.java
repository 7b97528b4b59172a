package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.assets.Attachments;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.page.markdown.context.TextEscaper;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.site.link.LinkDestination;
import dev.oxhugo.site.link.LinkResolver;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders images: as figures, inline, or as the SVG text itself. */
public final class ImageRenderer {
  private static final List<String> AFTER_CAPTION =
      List.of("link", "title", "class", "attr", "attrlink", "width", "height", "target", "rel");

  private final PageContext page;

  public ImageRenderer(PageContext page) {
    this.page = page;
  }

  /** Renders an image; a figure links to {@code href} if that is given. */
  String image(Link link, @Nullable Element holder, @Nullable String href) {
    Attributes attributes = holder instanceof Paragraph ? Attributes.html(holder) : Attributes.NONE;
    if (attributes.get("inlined") != null
        && FileNames.extension(link.path()).equalsIgnoreCase("svg")
        && !LinkRenderer.isUrl(link)) {
      return svg(link, holder == null ? null : caption(holder, attributes));
    }
    boolean figure = holder instanceof Paragraph paragraph && ImageLinks.isFigure(paragraph);
    if (holder != null
        && figure
        && page.settings.get(MarkdownSettings.LINK_STYLE) == MarkdownSettings.LinkStyle.MARKDOWN) {
      return plainFigure(link, holder, attributes, href != null ? href : attributes.get("link"));
    }
    if (holder != null && figure) {
      return figure(link, holder, attributes, href);
    }
    String alt = attributes.get("alt");
    if (attributes.size() == 0 || (attributes.size() == 1 && alt != null)) {
      return "!["
          + (alt == null ? "" : TextEscaper.inBrackets(alt))
          + "]("
          + LinkRenderer.destination(source(link))
          + ")";
    }
    return tag(link, attributes.without(List.of("target", "rel")));
  }

  public String tag(Link link, Attributes attributes) {
    String source = source(link);
    Attributes base = Attributes.NONE.with("src", source).with("alt", FileNames.lastPart(source));
    return "<img "
        + (source.endsWith(".svg") ? base.with("class", "org-svg") : base)
            .withAll(attributes)
            .toHtml(false)
        + page.voidEnd;
  }

  private String figure(Link link, Element holder, Attributes attributes, @Nullable String href) {
    // In a bundle, Hugo's shortcode decodes the name and does not encode it again.
    String source = source(link);
    boolean encoded =
        !source.startsWith("/")
            && !LinkRenderer.isUrl(link)
            && (source.contains("%25") || source.contains("%23") || source.contains("%3F"));
    if (encoded
        || (href != null && LinkRenderer.hasRareScheme(href))
        || needsPage(holder.affiliated().caption())) {
      String image = tag(link, attributes.without(List.of("caption", "link", "target", "rel")));
      return framed(
          href == null
              ? image
              : "<a href=\"" + LinkRenderer.inAttribute(href) + "\">" + image + "</a>",
          caption(holder, attributes));
    }
    String caption = argument(holder, attributes);
    Attributes arguments =
        Attributes.NONE
            .with("src", source)
            .with("alt", attributes.get("alt"))
            .with("caption", caption)
            .withAll(attributes.only(AFTER_CAPTION));
    if (href == null) {
      return "{{< figure " + arguments.toShortcode(false) + " >}}";
    }
    // A shortcode cannot be the argument of another.
    if (attributes.get("link") != null || href.startsWith("{{<")) {
      return "[{{< figure "
          + arguments.toShortcode(false)
          + " >}}]("
          + LinkRenderer.destination(href)
          + ")";
    }
    return "{{< figure "
        + arguments.toShortcode(false)
        + " link="
        + Shortcodes.quote(href)
        + " >}}";
  }

  /**
   * Hugo renders an argument apart from its page, where neither footnotes nor shortcodes work, nor
   * anchors under its link hook.
   */
  private boolean needsPage(List<Inline> caption) {
    for (Inline object : Nodes.collect(caption, Inline.class)) {
      if (object instanceof FootnoteReference
          || (object instanceof Link link
              && LinkResolver.isInternal(link)
              && (page.resolver.resolve(link) instanceof LinkDestination.Page
                  || page.isMultilingual()))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String argument(Element holder, Attributes attributes) {
    page.inArgument = true;
    String caption = caption(holder, attributes);
    if (caption != null && caption.indexOf('`') >= 0 && Shortcodes.needsRaw(caption)) {
      page.inRawArgument = true;
      caption = caption(holder, attributes);
    }
    page.inArgument = false;
    page.inRawArgument = false;
    return caption;
  }

  private static String framed(String html, @Nullable String caption) {
    return caption == null
        ? html
        : "<figure>\n" + html + "\n<figcaption>\n\n" + caption + "\n</figcaption>\n</figure>";
  }

  /** Render hooks get the caption as the image's title. */
  private String plainFigure(
      Link link, Element holder, Attributes attributes, @Nullable String href) {
    String caption =
        holder.affiliated().hasCaption()
            ? page.inline().render(holder.affiliated().caption(), null)
            : attributes.get("title");
    String alt = Objects.requireNonNullElse(attributes.get("alt"), "");
    String title =
        caption == null
            ? ""
            : " \""
                + (holder.affiliated().hasCaption() ? caption : page.escaper.markdown(caption))
                    .replace("\"", "\\\"")
                + "\"";
    String image =
        "!["
            + TextEscaper.inBrackets(page.escaper.markdown(alt))
            + "]("
            + LinkRenderer.destination(source(link))
            + title
            + ")";
    return href == null ? image : "[" + image + "](" + LinkRenderer.destination(href) + ")";
  }

  private @Nullable String caption(Element holder, Attributes attributes) {
    String own =
        holder.affiliated().hasCaption()
            ? Strings.nonBlank(page.inline().render(holder.affiliated().caption(), null))
            : null;
    String caption = own != null ? own : attributes.get("caption");
    if (caption == null || !page.settings.get(MarkdownSettings.CAPTION_NUMBERS)) {
      return caption;
    }
    return "<span class=\"figure-number\">"
        + page.label("Figure %d:").replace("%d", Integer.toString(page.numbering.ordinal(holder)))
        + " </span>"
        + caption;
  }

  private String source(Link link) {
    LinkRenderer links = new LinkRenderer(page);
    return Urls.withoutStrayPercents(
        LinkRenderer.isUrl(link) ? links.url(link) : links.localFile(link, true));
  }

  private String svg(Link link, @Nullable String caption) {
    String written =
        link.type().equals(Link.FILE)
            ? link.path()
            : Attachments.pathOf(link, page.post, page.settings);
    String svg = InlineSvg.prepare(page.assets.read(written, link.span().start()));
    return framed(svg, caption == null ? null : "  " + caption);
  }
}
