package dev.oxhugo.cite;

import dev.oxhugo.cite.csl.Cluster;
import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the locator, such as {@code pp. 3-5}, in the text after a cited key. */
final class Locators {
  /** A way to write a CSL locator type. */
  private record Label(String written, String type) {
    /** "book I like" is prose, so a label that is an ordinary word needs a number after it. */
    boolean isWord() {
      return written.chars().allMatch(Chars::isAsciiLetter);
    }
  }

  /** A locator in a text: its label starts at {@code start}, and its value at {@code value}. */
  private record Found(String type, int start, int value) {}

  private static final Label BARE_NUMBER = new Label("", "page");

  /** The longest first. */
  private static final List<Label> LABELS = labels();

  private Locators() {}

  /**
   * As in Org, words between the key and the locator go before the cite.
   *
   * @param opening the prefix of the whole citation, if this is its first reference
   * @param closing the suffix of the whole citation, if this is its last
   */
  static Cluster.Cite read(
      CitationReference reference, List<Inline> opening, List<Inline> closing) {
    List<Inline> prefix = joined(opening, reference.prefix());
    List<Inline> suffix = reference.suffix();
    String text = !suffix.isEmpty() && suffix.get(0) instanceof Text first ? first.value() : "";
    Found found = find(text);
    if (found == null) {
      return new Cluster.Cite(reference.key(), prefix, "", "", joined(suffix, closing));
    }
    Span span = suffix.get(0).span();
    int end = valueEnd(text, found.value);
    String before = Strings.trim(text.substring(0, found.start));
    List<Inline> after = new ArrayList<>(suffix.subList(1, suffix.size()));
    after.add(0, new Text(span, text.substring(text.startsWith(",", end) ? end + 1 : end)));
    return new Cluster.Cite(
        reference.key(),
        before.equals(",") ? prefix : joined(prefix, List.of(new Text(span, before))),
        found.type,
        Strings.trim(text.substring(found.value, end)).replace("--", "-"),
        joined(after, closing));
  }

  /** Only the start of a word counts, and nothing from a parenthesis on, which is a remark. */
  private static @Nullable Found find(String text) {
    for (int at = 0; at < text.length() && text.charAt(at) != '('; at++) {
      if (at > 0 && !Chars.isSpace(text.charAt(at - 1)) && text.charAt(at - 1) != ',') {
        continue;
      }
      for (Label label : LABELS) {
        int value = valueAfter(label, text, at);
        if (value >= 0) {
          return new Found(label.type, at, value);
        }
      }
    }
    return null;
  }

  /** Where the value starts if a label with one stands at an offset; else -1. */
  private static int valueAfter(Label label, String text, int at) {
    if (!Strings.startsWithIgnoreCase(text, at, label.written)) {
      return -1;
    }
    int labelEnd = at + label.written.length();
    int value = labelEnd;
    while (labelEnd > at && value < text.length() && Chars.isSpace(text.charAt(value))) {
      value++;
    }
    boolean follows =
        value < text.length()
            && (Chars.isDigit(text.charAt(value)) || (value > labelEnd && !label.isWord()));
    return follows ? value : -1;
  }

  /** A value ends at its last comma or with its last number; with neither, after one word. */
  private static int valueEnd(String text, int value) {
    int end = text.length();
    while (end > value && text.charAt(end - 1) != ',' && !Chars.isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (end > value && text.charAt(end - 1) == ',') {
      return end - 1;
    }
    while (end < text.length() && (Chars.isAlnum(text.charAt(end)) || isRangeDash(text, end))) {
      end++;
    }
    return end;
  }

  private static boolean isRangeDash(String text, int at) {
    return text.charAt(at) == '-' && at + 1 < text.length() && Chars.isAlnum(text.charAt(at + 1));
  }

  /** Two affixes as one, with a single space between them and none around them. */
  private static List<Inline> joined(List<Inline> first, List<Inline> second) {
    List<Inline> both = new ArrayList<>();
    for (List<Inline> affix : List.of(first, second)) {
      TrailingBlanks.endWith(both, 1);
      for (int i = 0; i < affix.size(); i++) {
        if (i > 0 || !(affix.get(i) instanceof Text text)) {
          both.add(affix.get(i));
        } else if (!text.value().isBlank()) {
          both.add(new Text(text.span(), text.value().stripLeading()));
        }
      }
    }
    TrailingBlanks.endWith(both, 0);
    return both;
  }

  private static List<Label> labels() {
    List<Label> labels = new ArrayList<>(List.of(BARE_NUMBER));
    for (List<String> row : BundledFiles.rows(Locators.class, "locators.tsv")) {
      for (String written : row.subList(1, row.size())) {
        labels.add(new Label(written, row.get(0)));
      }
    }
    labels.sort((one, other) -> other.written.length() - one.written.length());
    return List.copyOf(labels);
  }
}
