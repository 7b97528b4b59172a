package dev.oxhugo.page.markdown.link;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.DisplayWidth;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * Prepares an SVG file to stand in a page. Like ox-hugo, it fills the text as Emacs fills prose.
 */
final class InlineSvg {
  private static final int FILL_COLUMN = 70;
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>";

  private InlineSvg() {}

  static String prepare(String svg) {
    StringBuilder out = new StringBuilder();
    List<String> paragraph = new ArrayList<>();
    for (String line : Strings.split(svg, '\n')) {
      if (Strings.isBlank(line)) {
        out.append(fill(paragraph)).append('\n');
        paragraph.clear();
      } else {
        paragraph.add(line);
      }
    }
    String filled = out.append(fill(paragraph)).substring(0, out.length() - 1);
    return asOneBlock(
        without(without(filled, "<!DOCTYPE svg", ">").replace(DECLARATION, ""), "<!--", "-->"));
  }

  /** Markdown starts again at a blank line, so the drawing must have none. */
  private static String asOneBlock(String svg) {
    int start = Math.max(0, svg.indexOf("<svg"));
    int end = Math.max(start, Strings.trimmedEnd(svg));
    List<String> lines = Strings.split(svg.substring(start, end), '\n');
    lines.removeIf(Strings::isBlank);
    return svg.substring(0, start) + String.join("\n", lines) + svg.substring(end);
  }

  private static String fill(List<String> lines) {
    if (lines.isEmpty()) {
      return "";
    }
    String second = lines.get(Math.min(1, lines.size() - 1));
    String prefix = second.substring(0, Strings.skipBlanks(second, 0));
    StringBuilder out =
        new StringBuilder(lines.get(0).substring(0, Strings.skipBlanks(lines.get(0), 0)));
    int column = Indentation.of(lines.get(0), 0);
    String gap = "";
    for (String word : words(lines)) {
      int width = DisplayWidth.of(word.stripTrailing());
      if (!gap.isEmpty() && column + gap.length() + width > FILL_COLUMN) {
        out.append('\n').append(prefix);
        column = Indentation.of(prefix, 0);
        gap = "";
      }
      out.append(gap).append(word.stripTrailing());
      column += gap.length() + width;
      gap = word.endsWith(" ") ? "  " : " ";
    }
    return out.append('\n').toString();
  }

  /** The pieces between which a line may break. One that ends a sentence ends in a space. */
  private static List<String> words(List<String> lines) {
    List<String> words = new ArrayList<>();
    for (String line : lines) {
      int start = Strings.skipBlanks(line, 0);
      for (int at = start; start < line.length(); at++) {
        if (at < line.length() && !Chars.isBlank(line.charAt(at))) {
          continue;
        }
        int next = Strings.skipBlanks(line, at);
        boolean wide = next == line.length() || next > at + 1;
        // A full stop with one space after it is taken for an abbreviation.
        if (wide || line.charAt(at - 1) != '.') {
          String word = line.substring(start, at);
          words.add(wide && endsSentence(word) ? word + " " : word);
          start = next;
          at = next;
        }
      }
    }
    return words;
  }

  private static boolean endsSentence(String word) {
    int last = word.length() - 1;
    while (last > 0 && "]\"')}".indexOf(word.charAt(last)) >= 0) {
      last--;
    }
    return ".?!".indexOf(word.charAt(last)) >= 0;
  }

  private static String without(String text, String opening, String closing) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = text.indexOf(opening); open >= 0; open = text.indexOf(opening, at)) {
      int close = text.indexOf(closing, open + opening.length());
      if (close < 0) {
        break;
      }
      out.append(text, at, open);
      at = close + closing.length();
    }
    return out.append(text, at, text.length()).toString();
  }
}
