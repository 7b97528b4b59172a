package dev.oxhugo.cite;

import dev.oxhugo.cite.csl.Cluster;
import dev.oxhugo.io.BundledTables;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the locator of a cite, such as {@code pp. 3-4}, from the words around it. */
final class Locators {
  private static final Map<String, String> LABELS = labels();

  private Locators() {}

  /** As in Org, a number without a label is a page, and words before a locator join the prefix. */
  static Cluster.Cite read(CitationReference reference, List<Inline> before, List<Inline> after) {
    List<Inline> written = reference.suffix();
    String text = !written.isEmpty() && written.get(0) instanceof Text first ? first.value() : "";
    int start = 0;
    String word = "";
    while (start < text.length() && word.isEmpty()) {
      word = labelAt(text, start);
      start += word.isEmpty() ? 1 : 0;
    }
    if (word.isEmpty()) {
      start = 0;
      while (start < text.length() && !Chars.isDigit(text.charAt(start))) {
        start++;
      }
    }
    int from = Strings.skipWhitespace(text, start + word.length());
    int end = end(text, from);
    String locator = Strings.collapse(text.substring(from, end)).replace("--", "-");
    PhraseBuilder prefix = new PhraseBuilder(reference.span()).add(before).word(reference.prefix());
    PhraseBuilder suffix = new PhraseBuilder(reference.span());
    if (locator.isEmpty()) {
      suffix.add(written);
    } else {
      String lead = Strings.trim(text.substring(0, start));
      prefix.text(lead.isEmpty() || lead.equals(",") ? "" : " " + lead);
      suffix.text(text.substring(text.startsWith(",", end) ? end + 1 : end));
      suffix.add(written.subList(1, written.size()));
    }
    return new Cluster.Cite(
        reference.key(),
        prefix.trimmed(),
        locator.isEmpty() ? "" : LABELS.getOrDefault(word, "page"),
        locator,
        suffix.word(after).trimmed());
  }

  /** After the last digit's word or at the last comma, whichever is later; else after one word. */
  private static int end(String text, int from) {
    for (int at = text.length() - 1; at >= from; at--) {
      if (text.charAt(at) == ',') {
        return at;
      }
      if (Chars.isDigit(text.charAt(at))) {
        return wordEnd(text, at);
      }
    }
    return wordEnd(text, from);
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && Chars.isAlnum(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static String labelAt(String text, int at) {
    if (at > 0 && !Chars.isSpace(text.charAt(at - 1))) {
      return "";
    }
    int end = at;
    while (end < text.length()
        && !Chars.isSpace(text.charAt(end))
        && !Chars.isDigit(text.charAt(end))) {
      end++;
    }
    String word =
        text.startsWith("sub verbo", at) ? "sub verbo" : Strings.lower(text.substring(at, end));
    // A whole word such as "note" or "part" is a label only before a number.
    int next = Strings.skipWhitespace(text, end);
    boolean numbered = next < text.length() && Chars.isDigit(text.charAt(next));
    return LABELS.containsKey(word) && (numbered || word.endsWith(".") || word.contains(" "))
        ? word
        : "";
  }

  private static Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    for (List<String> row : BundledTables.rows(Locators.class, "locators.tsv")) {
      row.subList(1, row.size()).forEach(word -> labels.put(word, row.get(0)));
    }
    return labels;
  }
}
