package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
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
    warnOfImages(fragment);
    String math = withBackslashDelimiters(fragment.value());
    boolean display = math.startsWith("\\[");
    HugoConfig.Delimiters delimiters =
        display || math.startsWith("\\(") ? delimiters(display, fragment.value()) : null;
    return delimiters == null
        ? escape(math)
        : delimiters.opening() + math.substring(2, math.length() - 2) + delimiters.closing();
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
    warnOfImages(environment);
    String math = Indentation.remove(environment.value());
    HugoConfig.Delimiters delimiters = delimiters(true, "");
    return delimiters == null
        ? escape(math)
        : delimiters.opening() + "\n" + math + delimiters.closing();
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

  private void warnOfImages(Node math) {
    if (page.settings.get(ExportOptions.WITH_LATEX).isImages()) {
      Position at = page.settings.origin(ExportOptions.WITH_LATEX).at();
      page.problems.warning(
          ProblemKind.LATEX_IMAGE,
          at != null ? at.locate() : PageContext.locate(math),
          "oxhugo does not run LaTeX to make images, so math was written for MathJax; use tex:t");
    }
  }

  private static String escape(String math) {
    StringBuilder out = new StringBuilder(math.length() + 16);
    boolean escaped = false;
    for (int at = 0; at < math.length(); at++) {
      char c = math.charAt(at);
      boolean opens =
          c == '\\'
              && !escaped
              && at + 1 < math.length()
              && Chars.isAsciiPunctuation(math.charAt(at + 1));
      if (opens || c == '_' || c == '*' || c == '`' || (c == '\\' && endsLine(math, at + 1))) {
        out.append('\\');
      }
      escaped = opens;
      // Blackfriday would make (c), (r) and (tm) into signs.
      boolean sign =
          c == '('
              && (Strings.startsWithIgnoreCase(math, at, "(c)")
                  || Strings.startsWithIgnoreCase(math, at, "(r)")
                  || Strings.startsWithIgnoreCase(math, at, "(tm)"));
      boolean link =
          (c == ']' && math.startsWith("(", at + 1))
              || (c == '(' && at > 0 && math.charAt(at - 1) == ']');
      out.append(link ? "\\" : "").append(c).append(sign ? " " : "");
    }
    return out.toString();
  }

  private static boolean endsLine(String math, int from) {
    int end = Strings.skipBlanks(math, from);
    return end == math.length() || math.charAt(end) == '\n';
  }
}
