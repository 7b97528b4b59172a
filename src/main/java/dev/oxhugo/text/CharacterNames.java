package dev.oxhugo.text;

import java.util.Locale;

/** Names, for messages, the characters that a reader cannot see or tell from a space. */
public final class CharacterNames {
  private CharacterNames() {}

  /** Whether it shows as nothing or as a blank, without being a space, a tab or a line end. */
  public static boolean isInvisible(int c) {
    if (c < 0x7F) {
      return c < ' ' && c != '\t' && c != '\n' && c != '\r';
    }
    return Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }

  /** Such as {@code U+00A0 no-break space}. */
  public static String of(int c) {
    String name = Character.getName(c);
    String code = String.format(Locale.ROOT, "U+%04X", c);
    return name == null ? code : code + " " + Strings.lower(name);
  }

  /** The text with each invisible character spelled out, as in {@code a<U+00A0 no-break space>}. */
  public static String revealed(String text) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if ((chars[at] < ' ' || chars[at] > '~') && isInvisible(text.codePointAt(at))) {
        int c = text.codePointAt(at);
        out.append(text, copied, at).append('<').append(of(c)).append('>');
        copied = at + Character.charCount(c);
      }
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  /** The text without the blanks and invisible characters at its ends. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && (text.charAt(from) <= ' ' || isInvisible(text.charAt(from)))) {
      from++;
    }
    while (to > from && (text.charAt(to - 1) <= ' ' || isInvisible(text.charAt(to - 1)))) {
      to--;
    }
    return text.substring(from, to);
  }
}
