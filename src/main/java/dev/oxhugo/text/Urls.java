package dev.oxhugo.text;

import java.nio.charset.StandardCharsets;

/** Percent-encoding. */
public final class Urls {
  private static final String HEX = "0123456789ABCDEF";

  private Urls() {}

  /** Encodes all but the unreserved characters and those in {@code kept}. */
  public static String encode(String text, String kept) {
    int plain = 0;
    while (plain < text.length() && isKept(text.charAt(plain), kept)) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && isKept((char) b, kept)) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return out.toString();
  }

  /** Decodes {@code %XX} sequences and leaves any other percent sign alone. */
  public static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int size = 0;
    for (int at = 0; at < bytes.length; ) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && digit(bytes[at + 1]) >= 0
              && digit(bytes[at + 2]) >= 0;
      bytes[size++] =
          escape ? (byte) (digit(bytes[at + 1]) * 16 + digit(bytes[at + 2])) : bytes[at];
      at += escape ? 3 : 1;
    }
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  private static int digit(byte b) {
    return b < 0 ? -1 : Character.digit(b, 16);
  }

  private static boolean isKept(char c, String kept) {
    return Chars.isAsciiAlnum(c)
        || c == '-'
        || c == '.'
        || c == '_'
        || c == '~'
        || kept.indexOf(c) >= 0;
  }
}
