package dev.oxhugo.page.markdown.context;

import dev.oxhugo.org.tree.Node;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Chars;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps text from being misread by Hugo's shortcode parser. */
public final class Shortcodes {
  /** The languages in which ox-hugo shows shortcodes rather than lets Hugo run them. */
  private static final Set<String> SHOWN_IN = Set.of("emacs-lisp", "go-html-template", "md", "org");

  private Shortcodes() {}

  /**
   * A quoted argument. Hugo has no escape for a backslash, and drops them all from a value with an
   * escaped quote, so such a value is written raw or, failing that, with character references.
   */
  public static String quote(String value) {
    String line = value.replace('\n', ' ');
    if (line.indexOf('\\') >= 0
        && (line.endsWith("\\") || line.contains("\\`") || line.contains("\""))) {
      if (line.indexOf('`') < 0) {
        return "`" + line + "`";
      }
      line = line.replace("\\", "&#92;");
    }
    return escaped(line);
  }

  /**
   * A caption in Markdown. Hugo drops the backslashes from a quoted argument, but not from a raw
   * one.
   */
  static String quoteCaption(String markdown) {
    String line = markdown.replace('\n', ' ');
    return needsRaw(line)
        ? "`" + line.replace("\\`", "&#96;").replace("`", "&#96;") + "`"
        : escaped(line);
  }

  /** A lone underscore shows the same without its backslash. */
  public static boolean needsRaw(String markdown) {
    return (markdown.indexOf('_') == markdown.lastIndexOf('_')
                ? markdown.replace("\\_", "")
                : markdown)
            .indexOf('\\')
        >= 0;
  }

  private static String escaped(String line) {
    return "\"" + line.replace("\"", "\\\"") + "\"";
  }

  public static String relref(String page, String language) {
    String arguments =
        language.isEmpty() ? quote(page) : "path=" + quote(page) + " lang=" + quote(language);
    return "{{< relref " + arguments + " >}}";
  }

  /**
   * Code as it goes into the page, with a warning if Hugo will take a part of it for a shortcode.
   */
  public static String inCode(PageContext page, Node node, String code, String language) {
    if (opening(code, 0) < 0) {
      return code;
    }
    boolean always = page.settings.get(MarkdownSettings.ESCAPE_SHORTCODES);
    // In those languages, a shortcode with Hugo's comment marks is shown with them.
    String shown =
        SHOWN_IN.contains(language)
                && !(always && page.settings.isSet(MarkdownSettings.ESCAPE_SHORTCODES))
            ? shown(code, false)
            : code;
    shown = always ? shown(shown, true) : shown;
    if (isLive(shown)) {
      page.warn(
          ProblemKind.LIVE_SHORTCODE,
          node,
          always
              ? "Hugo cannot show a shortcode that is never closed, as in this code; close it or change its braces"
              : "Hugo will run the shortcode in this code rather than show it; set escape-shortcodes = true to have it shown");
    }
    return shown;
  }

  /**
   * Puts Hugo's comment marks inside each shortcode.
   *
   * @param thorough whether to take in those with a brace inside and leave alone those already
   *     marked
   */
  public static String shown(String code, boolean thorough) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    int brace = 0;
    for (int open = opening(code, 0);
        open >= 0 && brace >= 0;
        open = opening(code, Math.max(at, open + 1))) {
      String closer = code.charAt(open + 2) == '<' ? ">}}" : "%}}";
      brace = brace > open ? brace : code.indexOf('}', open);
      int close = thorough && brace >= 0 ? code.indexOf(closer, open + 3) : brace - 1;
      if (thorough && close < 0) {
        break;
      }
      if (close > open + 3
          && code.startsWith(closer, close)
          && !(thorough && code.startsWith("/*", open + 3))) {
        out.append(code, at, open + 3).append("/*").append(code, open + 3, close).append("*/");
        at = close;
      }
    }
    return out.append(code, at, code.length()).toString();
  }

  /**
   * Inline code for a shortcode's argument, where Hugo's comment marks would show and a backtick
   * may end it; or null if any will do.
   */
  public static @Nullable String inArgument(PageContext page, String code) {
    if (!page.inRawArgument && !(page.inArgument && opening(code, 0) >= 0)) {
      return null;
    }
    StringBuilder out = new StringBuilder("<code>");
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      out.append(Chars.isAsciiPunctuation(c) ? "&#" + (int) c + ";" : String.valueOf(c));
    }
    return out.append("</code>").toString();
  }

  private static boolean isLive(String code) {
    for (int open = opening(code, 0); open >= 0; ) {
      int close =
          code.startsWith("/*", open + 3)
              ? code.indexOf(code.charAt(open + 2) == '<' ? "*/>}}" : "*/%}}", open)
              : -1;
      if (close < 0) {
        return true;
      }
      open = opening(code, close);
    }
    return false;
  }

  /** The offset of the next shortcode, or -1. */
  public static int opening(String code, int from) {
    int at = code.indexOf("{{", from);
    while (at >= 0 && !code.startsWith("<", at + 2) && !code.startsWith("%", at + 2)) {
      at = code.indexOf("{{", at + 1);
    }
    return at;
  }
}
