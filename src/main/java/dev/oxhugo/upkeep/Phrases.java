package dev.oxhugo.upkeep;

import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * The letters and digits of a line, by which Org text is known again on a page. Links look
 * otherwise there, so each stretch between their brackets counts by itself.
 */
final class Phrases {
  /** Shorter ones, such as {@code :END:}, prove nothing. */
  private static final int LEAST_LETTERS = 4;

  private Phrases() {}

  static List<String> ofOrgLine(String line) {
    return line.startsWith("#+") ? List.of() : betweenBrackets(line.replace("[[file:", "[["));
  }

  static List<String> ofPage(WrittenPage page) {
    List<String> phrases = new ArrayList<>();
    for (String line : Strings.split(page.body(), '\n')) {
      int anchor = line.startsWith("#") ? line.lastIndexOf(" {#") : -1;
      StringBuilder text = new StringBuilder(anchor < 0 ? line : line.substring(0, anchor));
      for (int at = text.indexOf("]("); at >= 0; at = text.indexOf("](", at + 1)) {
        text.delete(at + 1, Math.max(at + 1, text.indexOf(")", at)));
      }
      phrases.addAll(betweenBrackets(text.toString()));
    }
    return phrases;
  }

  private static List<String> betweenBrackets(String text) {
    List<String> phrases = new ArrayList<>(1);
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) == '[' || text.charAt(at) == ']') {
        String letters = WrittenPage.letters(text.substring(start, at));
        if (letters.length() >= LEAST_LETTERS) {
          phrases.add(letters);
        }
        start = at + 1;
      }
    }
    return phrases;
  }
}
