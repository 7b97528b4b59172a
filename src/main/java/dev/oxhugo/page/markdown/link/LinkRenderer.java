package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.page.assets.Attachments;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.TextEscaper;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.site.Publication;
import dev.oxhugo.site.link.LinkResolver;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.site.typography.InlineWalker;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders links as Markdown. */
public final class LinkRenderer {
  private static final List<String> ANCHOR_ATTRIBUTES =
      List.of("title", "style", "referrerpolicy", "media", "target", "rel", "sizes", "type");
  private static final String KEPT_IN_URLS = "%!$&'()*+,;=:@/?";

  private final PageContext page;
  private @Nullable Element lastHolder;
  private @Nullable Span firstLinkOfHolder;

  public LinkRenderer(PageContext page) {
    this.page = page;
  }

  static boolean isUrl(Link link) {
    String type = link.type();
    return type.equals("https")
        || type.equals("http")
        || type.equals("ftp")
        || type.equals("mailto");
  }

  public @Nullable String link(Link link, @Nullable Element holder) {
    if (ImageLinks.isImage(link) && !Publication.withholdsLinked(page.post, link)) {
      return new ImageRenderer(page).image(link, holder, null);
    }
    Link shown = ImageLinks.inDescription(link);
    Link picture = shown == null || Publication.withholdsLinked(page.post, shown) ? null : shown;
    if (picture != null
        && holder instanceof Paragraph paragraph
        && ImageLinks.isFigure(paragraph)
        && target(link, "", page.inline()) instanceof LinkTarget.Address address) {
      return new ImageRenderer(page).image(picture, holder, address.url());
    }
    String description =
        link.children().isEmpty() || (shown != null && picture == null)
            ? null
            : page.inline().render(link.children(), null);
    LinkTarget target =
        target(
            link,
            picture != null ? new ImageRenderer(page).image(picture, holder, null) : description,
            page.inline());
    if (target instanceof LinkTarget.Address address) {
      String attributes = isUrl(link) ? attributes(link, holder) : "";
      return attributes.isEmpty() && !(hasRareScheme(address.url()) && page.isMultilingual())
          ? markdown(address)
          : html(address, attributes);
    }
    return ((LinkTarget.Instead) target).text();
  }

  /** Where a link leads; {@code labels} renders any label that has to be made up for it. */
  public LinkTarget target(Link link, @Nullable String description, InlineWalker labels) {
    Map<String, String> templates = page.settings.get(MarkdownSettings.LINKS);
    String template = templates.isEmpty() ? null : templates.get(link.type());
    if (template != null) {
      return LinkTemplates.fill(template, link, description, labels);
    }
    if (isUrl(link)) {
      return new LinkTarget.Address(url(link), description);
    }
    if (Publication.withholdsLinked(page.post, link)) {
      return new InternalLinkRenderer(page, labels).unpublished(link, description);
    }
    if (LinkResolver.isInternal(link)
        || link.type().equals(Link.CODEREF)
        || link.type().equals(Link.RADIO)) {
      return new InternalLinkRenderer(page, labels).target(link, description);
    }
    return switch (link.type()) {
      case Link.FILE, "attachment" ->
          new LinkTarget.Address(
              localFile(link, false),
              description != null ? description : labels.text(fileLabel(link)));
      case "info" -> new LinkTarget.Instead(InfoLinks.markdown(page, link, description));
      case "irc" ->
          new LinkTarget.Address(
              "irc:" + link.path(), description != null ? description : link.path());
      case "doi" ->
          description != null
              ? new LinkTarget.Address("https://doi.org/" + link.path(), description)
              : new LinkTarget.Instead("https://doi.org/" + link.path());
      case "bbdb" ->
          new LinkTarget.Instead(description != null ? description : labels.text(link.path()));
      default ->
          new LinkTarget.Address(
              isUrl(link.withTarget(Strings.lower(link.type()), "")) ? link.raw() : link.path(),
              description);
    };
  }

  /** The folders are the writer's own, and the copy is not in them. */
  private static String fileLabel(Link link) {
    String name = FileNames.lastPart(Urls.decode(link.path()));
    return name.isEmpty() ? link.path() : name;
  }

