package dev.oxhugo.scaffold;

import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;

/**
 * Finds the characters of a plain text that Org or Markdown could read as markup. It errs towards
 * finding too many, but leaves ordinary prose alone.
 */
final class MarkupFinder {
  private static final String EMPHASIS = "*/_+=~";
  private static final int LONGEST_LOOKAHEAD = 40;

  private final String text;
  private final Syntax syntax;
  private final int[] lastMarker = new int[EMPHASIS.length()];
  private final boolean mayHoldMath;

  MarkupFinder(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
    for (int i = 0; i < lastMarker.length; i++) {
      lastMarker[i] = text.lastIndexOf(EMPHASIS.charAt(i));
    }
    this.mayHoldMath = hasClosingDollar();
  }

  /** Whether the character gets a meaning in Org from what stands before it. */
  boolean dependsOnPrevious(int at) {
    return switch (at(at)) {
      case ':' -> endsLinkType(at) || follows(at, "local variables");
      case '_' -> follows(at, "src") || follows(at, "call") || opensEmphasis(at);
      case '*' -> opensEmphasis(at) || text.startsWith("-*-", at - 1);
      case '/', '+', '=', '~' -> opensEmphasis(at);
      default -> false;
    };
  }

  /** Whether the character starts an Org object together with what stands after it. */
  boolean dependsOnNext(int at) {
    char next = at(at + 1);
    return switch (at(at)) {
      case '[' -> !bracketsWords(at);
      case '<' -> next == '<' || next == '%' || Chars.isDigit(next);
      case '{' -> text.startsWith("{{{", at);
      case '@' -> next == '@';
      case '\\' -> next != ' ' && next != '\n';
      case '_', '^' -> next == '{' || next == '(';
      default -> false;
    };
  }

  /** Whether the character is a dollar sign that could open or close math. */
  boolean delimitsMath(int at) {
    return mayHoldMath && at(at) == '$';
  }

  /** Whether the character could start an Org element or a Markdown block. */
  boolean startsBlock(int at) {
    char c = at(at);
    if (at(at - 1) == '\n') {
      return (Chars.isAsciiPunctuation(c) && "\"'(".indexOf(c) < 0)
          || Strings.startsWithIgnoreCase(text, at, "clock:");
    }
    if ((c != '.' && c != ')') || !Chars.isBlankOrNewline(at(at + 1))) {
      return false;
    }
    int number = at;
    while (Chars.isDigit(at(number - 1))) {
      number--;
    }
    boolean letter = number == at && syntax.alphabeticalLists();
    return at((letter ? at - 1 : number) - 1) == '\n';
  }

  /** Whether Markdown or Hugo could act on the character, and an export leaves it as it is. */
  boolean isLiveInMarkdown(int at) {
    char next = at(at + 1);
    return switch (at(at)) {
      case ']' -> next == '(' || next == '[';
      case '{' -> next == '{';
      case '~' -> lastMarker[EMPHASIS.indexOf('~')] > at;
      case '_' -> !Chars.isAlnum(at(at - 1)) || !Chars.isAlnum(next);
      default -> false;
    };
  }

  private boolean opensEmphasis(int at) {
    return (Chars.isSpace(at(at - 1)) || "-('\"{".indexOf(at(at - 1)) >= 0)
        && !Chars.isSpace(at(at + 1))
        && lastMarker[EMPHASIS.indexOf(at(at))] > at;
  }

  private boolean endsLinkType(int at) {
    // Within angle brackets, even a space may follow the colon.
    boolean spaced = Chars.isBlankOrNewline(at(at + 1));
    return syntax.linkTypes().stream().anyMatch(type -> follows(at, spaced ? "<" + type : type));
  }

  /** As in {@code [1]} or {@code [sic]}, which mean nothing. */
  private boolean bracketsWords(int open) {
    int at = open + 1;
    while (at < open + LONGEST_LOOKAHEAD && (Chars.isAlnum(at(at)) || " .…".indexOf(at(at)) >= 0)) {
      at++;
    }
    return at(at) == ']';
  }

  private boolean hasClosingDollar() {
    int first = text.indexOf('$');
    for (int at = text.indexOf('$', first + 1); at >= 0; at = text.indexOf('$', at + 1)) {
      if (at(at - 1) == '$' || !Chars.isAlnum(at(at + 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean follows(int at, String word) {
    return Strings.startsWithIgnoreCase(text, at - word.length(), word);
  }

  private char at(int index) {
    return index < 0 || index >= text.length() ? '\n' : text.charAt(index);
  }
}
