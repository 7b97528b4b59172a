package dev.oxhugo.page.markdown.link;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.DisplayWidth;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Fills the text of a drawing as Emacs fills prose, which is how ox-hugo's pages have it. */
final class SvgFilling {
  private static final int FILL_COLUMN = 70;

  private SvgFilling() {}

  static String filled(String svg) {
    StringBuilder out = new StringBuilder();
    List<String> paragraph = new ArrayList<>();
    for (String line : Strings.split(svg + "\n", '\n')) {
      if (Strings.isBlank(line)) {
        out.append(fill(paragraph));
        paragraph.clear();
      } else {
        paragraph.add(line);
      }
    }
    return out.toString();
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
}
