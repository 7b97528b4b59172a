package dev.oxhugo.text;

/** Character classes as Emacs has them in an Org buffer. */
public final class Chars {
  private Chars() {}

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isBlankOrNewline(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** White space, which takes in the no-break, zero-width and ideographic spaces. */
  public static boolean isSpace(int c) {
    if (c < 0xA0) {
      return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f');
    }
    return c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x205F || c == 0x3000;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isAsciiLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isAsciiAlnum(int c) {
    return isAsciiLetter(c) || isDigit(c);
  }

  public static boolean isAsciiPunctuation(int c) {
    return c > ' ' && c < 0x7F && !isAsciiAlnum(c);
  }

  public static boolean isAlpha(int c) {
    return isAlnum(c) && !Character.isDigit(c);
  }

  /** A letter, mark or digit of any script. */
  public static boolean isAlnum(int c) {
    if (c < 0x80) {
      return isAsciiAlnum(c);
    }
    int type = Character.getType(c);
    return type >= Character.UPPERCASE_LETTER && type <= Character.LETTER_NUMBER;
  }

  /** Part of a word. Outside ASCII that is everything not known to be something else. */
  public static boolean isWord(int c) {
    if (c < 0x80) {
      return isAsciiAlnum(c) || c == '\'' || c == '$' || c == '%';
    }
    return !isSpace(c) && !isPunctuation(c) && !isSymbol(c);
  }

  /** Punctuation, brackets and the double quote, but not operators such as the hyphen. */
  public static boolean isPunctuation(int c) {
    if (c < 0x80) {
      return "!#,.:;?@^`()[]{}<>\"".indexOf(c) >= 0;
    }
    if (c == 0xB7 || c == 0xB6 || c == 0xFF1A) {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.OTHER_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION ->
          true;
      default -> false;
    };
  }

  private static boolean isSymbol(int c) {
    if (c < 0x100) {
      return c >= 0xA2 && (c <= 0xBE || c == 0xD7 || c == 0xF7) && "¥²³µ·¹".indexOf(c) < 0;
    }
    return c == 0x20AC || (c >= 0x2190 && c <= 0x2BFF);
  }

  /** Whether a Latin word can start after this character: a change of script also ends a word. */
  public static boolean endsLatinWord(int c) {
    return !isWord(c) || (c >= 0x370 && (c < 0x1E00 || c > 0x1EFF));
  }

  /** A table, indexed by ASCII code, that is true for the given characters. */
  public static boolean[] asciiTable(String characters) {
    boolean[] table = new boolean[128];
    for (int i = 0; i < characters.length(); i++) {
      table[characters.charAt(i)] = true;
    }
    return table;
  }

  /** What a character adds to the depth of brackets: 1, -1 or 0. */
  public static int nesting(char c, String openers, String closers) {
    if (openers.indexOf(c) >= 0) {
      return 1;
    }
    return closers.indexOf(c) >= 0 ? -1 : 0;
  }
}
