package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.bib.FieldMarkup;
import org.jspecify.annotations.Nullable;

/** The letter case of titles. */
final class TitleCase {
  /** A shielded letter moves to this private plane, where no change of case can touch it. */
  private static final int SHIELD = 0xF0000;

  private TitleCase() {}

  /** BibTeX titles are in title case, and CSL wants them in sentence case. Braces protect. */
  static String sentenceCase(String title) {
    StringBuilder out = new StringBuilder();
    int protection = 0;
    boolean starts = true;
    for (int at = 0; at < title.length(); at++) {
      char c = title.charAt(at);
      if (c == FieldMarkup.NO_CASE.opener()) {
        protection++;
      } else if (c == FieldMarkup.NO_CASE.closer()) {
        protection--;
      }
      out.append(protection > 0 || starts ? c : Character.toLowerCase(c));
      starts = Character.isLetterOrDigit(c) ? false : starts || (c == ' ' && endsPart(title, at));
    }
    return out.toString();
  }

  /** Marks each word with a capital after its first letter as keeping its case. */
  static String keepingAcronyms(String title) {
    StringBuilder out = new StringBuilder();
    for (int start = 0, end; start < title.length(); start = end) {
      boolean acronym = false;
      for (end = start + 1;
          end < title.length()
              && Character.isLetter(title.charAt(end - 1))
              && Character.isLetter(title.charAt(end));
          end++) {
        acronym |= Character.isUpperCase(title.charAt(end));
      }
      String word = title.substring(start, end);
      out.append(acronym ? FieldMarkup.NO_CASE.around(word) : word);
    }
    return out.toString();
  }

  /** Shields what is marked as keeping its case, up to the end of its word. */
  static String shielded(String text) {
    StringBuilder out = new StringBuilder();
    int protection = 0;
    boolean shielding = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (FieldMarkup.of(c) == FieldMarkup.NO_CASE) {
        protection += c == FieldMarkup.NO_CASE.opener() ? 1 : -1;
      } else {
        shielding = Character.isLetter(c) && (protection > 0 || shielding);
        out.appendCodePoint(shielding ? SHIELD + c : c);
      }
    }
    return out.toString();
  }

  /** Keeps the engine from reading a number such as TR-1 as a range. */
  static @Nullable String asOneNumber(@Nullable String number) {
    return number == null ? null : number.replace("-", Character.toString(SHIELD + '-'));
  }

  static String unshielded(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> out.appendCodePoint(c >> 16 == SHIELD >> 16 ? c - SHIELD : c));
    return out.toString();
  }

  private static boolean endsPart(String title, int space) {
    return space > 0 && title.charAt(space - 1) == ':';
  }
}
