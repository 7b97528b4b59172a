package dev.oxhugo.cite.bib;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the LaTeX of a BibTeX field into text with {@link FieldMarkup} marks. */
public final class Latex {
  private static final int DEEPEST = 100;
  private static final String ACCENTS = "`'^~=u.\"rHvdckbt";
  private static final String COMBINING =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328\u0331\u0361";
  private static final Map<String, String> SYMBOLS = symbols();

  private final String text;
  private int at;
  private int depth;

  private Latex(String text) {
    this.text = FieldMarkup.strip(text);
  }

  public static String toMarkup(String latex) {
    Latex reader = new Latex(latex);
    StringBuilder out = new StringBuilder();
    while (reader.at < reader.text.length()) {
      out.append(reader.group());
    }
    return UnicodeNames.composed(Strings.collapse(out.toString()));
  }

  public static String toPlainText(String latex) {
    return FieldMarkup.strip(toMarkup(latex));
  }

  /** Reads up to the brace that closes the present group, and past it. */
  private String group() {
    StringBuilder out = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '}') {
      out.append(next());
    }
    at++;
    return out.toString();
  }

  private String next() {
    char c = text.charAt(at++);
    if ((c == '{' || c == '\\') && depth < DEEPEST) {
      depth++;
      String read;
      if (c == '\\') {
        read = command();
      } else {
        // Braces keep the case of their letters, unless they only hold a command together.
        read = text.startsWith("\\", at) ? group() : FieldMarkup.NO_CASE.around(group());
      }
      depth--;
      return read;
    }
    int mathEnd = c == '$' ? text.indexOf('$', at) : -1;
    if (mathEnd > at) {
      String math = text.substring(at - 1, mathEnd + 1);
      String symbol =
          text.startsWith("\\", at) ? SYMBOLS.get(text.substring(at + 1, mathEnd)) : null;
      at = mathEnd + 1;
      return FieldMarkup.NO_CASE.around(symbol != null ? symbol : math);
    }
    return switch (c) {
      case '~' -> "\u00a0";
      case '-' -> dash();
      case '`' -> take("`") ? "“" : "‘";
      case '\'' -> take("'") ? "”" : "'";
      default -> String.valueOf(c);
    };
  }

  private String command() {
    int start = at;
    while (at < text.length() && Chars.isAsciiLetter(text.charAt(at))) {
      at++;
    }
    boolean word = at > start;
    at += word || at == text.length() ? 0 : 1;
    String name = text.substring(start, at);
    at = word ? Strings.skipBlanks(text, at) : at;
    int accent = name.length() == 1 ? ACCENTS.indexOf(name) : -1;
    if (accent >= 0) {
      String base = argument().replace('ı', 'i');
      return base.isEmpty()
          ? name
          : base.charAt(0) + COMBINING.substring(accent, accent + 1) + base.substring(1);
    }
    return switch (name) {
      case "emph", "textit", "textsl", "mkbibemph", "mkbibitalic" ->
          FieldMarkup.ITALIC.around(argument());
      case "textbf", "mkbibbold" -> FieldMarkup.BOLD.around(argument());
      case "textsc" -> FieldMarkup.SMALL_CAPS.around(argument());
      case "textsuperscript" -> FieldMarkup.SUPERSCRIPT.around(argument());
      case "textsubscript" -> FieldMarkup.SUBSCRIPT.around(argument());
      case "em", "it", "itshape" -> FieldMarkup.ITALIC.around(restOfGroup());
      case "bf", "bfseries" -> FieldMarkup.BOLD.around(restOfGroup());
      case "sc", "scshape" -> FieldMarkup.SMALL_CAPS.around(restOfGroup());
      case "enquote", "mkbibquote" -> "“" + argument() + "”";
      case "url" -> FieldMarkup.NO_CASE.around(verbatim());
      case "TeX", "LaTeX", "LaTeXe", "BibTeX" ->
          FieldMarkup.NO_CASE.around(SYMBOLS.getOrDefault(name, name));
      case "-", "/" -> "";
      case "\\", ",", ";" -> " ";
      default -> SYMBOLS.getOrDefault(name, word ? "" : name);
    };
  }

  private String dash() {
    if (take("--")) {
      return "—";
    }
    return take("-") ? "–" : "-";
  }

  private String argument() {
    if (take("{")) {
      return group();
    }
    return at < text.length() && text.charAt(at) != '}' ? next() : "";
  }

  private String restOfGroup() {
    String rest = group();
    at--;
    return rest;
  }

  private String verbatim() {
    int end = text.startsWith("{", at) ? text.indexOf('}', at) : -1;
    String value = end < 0 ? "" : text.substring(at + 1, end);
    at = end < 0 ? at : end + 1;
    return value;
  }

  private boolean take(String wanted) {
    boolean found = text.startsWith(wanted, at);
    at += found ? wanted.length() : 0;
    return found;
  }

  private static Map<String, String> symbols() {
    Map<String, String> symbols = new HashMap<>();
    for (List<String> row : BundledFiles.rows(Latex.class, "latex.tsv")) {
      symbols.put(row.get(0), row.get(1));
    }
    return symbols;
  }
}
