package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a browser takes for HTML, and what makes Goldmark stop reading Markdown. */
final class HtmlSyntax {
  /** From the conditions for HTML blocks in CommonMark's specification. */
  private static final Set<String> BLOCK_ELEMENTS =
      Set.copyOf(
          Strings.words(
              """
              address article aside base basefont blockquote body caption center col colgroup dd
              details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1
              h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu menuitem meta nav
              noframes ol optgroup option p param search section source summary table tbody td tfoot
              th thead title tr track ul
              """));

  static final List<String> VERBATIM_ELEMENTS = List.of("pre", "script", "style", "textarea");

  /** The names that HTML's standard reads as character references even without a semicolon. */
  private static final List<String> LEGACY_REFERENCES =
      Strings.words(
          """
          aacute acirc acute aelig agrave amp aring atilde auml brvbar ccedil cedil cent copy curren
          deg divide eacute ecirc egrave eth euml frac12 frac14 frac34 gt iacute icirc iexcl igrave
          iquest iuml laquo lt macr micro middot nbsp not ntilde oacute ocirc ograve ordf ordm oslash
          otilde ouml para plusmn pound quot raquo reg sect shy sup1 sup2 sup3 szlig thorn times
          uacute ucirc ugrave uml uuml yacute yen yuml
          """);

  /** The end of a block that goes on until a blank line. */
  static final String BLANK_LINE = "";

  private HtmlSyntax() {}

  static boolean opensTag(String text, int at) {
    return text.startsWith("<", at)
        && at + 1 < text.length()
        && (Chars.isAsciiLetter(text.charAt(at + 1)) || "/!?".indexOf(text.charAt(at + 1)) >= 0);
  }

  static boolean opensReference(String text, int at) {
    int end = text.startsWith("#", at + 1) ? at + 2 : at + 1;
    while (end < text.length() && Chars.isAsciiAlnum(text.charAt(end))) {
      end++;
    }
    return end > at + 2 && text.startsWith(";", end);
  }

  static boolean opensLegacyReference(String text, int at) {
    for (String name : LEGACY_REFERENCES) {
      if (text.startsWith(name, at + 1)) {
        return true;
      }
    }
    return false;
  }

  /** What ends the HTML block that a tag at the start of a line opens; null if it opens none. */
  static @Nullable String blockEnd(String element, boolean closing) {
    if (!closing && VERBATIM_ELEMENTS.contains(element)) {
      return "</" + element + ">";
    }
    return BLOCK_ELEMENTS.contains(element) ? BLANK_LINE : null;
  }

  /** The same, for what the author has typed from an offset on. */
  static @Nullable String blockEnd(String raw, int at) {
    if (!opensTag(raw, at)) {
      return null;
    }
    if (raw.startsWith("<!", at)) {
      return raw.startsWith("<!--", at) ? "-->" : ">";
    }
    if (raw.startsWith("<?", at)) {
      return "?>";
    }
    boolean closing = raw.startsWith("</", at);
    int start = at + (closing ? 2 : 1);
    int end = nameEnd(raw, start);
    boolean named = end == raw.length() || " \t\n/>".indexOf(raw.charAt(end)) >= 0;
    return named ? blockEnd(Strings.lower(raw.substring(start, end)), closing) : null;
  }

  /** Such a line opens an HTML block too, but not within a paragraph. */
  static boolean isLoneTag(String line, int at) {
    if (!opensTag(line, at)) {
      return false;
    }
    String rest = Strings.trim(line.substring(nameEnd(line, at + 2)));
    return rest.endsWith(">") && rest.indexOf('<') < 0 && !rest.startsWith(":");
  }

  static int nameEnd(String raw, int from) {
    int end = from;
    while (end < raw.length() && (Chars.isAsciiAlnum(raw.charAt(end)) || raw.charAt(end) == '-')) {
      end++;
    }
    return end;
  }
}
