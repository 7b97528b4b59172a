package dev.oxhugo.run.language;

import dev.oxhugo.text.Chars;
import java.util.ArrayList;
import java.util.List;

/** Splits a header argument at blanks and frees it of quotes, like a shell that expands nothing. */
final class CommandWords {
  private static final char UNQUOTED = 0;

  private CommandWords() {}

  /** On Windows a backslash separates folders, and escapes only a double quote. */
  static List<String> split(String text, boolean onWindows) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = UNQUOTED;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote == UNQUOTED && Chars.isBlankOrNewline(c)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      if (c == '\\' && at + 1 < text.length() && escapes(text.charAt(at + 1), quote, onWindows)) {
        word.append(text.charAt(++at));
      } else if (quote == UNQUOTED && (c == '"' || c == '\'') && text.indexOf(c, at + 1) > 0) {
        quote = c;
      } else if (c == quote) {
        quote = UNQUOTED;
      } else {
        word.append(c);
      }
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  private static boolean escapes(char next, char quote, boolean onWindows) {
    if (quote == '\'') {
      return false;
    }
    return next == '"' || (!onWindows && (quote == UNQUOTED || next == '\\'));
  }
}
