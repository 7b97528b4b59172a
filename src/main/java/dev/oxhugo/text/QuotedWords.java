package dev.oxhugo.text;

import java.util.ArrayList;
import java.util.List;

/** Splits a list such as {@code one "two words" three}. */
public final class QuotedWords {
  private static final String CURLY = "“”„";

  private QuotedWords() {}

  /**
   * The text with straight quotes for the curly ones that enclose words, as a phone or a word
   * processor types them. Those within straight quotes stay, and so does the text's length.
   */
  public static String straightened(String text) {
    if (text.indexOf('“') < 0 && text.indexOf('”') < 0) {
      return text;
    }
    char[] chars = text.toCharArray();
    int opening = -1;
    for (int at = 0; at < chars.length; at++) {
      boolean straight = isQuote(text, at);
      if (!straight && CURLY.indexOf(chars[at]) < 0) {
        continue;
      }
      if (opening < 0) {
        opening = straight || isEdge(text, at - 1) ? at : -1;
      } else if (chars[opening] == '"' ? straight : isEdge(text, at + 1)) {
        chars[opening] = '"';
        chars[at] = '"';
        opening = -1;
      }
    }
    return new String(chars);
  }

  /** Whether a double quote stands at a place, and no backslash makes it part of the text. */
  public static boolean isQuote(String text, int at) {
    if (text.charAt(at) != '"') {
      return false;
    }
    int start = at;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (at - start) % 2 == 0;
  }

  /** Where the string ends that opens at a place, or -1. */
  public static int stringEnd(String text, int opening) {
    for (int at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      if (isQuote(text, at)) {
        return at + 1;
      }
    }
    return -1;
  }

  private static boolean isEdge(String text, int at) {
    return at < 0 || at == text.length() || " \t\n,()[]".indexOf(text.charAt(at)) >= 0;
  }

  /** Splits a list as people also write it: with commas, or in the brackets of TOML or Lisp. */
  public static List<String> splitList(String text) {
    List<String> words = new ArrayList<>();
    for (String line : Strings.split(straightened(text), '\n')) {
      words.addAll(split(spaced(withoutBrackets(line))));
    }
    return words;
  }

  private static String withoutBrackets(String line) {
    if (line.startsWith("[") && line.endsWith("]")) {
      return line.substring(1, line.length() - 1);
    }
    return line.startsWith("'(") && line.endsWith(")")
        ? line.substring(2, line.length() - 1)
        : line;
  }

  /** The commas outside quotes become spaces. */
  private static String spaced(String text) {
    if (text.indexOf(',') < 0) {
      return text;
    }
    char[] chars = text.toCharArray();
    boolean quoted = false;
    for (int at = 0; at < chars.length; at++) {
      quoted ^= isQuote(text, at);
      chars[at] = chars[at] == ',' && !quoted ? ' ' : chars[at];
    }
    return new String(chars);
  }

  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (int at = Strings.skipWhitespace(text, 0);
        at < text.length();
        at = Strings.skipWhitespace(text, at)) {
      StringBuilder word = new StringBuilder();
      boolean quoted = text.charAt(at) == '"';
      for (at += quoted ? 1 : 0;
          at < text.length()
              && (quoted ? text.charAt(at) != '"' : !Chars.isBlankOrNewline(text.charAt(at)));
          at++) {
        at += quoted && text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
        word.append(text.charAt(at));
      }
      at += quoted ? 1 : 0;
      words.add(word.toString());
    }
    return words;
  }
}
