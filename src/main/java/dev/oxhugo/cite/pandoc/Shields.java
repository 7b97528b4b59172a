package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Hides from Pandoc the parts of a page that it would spoil, and puts them back afterwards. */
final class Shields {
  private final String mark;
  private final List<String> inline = new ArrayList<>();
  private final List<List<String>> blocks = new ArrayList<>();
  private final String text;

  /** With {@code rawMath}, math stands unescaped between its delimiters. */
  Shields(String page, boolean rawMath) {
    String word = "oxhugoshield";
    while (page.contains(word)) {
      word += "x";
    }
    this.mark = word;
    String hidden = hideQuotes(hideBlocks(page));
    this.text = rawMath ? hideMath(hideMath(hidden, "\\(", "\\)"), "\\[", "\\]") : hidden;
  }

  String text() {
    return text;
  }

  String restore(String output) {
    for (int i = inline.size() - 1; i >= 0; i--) {
      output = output.replace(token('i', i), inline.get(i));
    }
    List<String> lines = new ArrayList<>();
    for (String line : Strings.split(output, '\n')) {
      int at = line.indexOf(mark + 'b');
      if (at < 0) {
        lines.add(line);
        continue;
      }
      String margin = line.substring(0, at);
      for (String code : blocks.get(Strings.leadingNumber(line, at + mark.length() + 1))) {
        lines.add(code.isEmpty() ? margin.stripTrailing() : margin + code);
        margin = continuation(margin);
      }
    }
    return String.join("\n", lines);
  }

  /** Pandoc takes a fence for running text if it has attributes, or starts inside a paragraph. */
  private String hideBlocks(String page) {
    List<String> lines = Strings.split(page, '\n');
    List<String> out = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int start = marginEnd(line);
      int end = line.startsWith("```", start) ? closingFence(lines, i, start) : -1;
      String margin = line.substring(0, start);
      String gap = continuation(margin).stripTrailing();
      if (end < 0) {
        out.add(line);
        if (margin.contains(">") && line.startsWith("[!", start) && line.endsWith("]")) {
          out.add(gap); // An alert's first line would be joined to its text.
        }
        continue;
      }
      boolean interrupts =
          start > 0 && i > 0 && marginEnd(lines.get(i - 1)) < lines.get(i - 1).length();
      if (interrupts || line.indexOf('{', start) >= 0) {
        List<String> code = new ArrayList<>();
        for (String each : lines.subList(i, end + 1)) {
          code.add(each.substring(Math.min(start, each.length())));
        }
        out.addAll(List.of(gap, margin + token('b', blocks.size()), gap));
        blocks.add(code);
      } else {
        out.addAll(lines.subList(i, end + 1));
      }
      i = end;
    }
    return String.join("\n", out);
  }

  private static int closingFence(List<String> lines, int opening, int start) {
    String line = lines.get(opening);
    int end = start;
    while (line.startsWith("`", end)) {
      end++;
    }
    String closer = continuation(line.substring(0, start)) + line.substring(start, end);
    int distance =
        line.indexOf('`', end) >= 0 ? -1 : lines.subList(opening + 1, lines.size()).indexOf(closer);
    return distance < 0 ? -1 : opening + 1 + distance;
  }

  /** The end of the indentation, quote marks and bullets at the start of a line. */
  private static int marginEnd(String line) {
    int at = 0;
    while (at < line.length()) {
      int digits = Strings.skipDigits(line, at);
      if (digits > at && line.startsWith(". ", digits)) {
        at = digits + 1;
      } else if (" >".indexOf(line.charAt(at)) >= 0 || line.startsWith("- ", at)) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** The margin of the lines below one with this margin. */
  private static String continuation(String margin) {
    StringBuilder out = new StringBuilder();
    margin.chars().forEach(c -> out.append(c == '>' ? '>' : ' '));
    return out.toString();
  }

  /** Pandoc drops the backslash of a quote in a shortcode's argument, except in an HTML tag. */
  private String hideQuotes(String page) {
    StringBuilder out = new StringBuilder();
    boolean inShortcode = false;
    boolean inTag = false;
    for (int at = 0; at < page.length(); at++) {
      char c = page.charAt(at);
      inShortcode = page.startsWith("{{<", at) || (inShortcode && c != '\n');
      boolean opensTag =
          c == '<' && at + 1 < page.length() && Chars.isAsciiLetter(page.charAt(at + 1));
      inTag = opensTag || (inTag && c != '>' && c != '\n');
      if (inShortcode && !inTag && page.startsWith("\\\"", at)) {
        out.append(hide("\\\""));
        at++;
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private String hideMath(String page, String opening, String closing) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = page.indexOf(opening); open >= 0; open = page.indexOf(opening, at)) {
      int close = page.indexOf(closing, open);
      if (close < 0) {
        break;
      }
      out.append(page, at, open).append(hide(page.substring(open, close + closing.length())));
      at = close + closing.length();
    }
    return out.append(page, at, page.length()).toString();
  }

  private String hide(String part) {
    inline.add(part);
    return token('i', inline.size() - 1);
  }

  private String token(char kind, int number) {
    return mark + kind + number + "z";
  }
}
