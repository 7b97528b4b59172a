package dev.oxhugo.org.parse;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises lines by their shape. Offsets named {@code first} are past the indentation. */
final class Lines {
  private Lines() {}

  /** The number of stars of a heading line, or 0. */
  static int stars(Buffer in, int line) {
    int at = line;
    while (in.at(at) == '*') {
      at++;
    }
    return in.at(at) == ' ' ? at - line : 0;
  }

  /** Whether a mark stands alone or before a space, as in comments and fixed-width lines. */
  static boolean isMarked(Buffer in, int first, char mark) {
    return in.at(first) == mark && (in.at(first + 1) == ' ' || in.at(first + 1) == '\n');
  }

  static @Nullable String drawerName(Buffer in, int first) {
    if (in.at(first) != ':') {
      return null;
    }
    int end = in.skipName(first + 1, in.chars.length);
    return end > first + 1 && in.at(end) == ':' && in.restIsBlank(end + 1)
        ? in.slice(first + 1, end)
        : null;
  }

  static boolean isDrawerEnd(Buffer in, int first) {
    return in.hasWord(first, ":end:") && in.restIsBlank(first + 5);
  }

  /** The name after {@code #+begin_}. */
  static @Nullable String blockName(Buffer in, int first) {
    if (!in.hasWord(first, "#+begin_")) {
      return null;
    }
    int end = in.skipNonSpace(first + 8);
    return end > first + 8 ? in.slice(first + 8, end) : null;
  }

  static @Nullable String environmentName(Buffer in, int first) {
    if (!in.hasWord(first, "\\begin{")) {
      return null;
    }
    int end = first + 7;
    while (Chars.isAsciiAlnum(in.at(end)) || in.at(end) == '*') {
      end++;
    }
    return end > first + 7 && in.at(end) == '}' ? in.slice(first + 7, end) : null;
  }

  /** The offset of the colon that ends a keyword's key, or -1. */
  static int keywordColon(Buffer in, int first) {
    if (in.at(first) != '#' || in.at(first + 1) != '+') {
      return -1;
    }
    int colon = in.skipNonSpace(first + 2) - 1;
    while (colon > first + 2 && in.chars[colon] != ':') {
      colon--;
    }
    return colon > first + 2 ? colon : -1;
  }

  /** The offset of the bracket that closes the label of a footnote definition, or -1. */
  static int footnoteLabelEnd(Buffer in, int line) {
    if (!in.hasWord(line, "[fn:")) {
      return -1;
    }
    int end = in.skipName(line + 4, in.chars.length);
    return end > line + 4 && in.at(end) == ']' ? end : -1;
  }

  static boolean isRule(Buffer in, int first) {
    int at = first;
    while (in.at(at) == '-') {
      at++;
    }
    return at - first >= 5 && in.restIsBlank(at);
  }

  /** A line such as {@code +---+--+}. */
  static boolean isGridRule(Buffer in, int first) {
    if (in.at(first) != '+' || in.at(first + 1) != '-') {
      return false;
    }
    int at = first + 1;
    while (in.at(at) == '-' || (in.at(at) == '+' && in.at(at - 1) == '-')) {
      at++;
    }
    return in.at(at - 1) == '+' && in.restIsBlank(at);
  }

  /** The offset after a list bullet, or -1. */
  static int bulletEnd(Buffer in, int first) {
    char c = in.at(first);
    int end = first + 1;
    if (c != '-' && c != '+' && c != '*') {
      int mark =
          in.syntax.alphabeticalLists() && Chars.isAsciiLetter(c) ? end : in.skipDigits(first);
      if (mark == first || (in.at(mark) != '.' && in.at(mark) != ')')) {
        return -1;
      }
      end = mark + 1;
    }
    return Chars.isBlank(in.at(end)) || in.at(end) == '\n' ? end : -1;
  }

  static boolean isItem(Buffer in, int line, int first) {
    return bulletEnd(in, first) >= 0 && (first > line || in.at(first) != '*');
  }

  private static boolean startsTimestamp(Buffer in, int date) {
    return TimestampParser.hasDate(in, date)
        && (in.at(date + 10) == ' ' || in.at(date + 10) == ']');
  }

  static boolean isClock(Buffer in, int first) {
    if (!in.hasWord(first, "clock: [") || !startsTimestamp(in, first + 8)) {
      return false;
    }
    int end = in.backOverWhitespace(in.lineEnd(first), first);
    if (in.at(end - 1) == ']') {
      return true;
    }
    List<String> words = Strings.words(in.slice(first, end));
    int count = words.size();
    int range = in.slice(first, end).indexOf("]--[");
    List<String> duration = Strings.split(words.get(count - 1), ':');
    return count >= 4
        && words.get(count - 2).equals("=>")
        && words.get(count - 3).endsWith("]")
        && range >= 0
        && startsTimestamp(in, first + range + 4)
        && duration.size() == 2
        && Strings.isDigits(duration.get(0))
        && Strings.isDigits(duration.get(1))
        && duration.get(1).length() == 2;
  }
}
