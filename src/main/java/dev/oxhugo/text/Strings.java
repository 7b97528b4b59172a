package dev.oxhugo.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The string operations that Org's rules are stated in. */
public final class Strings {
  public static final int TAB_WIDTH = 8;

  private Strings() {}

  /** Whether the text has only spaces, tabs and line ends. */
  public static boolean isBlank(String text) {
    return skipWhitespace(text, 0) == text.length();
  }

  public static @Nullable String nonBlank(@Nullable String text) {
    return text == null || isBlank(text) ? null : text;
  }

  /** Removes spaces, tabs and line ends from both ends, but no other white space. */
  public static String trim(String text) {
    int end = trimmedEnd(text);
    return text.substring(Math.min(skipWhitespace(text, 0), end), end);
  }

  public static int trimmedEnd(CharSequence text) {
    int end = text.length();
    while (end > 0 && Chars.isBlankOrNewline(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  public static int skipWhitespace(String text, int from) {
    int at = from;
    while (at < text.length() && Chars.isBlankOrNewline(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && Chars.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  public static int lineStart(String text, int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  /** The runs of text between white space. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int at = skipWhitespace(text, 0);
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && !Chars.isBlankOrNewline(text.charAt(end))) {
        end++;
      }
      words.add(text.substring(at, end));
      at = skipWhitespace(text, end);
    }
    return words;
  }

  /** Trims the text and makes each run of white space one space. */
  public static String collapse(String text) {
    char[] chars = text.toCharArray();
    int length = 0;
    boolean gap = false;
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (c <= ' ' && Chars.isBlankOrNewline(c)) {
        gap = length > 0;
        continue;
      }
      if (gap) {
        chars[length++] = ' ';
      }
      gap = false;
      chars[length++] = c;
    }
    return new String(chars, 0, length);
  }

  /** Every piece between separators, the empty ones too. */
  public static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    int at = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, at)) {
      pieces.add(text.substring(at, end));
      at = end + 1;
    }
    pieces.add(text.substring(at));
    return pieces;
  }

  public static String unquote(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** Such as {@code 1 page} or {@code 2 pages}. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static boolean startsWithIgnoreCase(String text, int at, String prefix) {
    return text.regionMatches(true, at, prefix, 0, prefix.length());
  }

  /** The number that the digits at an offset spell, held below overflow; 0 without digits. */
  public static int leadingNumber(String text, int from) {
    long number = 0;
    for (int at = from; at < text.length() && Chars.isDigit(text.charAt(at)); at++) {
      number = Math.min(number * 10 + (text.charAt(at) - '0'), 999_999_999);
    }
    return (int) number;
  }

  public static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && Chars.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static boolean isDigits(String text) {
    return !text.isEmpty() && skipDigits(text, 0) == text.length();
  }

  public static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** The pieces that end in {@code terminator}; what follows the last is left out. */
  public static List<String> terminated(String text, char terminator) {
    List<String> pieces = split(text, terminator);
    pieces.remove(pieces.size() - 1);
    return pieces;
  }

  /** With a filler in place of each character that is no ASCII letter or digit. */
  public static String alphanumeric(String text, char filler) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      out.append(Chars.isAsciiAlnum(text.charAt(at)) ? text.charAt(at) : filler);
    }
    return out.toString();
  }
}
