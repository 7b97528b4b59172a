package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.SiteLayouts;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;

/**
 * Renders math as TeX for MathJax and KaTeX, or as the images that {@code tex:dvisvgm} asks for.
 */
public final class MathRenderer {
  private MathRenderer() {}

  static List<Piece> fragment(LatexFragment fragment, Voice voice, PageContext page) {
    String tex = fragment.value();
    List<Piece> image = voice.isHtml() ? null : MathImages.of(fragment, tex, page);
    if (image != null) {
      return image;
    }
    for (String opening : List.of("\\(", "\\[", "$$", "$")) {
      if (tex.startsWith(opening)) {
        boolean display = opening.equals("\\[") || opening.equals("$$");
        return List.of(
            new Piece.Tex(
                tex.substring(opening.length(), tex.length() - opening.length()),
                display ? Piece.Tex.Form.DISPLAY : Piece.Tex.Form.INLINE,
                opening));
      }
    }
    boolean reference = tex.startsWith("\\eqref{") || tex.startsWith("\\ref{");
    return List.of(
        new Piece.Tex(
            tex,
            reference && hasOurHook(page) ? Piece.Tex.Form.INLINE : Piece.Tex.Form.COMMAND,
            ""));
  }

  /** The hook of {@code init} resolves references, but sees only what is between delimiters. */
  private static boolean hasOurHook(PageContext page) {
    Template hook =
        page.post.path().site().config().passthrough(page.post.project().problems()).isPresent()
            ? SiteLayouts.of(page.post).hook("passthrough")
            : null;
    return hook != null && hook.mentions("oxhugo/latex.html");
  }

  public static List<Piece> environment(LatexEnvironment environment, PageContext page) {
    if (page.settings.get(ExportOptions.WITH_LATEX) == ExportOptions.Latex.VERBATIM) {
      return new Pieces().prose(environment.value()).list();
    }
    List<Piece> image = MathImages.of(environment, environment.value(), page);
    if (image != null) {
      return image;
    }
    String tex = Indentation.remove(environment.value());
    return List.of(
        new Piece.Tex(tex.substring(0, Strings.trimmedEnd(tex)), Piece.Tex.Form.ENVIRONMENT, ""));
  }
}
