package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Undoes what Pandoc does to a Hugo page, and puts a heading above the references. */
final class PandocOutput {
  private static final String LIST = "<div id=\"refs\" class=\"references";
  private static final String ENTRY = "<div id=\"ref-";
  private static final String OPENING = "{{\\<";
  private static final String CLOSING = "\\>}}";

  private PandocOutput() {}

  static boolean hasReferences(String output) {
    return output.startsWith(LIST) || output.contains("\n" + LIST);
  }

  /** {@code heading} is a whole line, or "". */
  static String restore(String output, String heading, boolean goldmark) {
    List<String> lines = new ArrayList<>();
    for (String line : Strings.split(shortcodes(references(output, heading, goldmark)), '\n')) {
      lines.add(brackets(line));
    }
    return String.join("\n", lines);
  }

  /** Blackfriday reads Markdown inside a div only after an empty one. */
  private static String references(String text, String heading, boolean goldmark) {
    StringBuilder out = new StringBuilder();
    boolean headed = false;
    for (int at = 0, end; at < text.length(); at = end) {
      boolean list = !headed && text.startsWith(LIST, at);
      boolean opens = list || (!goldmark && text.startsWith(ENTRY, at));
      end = opens ? text.indexOf('>', at) + 1 : 0;
      end = end > at ? end : Math.min(Strings.lineEnd(text, at) + 1, text.length());
      out.append(list ? heading + "\n\n" : "").append(text, at, end);
      if (opens && !goldmark) {
        out.append(list ? "\n  <div></div>\n" : "\n  <div></div>");
      }
      headed |= list;
    }
    return out.toString();
  }

  /** Pandoc escapes a shortcode, and may wrap it. */
  private static String shortcodes(String text) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = text.indexOf(OPENING); open >= 0; open = text.indexOf(OPENING, at)) {
      int close = text.indexOf(CLOSING, open);
      if (close < 0) {
        break;
      }
      String inside = Strings.trim(text.substring(open + OPENING.length(), close));
      String call = unescape(inside.replace('\n', ' '), "").replace("\"\"", "\\\"");
      // A shortcode that is only shown has its comment marks right at the brackets.
      String space = call.startsWith("/*") ? "" : " ";
      out.append(text, at, open).append("{{<" + space).append(call).append(space + ">}}");
      at = close + CLOSING.length();
    }
    return out.append(text, at, text.length()).toString();
  }

  /** Unescapes the outermost square brackets of a line. */
  private static String brackets(String line) {
    int open = line.indexOf("\\[");
    int close = line.lastIndexOf("\\]");
    if (open < 0 || close <= open + 2) {
      return line;
    }
    String inside = line.substring(open + 2, close);
    // ox-hugo halves the backslashes in between, and aborts on any other escape.
    boolean onlyPairs = inside.replace("\\\\", "").indexOf('\\') < 0;
    return line.substring(0, open)
        + "["
        + (onlyPairs ? inside.replace("\\\\", "\\") : unescape(inside, "[]"))
        + "]"
        + line.substring(close + 2);
  }

  /** Drops the backslash before the given characters, or before any if none is given. */
  private static String unescape(String text, String characters) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\\' && at + 1 < text.length()) {
        at++;
        out.append(characters.isEmpty() || characters.indexOf(text.charAt(at)) >= 0 ? "" : "\\");
      }
      out.append(text.charAt(at));
    }
    return out.toString();
  }
}
