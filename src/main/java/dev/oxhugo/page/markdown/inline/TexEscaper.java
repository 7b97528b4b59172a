package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Writes TeX so that it reaches the browser with the same characters. */
final class TexEscaper {
  /** A line indented this far can only continue its paragraph, and Markdown drops the blanks. */
  private static final String CONTINUATION = "    ";

  private static final boolean[] NOTABLE = Chars.asciiTable("_*`\\!]({'\"-<>.&~");

  private TexEscaper() {}

  /**
   * For Markdown, with no more backslashes than it takes.
   *
   * @param pairedTildes whether a tilde here could pair with another and strike text through
   */
  static String forMarkdown(String tex, boolean goldmark, boolean pairedTildes) {
    StringBuilder out = new StringBuilder(tex.length() + 16);
    char[] chars = tex.toCharArray();
    int copied = 0;
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (c >= NOTABLE.length || !NOTABLE[c]) {
        continue;
      }
      boolean special =
          isMarkup(tex, at)
              || (goldmark
                  && (isTypography(tex, at)
                      || startsHtml(tex, at)
                      || (c == '~' && pairedTildes && !standsAlone(tex, at))));
      if (special) {
        out.append(chars, copied, at - copied).append('\\');
        copied = at;
      }
      if (!goldmark && c == '(' && isSign(tex, at)) {
        out.append(chars, copied, at + 1 - copied).append(' ');
        copied = at + 1;
      }
    }
    out.append(chars, copied, chars.length - copied);
    return goldmark ? asOneParagraph(out.toString()) : out.toString();
  }

  /** For HTML, be it a caption or what Goldmark passes through. */
  static String forHtml(String tex) {
    StringBuilder out = new StringBuilder(tex.length() + 16);
    for (int at = 0; at < tex.length(); at++) {
      char c = tex.charAt(at);
      if (opensTag(tex, at) || opensReference(tex, at) || opensShortcode(tex, at)) {
        out.append(c == '<' ? "&lt;" : c == '&' ? "&amp;" : "&#123;");
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /**
   * For a render hook, which may print the TeX or typeset it. Either way a blank changes nothing.
   */
  static String forHook(String tex) {
    StringBuilder out = new StringBuilder(tex.length() + 16);
    for (int at = 0; at < tex.length(); at++) {
      out.append(tex.charAt(at))
          .append(
              opensTag(tex, at) || opensReference(tex, at) || opensShortcode(tex, at) ? " " : "");
    }
    return out.toString();
  }

  /** Keeps the lines from ending their paragraph, or starting a list, heading or quote. */
  static String asOneParagraph(String tex) {
    if (tex.indexOf('\n') < 0) {
      return tex;
    }
    List<String> lines = Strings.split(tex, '\n');
    StringBuilder out = new StringBuilder(lines.get(0));
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!Strings.isBlank(line) || i == lines.size() - 1) {
        out.append('\n').append(startsBlock(line) ? CONTINUATION : "").append(line);
      }
    }
    return out.toString();
  }

  /** Without its comments, which would take in the rest. */
  static String asOneLine(String tex) {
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

  private static boolean startsBlock(String line) {
    String text = Strings.trim(line);
    if (text.isEmpty() || Indentation.of(line, 0) >= CONTINUATION.length()) {
      return false;
    }
    char first = text.charAt(0);
    int run = Chars.isDigit(first) ? Strings.skipDigits(text, 0) : 0;
    if (run > 0) {
      return run < text.length() && ".)".indexOf(text.charAt(run)) >= 0 && endsWord(text, run + 1);
    }
    while (run < text.length() && text.charAt(run) == first) {
      run++;
    }
    return switch (first) {
      case '-', '+', '*', '#', ':', '_' -> endsWord(text, run);
      case '=' -> run == text.length();
      case '`', '~' -> run >= 3;
      case '>' -> true;
      case '<' -> opensTag(text, 0);
      case '{' ->
          text.endsWith("}")
              && (text.startsWith("{.")
                  || text.startsWith("{#")
                  || text.equals("{}")
                  || (text.contains("=") && !text.contains("\\")));
      default -> false;
    };
  }

  private static boolean isMarkup(String tex, int at) {
    return switch (tex.charAt(at)) {
      case '_', '*', '`' -> true;
      case '\\' -> endsLine(tex, at + 1) || Chars.isAsciiPunctuation(tex.charAt(at + 1));
      case '!' -> tex.startsWith("[", at + 1);
      case ']' -> tex.startsWith("(", at + 1);
      case '(' -> tex.startsWith("]", at - 1);
      case '{' -> opensShortcode(tex, at - 1);
      default -> false;
    };
  }

  /** What Goldmark would make a curly quote, a dash, an ellipsis or a guillemet of. */
  private static boolean isTypography(String tex, int at) {
    char c = tex.charAt(at);
    return switch (c) {
      case '\'', '"' -> true;
      case '-', '<', '>' -> at > 0 && tex.charAt(at - 1) == c;
      case '.' -> tex.startsWith("...", at - 1);
      default -> false;
    };
  }

  /** Goldmark takes only a whole tag for HTML, so a lone {@code a<b} needs nothing. */
  private static boolean startsHtml(String tex, int at) {
    return opensReference(tex, at) || isTag(tex, at) || tex.startsWith("<<", at);
  }

  private static boolean opensTag(String tex, int at) {
    return tex.charAt(at) == '<'
        && at + 1 < tex.length()
        && (Chars.isAsciiLetter(tex.charAt(at + 1)) || "/!?".indexOf(tex.charAt(at + 1)) >= 0);
  }

  private static boolean opensReference(String tex, int at) {
    if (tex.charAt(at) != '&') {
      return false;
    }
    int end = tex.startsWith("#", at + 1) ? at + 2 : at + 1;
    while (end < tex.length() && Chars.isAsciiAlnum(tex.charAt(end))) {
      end++;
    }
    return end > at + 2 && tex.startsWith(";", end);
  }

  private static boolean opensShortcode(String tex, int at) {
    return tex.startsWith("{{<", at) || tex.startsWith("{{%", at);
  }

  /** Blackfriday would make these into signs. */
  private static boolean isSign(String tex, int at) {
    return Strings.startsWithIgnoreCase(tex, at, "(c)")
        || Strings.startsWithIgnoreCase(tex, at, "(r)")
        || Strings.startsWithIgnoreCase(tex, at, "(tm)");
  }

  private static boolean endsWord(String text, int at) {
    return at == text.length() || Chars.isBlank(text.charAt(at));
  }

  private static boolean endsLine(String math, int from) {
    int end = Strings.skipBlanks(math, from);
    return end == math.length() || math.charAt(end) == '\n';
  }

  private static boolean isTag(String tex, int at) {
    int end = at + 2;
    while (opensTag(tex, at)
        && end < tex.length()
        && (Chars.isAsciiAlnum(tex.charAt(end)) || "-+.".indexOf(tex.charAt(end)) >= 0)) {
      end++;
    }
    return opensTag(tex, at)
        && tex.indexOf('>', end) >= 0
        && " \n/>:@".indexOf(tex.charAt(end)) >= 0;
  }

  private static boolean standsAlone(String tex, int at) {
    return tex.startsWith(" ~ ", at - 1);
  }
}
