package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.assets.Attachments;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.text.Strings;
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
      return "![" + (alt == null ? "" : alt) + "](" + LinkRenderer.destination(source(link)) + ")";
    }
    return tag(link, attributes.without(List.of("target", "rel")));
  }

  /** An image inside a link in running text, where ox-hugo's pages have a space left as it is. */
  String asDescription(Link link, @Nullable Element holder) {
    String image = image(link, holder, null);
    int open = image.lastIndexOf("](<");
    if (!image.startsWith("![") || open < 0 || !link.path().contains("%20")) {
      return image;
    }
    page.warn(
        ProblemKind.STRAY_MARKUP,
        link,
        "Markdown shows no image with a space in its address inside a link; rename the file");
    return image.substring(0, open + 2) + image.substring(open + 3, image.length() - 2) + ")";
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
    page.inArgument = true;
    String caption = caption(holder, attributes);
    page.inArgument = false;
    Attributes arguments =
        Attributes.NONE
            .with("src", source(link))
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
            + page.escaper.markdown(alt).replace("[", "\\[").replace("]", "\\]")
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
    if (caption == null) {
      return null;
    }
    return "<span class=\"figure-number\">"
        + page.label("Figure %d:").replace("%d", Integer.toString(page.numbering.ordinal(holder)))
        + " </span>"
        + caption;
  }

  private String source(Link link) {
    return LinkRenderer.isUrl(link)
        ? new LinkRenderer(page).url(link)
        : new LinkRenderer(page).localFile(link, true);
  }

  private String svg(Link link, @Nullable String caption) {
    String written =
        link.type().equals(Link.FILE)
            ? link.path()
            : Attachments.pathOf(link, page.post, page.settings);
    String svg = InlineSvg.prepare(page.assets.read(written, link.span().start()));
    return caption == null
        ? svg
        : "<figure>\n" + svg + "\n<figcaption>\n\n  " + caption + "\n</figcaption>\n</figure>";
  }
}
