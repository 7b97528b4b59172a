package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.SiteLayouts;
import dev.oxhugo.site.link.PostIndex;
import dev.oxhugo.text.Indentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders math for MathJax and KaTeX: escaped against Markdown, or in Goldmark's passthrough
 * delimiters.
 */
public final class MathRenderer {
  private static final HugoConfig.Passthrough USUAL =
      new HugoConfig.Passthrough(
          List.of(new HugoConfig.Delimiters("\\(", "\\)")),
          List.of(new HugoConfig.Delimiters("\\[", "\\]"), new HugoConfig.Delimiters("$$", "$$")));

  private static final int LONGEST_LOOK = 2000;

  private final PageContext page;

  public MathRenderer(PageContext page) {
    this.page = page;
  }

  static String withBackslashDelimiters(String math) {
    if (math.startsWith("$$")) {
      return "\\[" + math.substring(2, math.length() - 2) + "\\]";
    }
    return math.startsWith("$") ? "\\(" + math.substring(1, math.length() - 1) + "\\)" : math;
  }

  String fragment(LatexFragment fragment) {
    String image = image(fragment, fragment.value());
    if (image != null) {
      return image;
    }
    String math = withBackslashDelimiters(fragment.value());
    boolean display = math.startsWith("\\[");
    HugoConfig.Delimiters delimiters =
        display || math.startsWith("\\(") ? delimiters(display, fragment.value()) : null;
    return delimiters == null
        ? escape(math, fragment)
        : passedThrough(
            fragment,
            delimiters.opening() + math.substring(2, math.length() - 2) + delimiters.closing());
  }

  boolean isPassedThrough() {
    return delimiters(false, "") != null;
  }

  /** Whether the site would read the text between two dollar signs as math. */
  boolean dollarOpensMath() {
    HugoConfig.Delimiters inline = delimiters(false, "$");
    return inline != null && inline.opening().equals("$");
  }

  public String environment(LatexEnvironment environment) {
    if (page.settings.get(ExportOptions.WITH_LATEX) == ExportOptions.Latex.VERBATIM) {
      return page.escaper.markdown(environment.value());
    }
    String image = image(environment, environment.value());
    if (image != null) {
      return image;
    }
    String math = Indentation.remove(environment.value());
    HugoConfig.Delimiters delimiters = delimiters(true, "");
    return delimiters == null
        ? escape(math, environment)
        : passedThrough(environment, delimiters.opening() + "\n" + math + delimiters.closing());
  }

  /**
   * The delimiters as written if the site has them, else its first; null if math must be escaped.
   */
  private HugoConfig.@Nullable Delimiters delimiters(boolean display, String written) {
    MarkdownSettings.MathStyle style = page.settings.get(MarkdownSettings.MATH);
    if (style == MarkdownSettings.MathStyle.ESCAPED
        || (style == MarkdownSettings.MathStyle.AUTO && !page.goldmark)) {
      return null;
    }
    HugoConfig.Passthrough site =
        page.post.path().site().config().passthrough(page.post.project().problems()).orElse(null);
    List<HugoConfig.Delimiters> choices =
        site == null ? List.of() : display ? site.block() : site.inline();
    if (choices.isEmpty() && style == MarkdownSettings.MathStyle.PASSTHROUGH) {
      choices = display ? USUAL.block() : USUAL.inline();
    }
    for (HugoConfig.Delimiters choice : choices) {
      if (written.startsWith(choice.opening())) {
        return choice;
      }
    }
    return choices.isEmpty() ? null : choices.get(0);
  }

  private @Nullable String image(Node math, String tex) {
    return page.settings.get(ExportOptions.WITH_LATEX).isImages()
        ? MathImages.html(math, tex, page)
        : null;
  }

  private String escape(String tex, Node node) {
    return TexEscaper.forMarkdown(
        tex, page.goldmark, tex.indexOf('~') >= 0 && hasSeveralTildes(node));
  }

  /** Whether the lines around some math, up to the nearest blank ones, have two tildes. */
  private static boolean hasSeveralTildes(Node math) {
    String text = math.span().source().text();
    int from = Math.max(0, math.span().begin() - LONGEST_LOOK);
    String around = text.substring(from, Math.min(text.length(), math.span().end() + LONGEST_LOOK));
    int end = around.indexOf("\n\n", math.span().end() - from - 2);
    String paragraph =
        around.substring(
            Math.max(0, around.lastIndexOf("\n\n", math.span().begin() - from)),
            end < 0 ? around.length() : end);
    return paragraph.indexOf('~') != paragraph.lastIndexOf('~');
  }

  /** Goldmark hands such TeX to a render hook, or else prints it as HTML. */
  private String passedThrough(Node math, String written) {
    // Goldmark would pass the quote's marks through with the lines.
    String tex =
        written.indexOf('\n') >= 0 && isQuoted(math) ? TexEscaper.asOneLine(written) : written;
    String html = TexEscaper.forHtml(tex);
    return TexEscaper.asOneParagraph(
        !html.equals(tex) && mayHaveHook() ? TexEscaper.forHook(tex) : html);
  }

  private boolean mayHaveHook() {
    return page.post.path().site().config().hasTheme(page.post.project().problems())
        || SiteLayouts.has(page.post, "_markup", "render-passthrough");
  }

  private boolean isQuoted(Node math) {
    PostIndex index = page.resolver.index();
    for (Node holder = index.parentOf(math); holder != null; holder = index.parentOf(holder)) {
      if (holder instanceof QuoteBlock
          || (holder instanceof SpecialBlock && page.settings.get(MarkdownSettings.ALERTS))) {
        return true;
      }
    }
    return false;
  }
}
