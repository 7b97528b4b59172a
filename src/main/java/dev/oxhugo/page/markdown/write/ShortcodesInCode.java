package dev.oxhugo.page.markdown.write;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What becomes of a shortcode in code: Hugo runs it, unless it has comment marks. */
public enum ShortcodesInCode {
  /** It is run, except in the languages in which ox-hugo shows it. */
  RUN,
  /** It is shown. In those languages, the author's own comment marks are shown too. */
  SHOWN_AS_BY_OX_HUGO,
  SHOWN;

  private static final Set<String> SHOWN_BY_OX_HUGO =
      Set.of("emacs-lisp", "go-html-template", "md", "org");

  /** Whether Hugo will run a part of some code. */
  public boolean runs(String code, String language) {
    return this == RUN && isLive(marked(code, language));
  }

  /** The code with comment marks where they are due, or null if they cannot show it. */
  @Nullable String write(String code, String language) {
    if (Shortcodes.opening(code, 0) < 0) {
      return code;
    }
    String marked = marked(code, language);
    return this != RUN && isLive(marked) ? null : marked;
  }

  private String marked(String code, String language) {
    if (this != SHOWN && SHOWN_BY_OX_HUGO.contains(language)) {
      return withMarks(code, this != RUN, true);
    }
    return this == RUN ? code : inert(code);
  }

  /** Text in which each shortcode has comment marks. */
  static String inert(String text) {
    return withMarks(text, true, false);
  }

  /**
   * Puts Hugo's comment marks inside each shortcode.
   *
   * @param thorough whether to take in those with a brace inside
   * @param again whether to take in those that are marked already
   */
  private static String withMarks(String code, boolean thorough, boolean again) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    int brace = 0;
    for (int open = Shortcodes.opening(code, 0);
        open >= 0 && brace >= 0;
        open = Shortcodes.opening(code, Math.max(at, open + 1))) {
      String closer = code.charAt(open + 2) == '<' ? ">}}" : "%}}";
      brace = brace > open ? brace : code.indexOf('}', open);
      int close = thorough && brace >= 0 ? code.indexOf(closer, open + 3) : brace - 1;
      if (thorough && close < 0) {
        break;
      }
      if (close > open + 3
          && code.startsWith(closer, close)
          && (again || !code.startsWith("/*", open + 3))) {
        out.append(code, at, open + 3).append("/*").append(code, open + 3, close).append("*/");
        at = close;
      }
    }
    return out.append(code, at, code.length()).toString();
  }

  private static boolean isLive(String code) {
    for (int open = Shortcodes.opening(code, 0); open >= 0; ) {
      String closer = code.startsWith("<", open + 2) ? "*/>}}" : "*/%}}";
      int close = code.startsWith("/*", open + 3) ? code.indexOf(closer, open + 5) : -1;
      if (close < 0) {
        return true;
      }
      open = Shortcodes.opening(code, close);
    }
    return false;
  }
}
