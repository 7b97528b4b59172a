package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.page.markdown.context.TextEscaper;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders objects as Markdown. */
public class InlineRenderer extends ObjectRenderer {
  private static final int MOST_LOOKED_AT = 50;

  private @Nullable LinkRenderer links;

  /** How many emphases and links are open. */
  private int depth;

  private boolean inLink;
  private boolean struck;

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
  protected String textOf(Text text) {
    return page.escaper.isPlain(text.value()) ? text.value() : super.textOf(text);
  }

  @Override
  protected void append(String rendered, List<Inline> siblings, int index, StringBuilder out) {
    Inline object = siblings.get(index);
    if (object instanceof Emphasis) {
      EmphasisEdges.beforeOpening(out, rendered);
    } else if (object instanceof Link
        && rendered.startsWith("[")
        && !out.isEmpty()
        && out.charAt(out.length() - 1) == '!') {
      // An exclamation mark would make the link an image.
      out.insert(out.length() - 1, '\\');
    }

    boolean afterEmphasis =
        index > 0 && siblings.get(index - 1) instanceof Emphasis before && before.postBlank() == 0;
    String text =
        object instanceof Text
                && rendered.indexOf('~') >= 0
                && (struck || followsTilde(siblings, index))
            ? TextEscaper.withTildesEscaped(rendered, struck)
            : rendered;
    super.append(
        afterEmphasis ? EmphasisEdges.afterClosing(out, text) : text, siblings, index, out);
    if (!(object instanceof Emphasis) && text.endsWith("_") && endsInOpener(siblings, index, out)) {
      out.insert(out.length() - 1, '\\');
    }
  }

  @Override
  protected String emphasis(Emphasis emphasis, @Nullable Element holder) {
    String marker =
        switch (emphasis.kind()) {
          case BOLD -> "**";
          case ITALIC -> "_";
          case STRIKE_THROUGH -> "~~";
          default -> "";
        };
    if (marker.isEmpty() || tripsGoldmark(emphasis)) {
      return super.emphasis(emphasis, holder);
    }
    boolean outer = struck;
    struck |= emphasis.kind() == Kind.STRIKE_THROUGH;
    depth++;
    String contents = render(emphasis.children(), holder);
    // A lone text does not pass through append.
    contents =
        struck && emphasis.children().size() == 1 && emphasis.children().get(0) instanceof Text
            ? TextEscaper.withTildesEscaped(contents, true)
            : contents;
    depth--;
    struck = outer;
    return marker + EmphasisEdges.inner(contents) + marker;
  }

  /**
   * Hugo 0.111 misses emphasis around a linked image, and around brackets within a link. In a
   * heading, it crashes on nested strike-through, and 0.147 on emphasis around math that it passes
   * through.
   */
  private boolean tripsGoldmark(Emphasis emphasis) {
    if (depth > 0 && emphasis.kind() == Kind.STRIKE_THROUGH && isInHeading(emphasis)) {
      return true;
    }
    for (Inline child : emphasis.children()) {
      if ((child instanceof Link link && ImageLinks.inDescription(link) != null)
          || (inLink && child.span().text().contains("["))) {
        return true;
      }
    }
    return holdsMath(emphasis) && isInHeading(emphasis) && new MathRenderer(page).isPassedThrough();
  }

  private static boolean isInHeading(Inline object) {
    String text = object.span().source().text();
    int at = Strings.lineStart(text, object.span().begin());
    int stars = at;
    while (text.startsWith("*", stars)) {
      stars++;
    }
    return stars > at && text.startsWith(" ", stars);
  }

  @Override
  protected String entity(Entity entity) {
    return entity.html().equals("*") || entity.html().equals("\\")
        ? "\\" + entity.html()
        : entity.html();
  }

  @Override
  protected @Nullable String link(Link link, @Nullable Element holder) {
    if (links == null) {
      links = new LinkRenderer(page);
    }
    boolean outer = inLink;
    inLink = true;
    depth++;
    String rendered = links.link(link, holder);
    depth--;
    inLink = outer;
    return rendered;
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

  /** With subscripts off, texts end at underscores, and the escaper sees no neighbour. */
  private static boolean endsInOpener(List<Inline> siblings, int index, StringBuilder out) {
    char before = out.length() > 1 ? out.charAt(out.length() - 2) : ' ';
    int backslashes = 0;
    while (backslashes + 1 < out.length() && out.charAt(out.length() - 2 - backslashes) == '\\') {
      backslashes++;
    }
    if (Chars.isAlnum(before) || backslashes % 2 == 1) {
      return false;
    }
    for (int next = index + 1; next < Math.min(siblings.size(), index + MOST_LOOKED_AT); next++) {
      if ((siblings.get(next) instanceof Text text && text.value().contains("_"))
          || (siblings.get(next) instanceof Entity entity && entity.html().equals("_"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean followsTilde(List<Inline> siblings, int index) {
    for (int before = Math.max(0, index - MOST_LOOKED_AT); before < index; before++) {
      if (siblings.get(before) instanceof Text text && text.value().contains("~")) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsMath(InlineContainer container) {
    for (Inline child : container.children()) {
      if (child instanceof LatexFragment
          || (child instanceof InlineContainer inner && holdsMath(inner))) {
        return true;
      }
    }
    return false;
  }
}
