package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.typography.Html;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Renders objects as Markdown. */
public class InlineRenderer extends ObjectRenderer {
  private @Nullable LinkRenderer links;

  public InlineRenderer(PageContext page) {
    super(page);
  }

  /** Whether raw text for a backend belongs in a Hugo page. */
  public static boolean isOurs(String backend) {
    return backend.equals("hugo")
        || backend.equals("html")
        || backend.equals("md")
        || backend.equals("markdown");
  }

  @Override
  public final String text(String text) {
    String escaped = page.escaper.markdown(text);
    return text.indexOf('$') >= 0 && new MathRenderer(page).dollarOpensMath()
        ? escaped.replace("$", "\\$")
        : escaped;
  }

  @Override
  protected String emphasis(Emphasis emphasis, @Nullable Element holder) {
    return switch (emphasis.kind()) {
      case BOLD -> wrap("**", emphasis, holder, "**");
      case ITALIC -> wrap("_", emphasis, holder, "_");
      case STRIKE_THROUGH -> wrap("~~", emphasis, holder, "~~");
      default -> super.emphasis(emphasis, holder);
    };
  }

  @Override
  protected @Nullable String link(Link link, @Nullable Element holder) {
    if (links == null) {
      links = new LinkRenderer(page);
    }
    return links.link(link, holder);
  }

  @Override
  protected String math(LatexFragment math) {
    return new MathRenderer(page).fragment(math);
  }

  @Override
  protected String snippet(ExportSnippet snippet) {
    return isOurs(snippet.backend()) ? snippet.value() : "";
  }

  @Override
  protected String literal(Literal literal) {
    if (literal.kind() == Kind.CODE && page.settings.get(MarkdownSettings.USE_CODE_FOR_KBD)) {
      return "<kbd>" + Html.escape(literal.value()) + "</kbd>";
    }
    return code(literal, literal.value(), "");
  }

  @Override
  protected String source(InlineSrcBlock source) {
    String language = Html.attribute(source.language());
    return "<span class=\"inline-src language-"
        + language
        + "\" data-lang=\""
        + language
        + "\">"
        + code(source, source.value(), source.language())
        + "</span>";
  }

  private String code(Node node, String code, String language) {
    String html = Shortcodes.inArgument(page, code);
    return html != null ? html : codeSpan(Shortcodes.inCode(page, node, code, language));
  }

  private static String codeSpan(String code) {
    if (code.indexOf('`') < 0) {
      return "`" + code + "`";
    }
    // The fence only has to differ in length from each run of backticks inside.
    BitSet runs = new BitSet();
    for (int at = code.indexOf('`'); at >= 0; ) {
      int end = at;
      while (code.startsWith("`", end)) {
        end++;
      }
      runs.set(end - at);
      at = code.indexOf('`', end);
    }
    String fence = "`".repeat(runs.nextClearBit(2));
    String padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
    return fence + padding + code + padding + fence;
  }
}
