package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.site.PrivateFiles;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders links. A link without a description is passed around with an empty label. */
public final class LinkRenderer {
  private static final List<String> ANCHOR_ATTRIBUTES =
      List.of("title", "style", "referrerpolicy", "media", "target", "rel", "sizes", "type");

  private final PageContext page;
  private @Nullable Element lastHolder;
  private @Nullable Span firstLinkOfHolder;

  public LinkRenderer(PageContext page) {
    this.page = page;
  }

  /** Null if the link leaves no trace. */
  public @Nullable List<Piece> link(Link link, Voice voice, @Nullable Element holder) {
    if (ImageLinks.isImage(link) && !PrivateFiles.isLinkedBy(page.post, link)) {
      return new ImageRenderer(page).image(link, voice, holder);
    }
    Link shown = ImageLinks.inDescription(link);
    Link picture = shown == null || PrivateFiles.isLinkedBy(page.post, shown) ? null : shown;
    if (picture != null
        && !voice.isHtml()
        && holder instanceof Paragraph paragraph
        && ImageLinks.isFigure(paragraph)
        && target(link, prose(" ")) instanceof LinkTarget.At at) {
      return new FigureRenderer(page, picture, paragraph).figure(at);
    }
    List<Piece> description = List.of();
    if (picture != null) {
      description = new ImageRenderer(page).image(picture, voice, holder);
    } else if (shown == null) {
      description = page.pieces(link.children(), voice);
    }
    LinkTarget target = target(link, description);
    if (!(target instanceof LinkTarget.At at)) {
      return ((LinkTarget.Instead) target).pieces();
    }
    if (at.label().isEmpty() && at.address() instanceof Address.Url url && url.url().isEmpty()) {
      return List.of();
    }
    List<Attribute> attributes =
        LinkAddresses.isUrl(link) && !voice.isHtml() ? attributes(link, holder) : List.of();
    Piece.Hyperlink hyperlink =
        attributes.isEmpty()
            ? at.around(at.label(), page)
            : new Piece.Hyperlink(
                at.address(), at.label(), Piece.Hyperlink.Form.ELEMENT, attributes);
    List<Piece> player =
        link.children().isEmpty()
                && holder instanceof Paragraph
                && page.settings.get(MarkdownSettings.MEDIA_PLAYERS)
            ? MediaPlayers.of(link, hyperlink, holder)
            : null;
    return player != null ? player : List.of(hyperlink);
  }

  LinkTarget target(Link link, List<Piece> description) {
    Map<String, String> templates = page.settings.get(MarkdownSettings.LINKS);
    String template = templates.isEmpty() ? null : templates.get(link.type());
    if (template != null) {
      return LinkTemplates.fill(template, link, or(description, link.path()), page);
    }
    if (LinkAddresses.isUrl(link)) {
      return new LinkTarget.At(LinkAddresses.url(link, page), description);
    }
    if (PrivateFiles.isLinkedBy(page.post, link)) {
      return new InternalLinkRenderer(page).unpublished(link, description);
    }
    if (page.resolver.resolves(link)
        || link.type().equals(Link.CODEREF)
        || link.type().equals(Link.RADIO)) {
      return new InternalLinkRenderer(page).target(link, description);
    }
    return switch (link.type()) {
      case Link.FILE, "attachment" -> file(link, description);
      case "info" -> new LinkTarget.Instead(InfoLinks.render(page, link, description));
      case "irc" -> new LinkTarget.At("irc:" + link.path(), or(description, link.path()));
      case "doi" -> doi(link, description);
      default ->
          // Any other type runs a command or opens something in Emacs.
          Urls.hasKnownScheme(link.raw())
                  || LinkAddresses.isUrl(link.withTarget(Strings.lower(link.type()), ""))
              ? new LinkTarget.At(link.raw(), description)
              : new LinkTarget.Instead(or(description, link.path()));
    };
  }

  static List<Piece> prose(String text) {
    return new Pieces().prose(text).list();
  }

  static List<Piece> or(List<Piece> description, String text) {
    return description.isEmpty() ? prose(text) : description;
  }

  /** The label leaves out the folders, which are the writer's own. */
  private LinkTarget file(Link link, List<Piece> description) {
    String name = FileNames.lastPart(Urls.decode(link.path()));
    List<Piece> label = or(description, name.isEmpty() ? link.path() : name);
    String address = LinkAddresses.ofFile(link, false, page);
    return LinkAddresses.isOnThisMachine(address)
        ? new LinkTarget.Instead(label)
        : new LinkTarget.At(address, label);
  }

  private static LinkTarget doi(Link link, List<Piece> description) {
    String shown = "https://doi.org/" + link.path();
    Address address = new Address.Url(Urls.withoutStrayPercents(shown), shown);
    return description.isEmpty()
        ? new LinkTarget.Instead(
            List.of(new Piece.Hyperlink(address, List.of(), Piece.Hyperlink.Form.BARE, List.of())))
        : new LinkTarget.At(address, description);
  }

  /** An element's {@code #+attr_html} is for its first link. */
  @SuppressWarnings("ReferenceEquality")
  private List<Attribute> attributes(Link link, @Nullable Element holder) {
    if (holder == null || holder.affiliated().attributes().isEmpty()) {
      return List.of();
    }
    if (holder != lastHolder) {
      List<Link> links = Nodes.collect(holder.children(), Link.class);
      lastHolder = holder;
      firstLinkOfHolder = links.isEmpty() ? null : links.get(0).span();
    }
    return link.span() == firstLinkOfHolder
        ? Attributes.html(holder).only(ANCHOR_ATTRIBUTES).list(Attribute.Form.HTML)
        : List.of();
  }
}
