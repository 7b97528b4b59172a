package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.link.ImageRenderer;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.page.markdown.link.LinkTarget;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.site.typography.Html;
import org.jspecify.annotations.Nullable;

/** Renders objects as HTML, for the places where Hugo reads no Markdown: captions and summaries. */
public final class HtmlRenderer extends ObjectRenderer {
  public HtmlRenderer(PageContext page) {
    super(page);
  }

  /** The caption of a table or source block, in its {@code div}; the number links to any anchor. */
  public static String caption(PageContext page, Element element, String styleName, String label) {
    String number = label + " " + page.numbering.ordinal(element);
    String linked =
        element.affiliated().name() == null
            ? number
            : "<a href=\"#" + page.numbering.anchorOf(element) + "\">" + number + "</a>";
    return "<div class=\""
        + styleName
        + "-caption\">\n  <span class=\""
        + styleName
        + "-number\">"
        + linked
        + ":</span>\n  "
        + specialStrings(new HtmlRenderer(page).render(element.affiliated().caption(), null))
        + "\n</div>";
  }

  /**
   * Dashes and ellipses, whatever the options say, but not in a tag, where they would spoil an
   * address.
   */
  public static String specialStrings(String html) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = html.indexOf("<a "); open >= 0; open = html.indexOf("<a ", at)) {
      int close = html.indexOf("\">", open);
      if (close < 0) {
        break;
      }
      out.append(Html.specialStrings(html.substring(at, open + 1))).append(html, open + 1, close);
      at = close;
    }
    return out.append(Html.specialStrings(html.substring(at))).toString();
  }

  @Override
  public String text(String text) {
    return page.escaper.html(text);
  }

  @Override
  protected String literal(Literal literal) {
    return "<code>" + Html.escape(literal.value()).replace("{{%", "{&lbrace;%") + "</code>";
  }

  @Override
  protected String source(InlineSrcBlock source) {
    return "<code class=\"src src-"
        + Html.attribute(source.language())
        + "\">"
        + Html.escape(source.value())
        + "</code>";
  }

  @Override
  protected String math(LatexFragment math) {
    return MathRenderer.withBackslashDelimiters(math.value());
  }

  @Override
  protected String snippet(ExportSnippet snippet) {
    return snippet.backend().equals("html") ? snippet.value() : "";
  }

  @Override
  protected @Nullable String link(Link link, @Nullable Element holder) {
    Link picture = ImageLinks.isImage(link) ? link : ImageLinks.inDescription(link);
    String description = link.children().isEmpty() ? null : render(link.children(), holder);
    if (picture != null) {
      description = new ImageRenderer(page).tag(picture, Attributes.html(holder));
    }
    if (ImageLinks.isImage(link)) {
      return description;
    }
    LinkTarget target = new LinkRenderer(page).target(link, description, this);
    if (target instanceof LinkTarget.Address address) {
      String shown = address.label() != null ? address.label() : Html.escape(address.url());
      return "<a href=\""
          + (address.url().startsWith("{{<") ? address.url() : Html.attribute(address.url()))
          + "\">"
          + shown
          + "</a>";
    }
    return ((LinkTarget.Instead) target).text();
  }
}
