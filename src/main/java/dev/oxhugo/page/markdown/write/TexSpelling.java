package dev.oxhugo.page.markdown.write;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives TeX its delimiters, and keeps its lines within one paragraph. */
final class TexSpelling {
  private TexSpelling() {}

  /** With LaTeX's own delimiters, which MathJax and KaTeX both look for. */
  static String plain(Piece.Tex tex, boolean goldmark) {
    String text =
        switch (tex.form()) {
          case INLINE -> "\\(" + tex.text() + "\\)";
          case DISPLAY -> "\\[" + tex.text() + "\\]";
          case ENVIRONMENT, COMMAND -> tex.text();
        };
    return goldmark ? withoutBlankLines(text) : text;
  }

  /**
   * Between the delimiters as written if the site has them, else its first; null if it has none.
   */
  static @Nullable String passedThrough(
      Piece.Tex tex, HugoConfig.Passthrough site, Set<Place> places) {
    List<HugoConfig.Delimiters> choices =
        tex.form() == Piece.Tex.Form.INLINE ? site.inline() : site.block();
    if (choices.isEmpty() || tex.form() == Piece.Tex.Form.COMMAND) {
      return null;
    }
    HugoConfig.Delimiters chosen = choices.get(0);
    for (HugoConfig.Delimiters choice : choices) {
      chosen = choice.opening().equals(tex.opening()) ? choice : chosen;
    }
    String lineEnd = tex.form() == Piece.Tex.Form.ENVIRONMENT ? "\n" : "";
    String text = chosen.opening() + lineEnd + tex.text() + lineEnd + chosen.closing();
    // Goldmark would pass the marks of a quote through with the lines.
    return places.contains(Place.QUOTE) ? asOneLine(text) : withoutBlankLines(text);
  }

  /** Blanks at the end of a line go too, since two of them would break it. */
  private static String withoutBlankLines(String tex) {
    if (tex.indexOf('\n') < 0) {
      return tex;
    }
    List<String> lines = new ArrayList<>();
    for (String line : Strings.split(tex, '\n')) {
      if (!Strings.isBlank(line)) {
        lines.add(line.substring(0, Strings.trimmedEnd(line)));
      }
    }
    return String.join("\n", lines);
  }

  /** Without its comments, which would take in the rest. */
  private static String asOneLine(String tex) {
    if (tex.indexOf('\n') < 0) {
      return tex;
    }
    List<String> lines = new ArrayList<>();
    for (String line : Strings.split(tex, '\n')) {
      int end = 0;
      while (end < line.length() && line.charAt(end) != '%') {
        end += line.charAt(end) == '\\' ? 2 : 1;
      }
      lines.add(line.substring(0, Math.min(end, line.length())));
    }
    return Strings.collapse(String.join(" ", lines));
  }
}