  /** An address as the value of an HTML attribute. */
  public static String inAttribute(String url) {
    return url.startsWith("{{<") ? url : Html.attribute(url);
  }

  /** The address of a linked local file, which is copied into the site if need be. */
  String localFile(Link link, boolean image) {
    String path =
        link.type().equals("attachment")
            ? Attachments.pathOf(link, page.post, page.settings)
            : link.path();
    return page.assets.addressOf(
        path.startsWith("file://") ? path.substring("file://".length()) : path,
        image,
        link.span().start());
  }

  String url(Link link) {
    String path = link.path();
    int hostEnd = 0;
    if (path.startsWith("//")) {
      for (hostEnd = 2; hostEnd < path.length() && "/?#".indexOf(path.charAt(hostEnd)) < 0; ) {
        hostEnd++;
      }
    }
    int host = path.lastIndexOf('@', hostEnd - 1) + 1;
    int hash = path.indexOf('#');
    String rest =
        hash < 0
            ? Urls.encode(path.substring(hostEnd), KEPT_IN_URLS)
            : Urls.encode(path.substring(hostEnd, hash), KEPT_IN_URLS)
                + "#"
                + Urls.encode(path.substring(hash + 1), KEPT_IN_URLS);
    rest = Urls.withoutStrayPercents(rest);
    String url =
        link.type()
            + ":"
            + path.substring(0, host)
            + Strings.lower(path.substring(host, hostEnd))
            + rest;
    // Blackfriday would read underscores in an address as emphasis.
    return page.goldmark ? url : url.replace("_", "%5F");
  }

  /** An address as the destination of a Markdown link or image. */
  public static String destination(String url) {
    boolean bare = url.startsWith("{{<") || url.startsWith("#") || isBalancedWord(url);
    return bare ? url : "<" + url.replace("<", "%3C").replace(">", "%3E") + ">";
  }

  private static boolean isBalancedWord(String url) {
    int depth = 0;
    for (char c : url.toCharArray()) {
      if (c <= ')') {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (depth < 0 || Chars.isBlank(c)) {
          return false;
        }
      }
    }
    return depth == 0;
  }

  private String markdown(LinkTarget.Address address) {
    String url = address.url();
    if (address.label() != null) {
      return "[" + TextEscaper.inBrackets(address.label()) + "](" + destination(url) + ")";
    }
    if (url.startsWith("{{<")) {
      return "[" + url + "](" + url + ")";
    }
    // Between angle brackets, only an address with a scheme is a link.
    boolean absolute =
        url.indexOf(':') > 1 && url.lastIndexOf('/', url.indexOf(':')) < 0 && url.indexOf(' ') < 0;
    return url.isEmpty()
        ? ""
        : absolute
            ? "<" + url + ">"
            : "["
                + TextEscaper.inBrackets(page.escaper.markdown(url))
                + "]("
                + destination(url)
                + ")";
  }

  /**
   * Hugo's templates replace such an address: that of figures, and the link hook of multilingual
   * sites.
   */
  static boolean hasRareScheme(String url) {
    return !url.startsWith("http")
        && !url.startsWith("mailto:")
        && (url.startsWith("ftp:") || Urls.hasKnownScheme(url));
  }

  private static String html(LinkTarget.Address address, String attributes) {
    String href = Html.escape(address.url());
    return "<a href=\""
        + href
        + (attributes.isEmpty() ? "\"" : "\" ")
        + attributes
        + ">"
        + (address.label() != null ? address.label() : href.replace(":", "&colon;"))
        + "</a>";
  }

  /** An element's {@code #+attr_html} is for its first link. */
  @SuppressWarnings("ReferenceEquality")
  private String attributes(Link link, @Nullable Element holder) {
    if (holder == null || holder.affiliated().attributes().isEmpty()) {
      return "";
    }
    if (holder != lastHolder) {
      List<Link> links = Nodes.collect(holder.children(), Link.class);
      lastHolder = holder;
      firstLinkOfHolder = links.isEmpty() ? null : links.get(0).span();
    }
    return link.span() == firstLinkOfHolder
        ? Attributes.html(holder).only(ANCHOR_ATTRIBUTES).toVerbatimHtml()
        : "";
  }
}
