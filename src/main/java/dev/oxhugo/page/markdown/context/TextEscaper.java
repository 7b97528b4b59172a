package dev.oxhugo.page.markdown.context;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Escapes plain text, so that Markdown, HTML and Hugo all read it as text. */
public final class TextEscaper {
  private static final boolean[] SPECIAL = Chars.asciiTable("`*\\_&<>%#!~(");

  // A parenthesis and an exclamation mark matter only beside a bracket.
  private static final boolean[] NOTABLE = Chars.asciiTable("`*\\_&<>%#~[]{$");

  private static final int LONGEST_PAIR = 2000;

  private final boolean specialStrings;
  private final boolean preserveBreaks;
  private final String voidEnd;

  TextEscaper(Settings settings, String voidEnd) {
    this.voidEnd = voidEnd;
    this.specialStrings = settings.get(ExportOptions.WITH_SPECIAL_STRINGS);
    this.preserveBreaks = settings.get(ExportOptions.PRESERVE_BREAKS);
  }

  /** Whether a text needs nothing done to it, as most do. One pass here spares it five. */
  public boolean isPlain(String text) {
    if (specialStrings || preserveBreaks) {
      return false;
    }
    boolean[] notable = NOTABLE;
    // Most strings are stored as these bytes, and any other character becomes a harmless `?`.
    for (byte c : text.getBytes(StandardCharsets.ISO_8859_1)) {
      if (c >= 0 && notable[c]) {
        return false;
      }
    }
    return true;
  }

  public String markdown(String text) {
    String escaped = escape(text);
    escaped = specialStrings ? Html.specialStrings(escaped) : escaped;
    return preserveBreaks ? withBreaks(escaped, " <br/>\n") : escaped;
  }

  public String html(String text, boolean dashes) {
    String escaped =
        specialStrings || dashes ? Html.specialStrings(Html.escape(text)) : Html.escape(text);
    escaped = escaped.replace("{{%", "{&lbrace;%");
    return preserveBreaks ? withBreaks(escaped, "<br" + voidEnd + "\n") : escaped;
  }

  /**
   * For Markdown between the brackets of a link or image, which a bracket without a partner would
   * end.
   */
  public static String inBrackets(String markdown) {
    if (markdown.indexOf('[') < 0 && markdown.indexOf(']') < 0) {
      return markdown;
    }
    Deque<Integer> open = new ArrayDeque<>();
    List<Integer> lone = new ArrayList<>();
    boolean inCode = false;
    for (int at = 0; at < markdown.length(); at += !inCode && markdown.charAt(at) == '\\' ? 2 : 1) {
      char c = markdown.charAt(at);
      inCode ^= c == '`';
      if (!inCode && c == '[') {
        open.push(at);
      } else if (!inCode && c == ']' && open.poll() == null) {
        lone.add(at);
      }
    }
    lone.addAll(open);
    Collections.sort(lone);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    // A backslash would start math on a site with passthrough.
    for (int at : lone) {
      out.append(markdown, copied, at).append("&#").append((int) markdown.charAt(at)).append(';');
      copied = at + 1;
    }
    return copied == 0 ? markdown : out.append(markdown, copied, markdown.length()).toString();
  }

  private static String escape(String text) {
    char[] chars = text.toCharArray();
    boolean[] special = SPECIAL;
    StringBuilder out = null;
    int copied = 0;
    int lastClosing = -3;
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (c >= special.length || !special[c]) {
        continue;
      }
      boolean closing = c == '_' && at != lastClosing + 2 && closesEmphasis(chars, at);
      lastClosing = closing ? at : lastClosing;
      String replacement = closing ? "\\_" : replacement(text, at);
      if (replacement != null) {
        out = out == null ? new StringBuilder(chars.length + 16) : out;
        out.append(chars, copied, at - copied).append(replacement);
        copied = at + 1;
      }
    }
    String escaped =
        out == null ? text : out.append(chars, copied, chars.length - copied).toString();
    return escaped.indexOf('%') < 0
        ? escaped
        : escaped.replace("{{%", "{&lbrace;%").replace("%}}", "%&rbrace;}");
  }

  private static @Nullable String replacement(String text, int at) {
    return switch (text.charAt(at)) {
      case '`' -> "\\`";
      case '*' -> "\\*";
      case '\\' -> "\\\\";
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '#' -> at > 0 && text.charAt(at - 1) == '\n' ? "\\#" : null;
      case '!' -> text.startsWith("[", at + 1) ? "\\!" : null;
      case '_' -> opensEmphasis(text, at) || isPaired(text, at) ? "\\_" : null;
      case '(' -> text.startsWith("]", at - 1) && !isTypedLink(text, at) ? "&#40;" : null;
      case '~' -> isPaired(text, at) ? "\\~" : null;
      default -> null;
    };
  }

  /** Escapes all tildes, or those that could close a strike-through. */
  public static String withTildesEscaped(String markdown, boolean all) {
    StringBuilder out = new StringBuilder(markdown.length() + 4);
    for (int at = 0; at < markdown.length(); at++) {
      char before = at == 0 ? 'a' : markdown.charAt(at - 1);
      out.append(
              markdown.charAt(at) == '~' && before != '\\' && (all || isVisible(before))
                  ? "\\"
                  : "")
          .append(markdown.charAt(at));
    }
    return out.toString();
  }

  /** Some writers type Markdown's own links, and rely on them. {@code f[0](x)} is none. */
  private static boolean isTypedLink(String text, int open) {
    int end = open + 1;
    while (end < text.length() && end < open + LONGEST_PAIR && text.charAt(end) != ')') {
      end++;
    }
    String target = text.substring(open + 1, end);
    // Org takes a web address for a link of its own, so the text ends before it.
    return target.isEmpty()
        ? end == text.length()
        : target.contains("/")
            || target.startsWith("#")
            || target.startsWith("{{")
            || (target.contains(".") && !target.contains(" "));
  }

  private static boolean opensEmphasis(String text, int at) {
    return (at == 0 || Chars.isSpace(text.charAt(at - 1)))
        && at + 1 < text.length()
        && isVisible(text.charAt(at + 1));
  }

  /** Whether a marker could close what an earlier one of the same text opens. */
  private static boolean isPaired(String text, int at) {
    char marker = text.charAt(at);
    if (at == 0
        || !isVisible(text.charAt(at - 1))
        || (marker == '_' && at + 1 < text.length() && Chars.isAlnum(text.charAt(at + 1)))) {
      return false;
    }
    for (int open = at - 2; open >= Math.max(0, at - LONGEST_PAIR); open--) {
      // An underscore after a blank is escaped anyway, and one after a letter opens nothing.
      boolean mayOpen =
          marker == '~'
              || (open > 0
                  && !Chars.isAlnum(text.charAt(open - 1))
                  && !Chars.isSpace(text.charAt(open - 1)));
      if (text.charAt(open) == marker && mayOpen && isVisible(text.charAt(open + 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean closesEmphasis(char[] chars, int at) {
    return at > 0
        && isVisible(chars[at - 1])
        && (at + 1 == chars.length
            || Chars.isSpace(chars[at + 1])
            || ".!?".indexOf(chars[at + 1]) >= 0);
  }

  private static boolean isVisible(char c) {
    return c > ' ' && c != 0x7F && !Whitespace.isHorizontal(c);
  }

  private static String withBreaks(String text, String lineBreak) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', at)) {
      String line = text.substring(at, end);
      out.append(line, 0, Strings.trimmedEnd(line)).append(lineBreak);
      at = end + 1;
    }
    return out.append(text, at, text.length()).toString();
  }
}
