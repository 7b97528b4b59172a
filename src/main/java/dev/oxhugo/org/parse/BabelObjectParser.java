package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineBabelCall;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/** Parses inline source blocks and inline calls. */
final class BabelObjectParser {
  private final ObjectScope scope;

  // Where the last name of each kind ended; a name that starts before it ends there too.
  private int languageEnd;
  private int calleeEnd;

  BabelObjectParser(ObjectScope scope) {
    this.scope = scope;
  }

  /** The start of the word {@code src} or {@code call} before an underscore, or -1. */
  static int wordBefore(ObjectScope scope, int floor, int underscore) {
    int word = -1;
    if (underscore - 3 >= floor && scope.has(underscore - 3, "src")) {
      word = underscore - 3;
    } else if (underscore - 4 >= floor && scope.has(underscore - 4, "call")) {
      word = underscore - 4;
    }
    return word >= 0 && Chars.endsLatinWord(scope.at(word - 1)) ? word : -1;
  }

  @Nullable Inline parse(int word, int underscore) {
    return scope.chars[word] == 's' ? source(word, underscore + 1) : call(word, underscore + 1);
  }

  private @Nullable InlineSrcBlock source(int begin, int name) {
    languageEnd = nameEnd(Math.max(name, languageEnd), " \t\n[{");
    int open = skipHeader(languageEnd);
    int close = languageEnd > name && scope.at(open) == '{' ? scope.closingBracket(open) : -1;
    if (close < 0) {
      return null;
    }
    String parameters =
        open > languageEnd ? Strings.collapse(scope.in.slice(languageEnd + 1, open - 1)) : "";
    return new InlineSrcBlock(
        scope.span(begin, close + 1),
        scope.blanks(close + 1),
        scope.in.slice(name, languageEnd),
        parameters,
        scope.in.slice(open + 1, close));
  }

  private @Nullable InlineBabelCall call(int begin, int name) {
    calleeEnd = nameEnd(Math.max(name, calleeEnd), " \t\n[(");
    int open = skipHeader(calleeEnd);
    int close = calleeEnd > name && scope.at(open) == '(' ? scope.closingBracket(open) : -1;
    if (close < 0) {
      return null;
    }
    int end = skipHeader(close + 1);
    return new InlineBabelCall(
        scope.span(begin, end), scope.blanks(end), scope.in.slice(begin, end));
  }

  private int nameEnd(int from, String stops) {
    int at = from;
    while (stops.indexOf(scope.at(at)) < 0) {
      at++;
    }
    return at;
  }

  private int skipHeader(int at) {
    int close = scope.at(at) == '[' ? scope.closingBracket(at) : -1;
    return close < 0 ? at : close + 1;
  }
}
