package dev.oxhugo.upkeep;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The letters and digits of a line, by which Org text is known again on a page. Links look
 * otherwise there, so each stretch between their brackets counts by itself.
 */
final class Phrases {
  /** Shorter ones, such as {@code :END:}, prove nothing. */
  private static final int LEAST_LETTERS = 4;

  private Phrases() {}

  /** Gives each phrase of some Org text, titles among them, with the offset of its line. */
  static void forEachIn(OrgFile file, Span span, ObjIntConsumer<String> taker) {
    String text = span.source().text();
    for (int start = span.begin(); start < span.end(); start = Strings.lineEnd(text, start) + 1) {
      String line = text.substring(start, Strings.lineEnd(text, start));
      Headline headline = line.startsWith("*") ? file.entryAt(start).headline() : null;
      if (headline != null && headline.span().begin() == start) {
        // What follows a colon may be meant as tags.
        String title = headline.heading().rawTitle();
        line =
            title.indexOf(':') < 0 ? title : title + "]" + title.substring(0, title.indexOf(':'));
      } else if (isTitle(line)) {
        line = line.substring(Strings.lower(line).indexOf("title:") + "title:".length());
      } else if (line.startsWith("#+")) {
        continue;
      }
      for (String phrase : betweenBrackets(line.replace("[[file:", "[["))) {
        taker.accept(phrase, start);
      }
    }
  }

  private static boolean isTitle(String line) {
    return Strings.startsWithIgnoreCase(line, 0, "#+title:")
        || Strings.startsWithIgnoreCase(line, Strings.skipBlanks(line, 0), ":EXPORT_TITLE:");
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
