package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.link.ImageRenderer;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.page.markdown.link.LinkTarget;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.site.typography.Html;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders objects as HTML, for the places where Hugo reads no Markdown: captions and summaries. */
public final class HtmlRenderer extends ObjectRenderer {
  private final boolean dashes;

  public HtmlRenderer(PageContext page) {
    this(page, false);
  }

  /** With {@code dashes}, text gets its dashes and ellipses whatever the options say. */
  public HtmlRenderer(PageContext page, boolean dashes) {
    super(page);
    this.dashes = dashes;
  }

  /** The caption of a table or source block, in its {@code div}; the number links to any anchor. */
  public static String caption(PageContext page, Element element, String styleName, String label) {
    String number = label + " " + page.numbering.ordinal(element);
    String linked =
        element.affiliated().name() == null
            ? number
            : "<a href=\"#" + page.numbering.anchorOf(element) + "\">" + number + "</a>";
    String shown =
        page.settings.get(MarkdownSettings.CAPTION_NUMBERS)
            ? "<span class=\"" + styleName + "-number\">" + linked + ":</span>\n  "
            : "";
    return "<div class=\""
        + styleName
        + "-caption\">\n  "
        + shown
        + captionText(page, element.affiliated().caption())
        + "\n</div>";
  }

  @Override
  public String text(String text) {
    return page.escaper.html(text, dashes);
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
    return TexEscaper.forHtml(MathRenderer.withBackslashDelimiters(math.value()));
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
      return "<a href=\"" + LinkRenderer.inAttribute(address.url()) + "\">" + shown + "</a>";
    }
    return ((LinkTarget.Instead) target).text();
  }

  /** A footnote's mark works only in Markdown, which starts again after a blank line. */
  private static String captionText(PageContext page, List<Inline> caption) {
    return Nodes.collect(caption, FootnoteReference.class).isEmpty()
        ? new HtmlRenderer(page, true).render(caption, null)
        : "\n" + page.inline().render(caption, null) + "\n";
  }
}
