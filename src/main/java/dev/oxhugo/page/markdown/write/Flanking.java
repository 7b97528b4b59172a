package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;

/**
 * CommonMark's rules for which runs of marks can open and close. Its version 0.31 counts symbols as
 * punctuation and earlier ones do not, so a run is judged by both.
 *
 * @param before the code point before the run
 * @param after the one after it
 */
record Flanking(char mark, int before, int after) {
  static Flanking of(Strand strand, int start, int end) {
    return new Flanking(strand.at(start), strand.writtenBefore(start), strand.writtenFrom(end));
  }

  boolean mayOpen() {
    return opens(before, after, true) || opens(before, after, false) || opensExponent();
  }

  boolean mayClose() {
    return opens(after, before, true) || opens(after, before, false);
  }

  boolean surelyOpens() {
    return opens(before, after, true) && opens(before, after, false);
  }

  boolean surelyCloses() {
    return opens(after, before, true) && opens(after, before, false);
  }

  /** Hugo's superscripts may start with a sign. */
  private boolean opensExponent() {
    return mark == '^' && "+-'".indexOf(after) >= 0;
  }

  /** Closing is opening seen from the other side. */
  private boolean opens(int outer, int inner, boolean symbols) {
    if (isWhitespace(inner)) {
      return false;
    }
    boolean afterWord = !isWhitespace(outer) && !isPunctuation(outer, symbols);
    return !afterWord || (mark != '_' && !isPunctuation(inner, symbols));
  }

  static boolean isWhitespace(int c) {
    return c < 128 ? Chars.isSpace(c) : Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  private static boolean isPunctuation(int c, boolean symbols) {
    if (c < 128) {
      return Chars.isAsciiPunctuation(c);
    }
    int type = Character.getType(c);
    return (type >= Character.DASH_PUNCTUATION && type <= Character.OTHER_PUNCTUATION)
        || type == Character.INITIAL_QUOTE_PUNCTUATION
        || type == Character.FINAL_QUOTE_PUNCTUATION
        || (symbols && type >= Character.MATH_SYMBOL && type <= Character.OTHER_SYMBOL);
  }
}
