package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.text.Chars;

/**
 * Makes Markdown see the emphasis that Org sees. CommonMark ignores a marker between two letters,
 * or between a letter outside and punctuation inside, and a zero-width space is a letter to it.
 * Written as a character reference, the outer character is punctuation.
 */
final class EmphasisEdges {
  private EmphasisEdges() {}

  /** Call it before appending rendered emphasis. */
  static void beforeOpening(StringBuilder out, String emphasis) {
    int marker = markerLength(emphasis.charAt(0));
    if (marker == 0 || out.isEmpty() || emphasis.length() <= marker) {
      return;
    }
    int outer = out.codePointBefore(out.length());
    if (hidesMarker(outer, emphasis.charAt(0), emphasis.codePointAt(marker))) {
      out.setLength(out.length() - Character.charCount(outer));
      out.append(reference(outer));
    }
  }

  /** The text to append when {@code out} ends in rendered emphasis. */
  static String afterClosing(StringBuilder out, String text) {
    char last = out.charAt(out.length() - 1);
    int marker = markerLength(last);
    if (marker == 0 || text.isEmpty() || out.length() <= marker) {
      return text;
    }
    int outer = text.codePointAt(0);
    return hidesMarker(outer, last, out.codePointBefore(out.length() - marker))
        ? reference(outer) + text.substring(Character.charCount(outer))
        : text;
  }

  /** A blank just inside a marker hides it too. */
  static String inner(String contents) {
    if (contents.isEmpty()) {
      return contents;
    }
    char first = contents.charAt(0);
    String text = isWhitespace(first) ? reference(first) + contents.substring(1) : contents;
    char last = text.charAt(text.length() - 1);
    return isWhitespace(last) ? text.substring(0, text.length() - 1) + reference(last) : text;
  }

  /** None for emphasis that is written as HTML. */
  private static int markerLength(char c) {
    return c == '_' ? 1 : c == '*' || c == '~' ? 2 : 0;
  }

  private static boolean hidesMarker(int outer, char marker, int inner) {
    // CommonMark 0.31 counts symbols as punctuation; Hugo 0.111 does not.
    return !isWhitespace(outer)
        && !isPunctuation(outer)
        && (marker == '_' || isPunctuation(inner) || isSymbol(inner));
  }

  private static boolean isWhitespace(int c) {
    return c == '\n' || c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  private static boolean isPunctuation(int c) {
    if (c < 128) {
      return Chars.isAsciiPunctuation((char) c);
    }
    int type = Character.getType(c);
    return (type >= Character.DASH_PUNCTUATION && type <= Character.OTHER_PUNCTUATION)
        || type == Character.INITIAL_QUOTE_PUNCTUATION
        || type == Character.FINAL_QUOTE_PUNCTUATION;
  }

  private static boolean isSymbol(int c) {
    return Character.getType(c) >= Character.MATH_SYMBOL
        && Character.getType(c) <= Character.OTHER_SYMBOL;
  }

  private static String reference(int c) {
    return "&#x" + Integer.toHexString(c) + ";";
  }
}
