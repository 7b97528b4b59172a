package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.text.Chars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses entities and LaTeX fragments. */
final class LatexParser {
  private static final int LONGEST_SPACE_ENTITY = 20;
  private static final List<String> NAMES_WITH_DIGITS =
      List.of("there4", "sup1", "sup2", "sup3", "frac12", "frac14", "frac32", "frac34");

  private LatexParser() {}

  static @Nullable Entity entity(ObjectScope scope, int at) {
    if (scope.at(at + 1) == '_') {
      return spaces(scope, at);
    }
    int end = lettersEnd(scope, at + 1);
    if (Chars.isDigit(scope.at(end))) {
      for (String name : NAMES_WITH_DIGITS) {
        if (scope.has(at + 1, name) && !Chars.isAlpha(scope.codePointAt(at + 1 + name.length()))) {
          end = at + 1 + name.length();
        }
      }
    }
    if (end == at + 1 || Chars.isAlpha(scope.codePointAt(end))) {
      return null;
    }
    String name = scope.in.slice(at + 1, end);
    Entities.Meaning meaning = Entities.get(name);
    if (meaning == null) {
      return null;
    }
    boolean braces = scope.has(end, "{}");
    end += braces ? 2 : 0;
    return new Entity(
        scope.span(at, end), scope.blanks(end), name, braces, meaning.html(), meaning.text());
  }

  private static @Nullable Entity spaces(ObjectScope scope, int at) {
    int end = at + 2;
    while (scope.at(end) == ' ') {
      end++;
    }
    int count = end - at - 2;
    if (count == 0 || count > LONGEST_SPACE_ENTITY) {
      return null;
    }
    return new Entity(
        scope.span(at, end),
        scope.blanks(end),
        scope.in.slice(at + 1, end),
        false,
        "&ensp;".repeat(count),
        "\u2002".repeat(count));
  }

  /** Math in backslashed brackets, or a command with its arguments. */
  static @Nullable LatexFragment command(ObjectScope scope, int at) {
    char next = scope.at(at + 1);
    if (next == '(' || next == '[') {
      return closedBy(
          scope,
          at,
          next == '(' ? ObjectScope.Sought.INLINE_MATH_END : ObjectScope.Sought.DISPLAY_MATH_END);
    }
    int end = lettersEnd(scope, at + 1);
    if (end == at + 1) {
      return null;
    }
    end += scope.at(end) == '*' ? 1 : 0;
    for (int argument = argumentEnd(scope, end);
        argument >= 0;
        argument = argumentEnd(scope, end)) {
      end = argument;
    }
    return fragment(scope, at, end);
  }

  static @Nullable LatexFragment dollars(ObjectScope scope, int at) {
    if (scope.at(at + 1) == '$') {
      return closedBy(scope, at, ObjectScope.Sought.DOLLARS);
    }
    if (scope.at(at - 1) == '$' || " \t\n,.;".indexOf(scope.at(at + 1)) >= 0) {
      return null;
    }
    int close = scope.in.find('$', at + 1, scope.end);
    if (close < 0 || " \t\n,.".indexOf(scope.chars[close - 1]) >= 0) {
      return null;
    }
    int after = scope.codePointAt(close + 1);
    return Chars.isSpace(after) || Chars.isPunctuation(after) || after == '\''
        ? fragment(scope, at, close + 1)
        : null;
  }

  private static @Nullable LatexFragment closedBy(
      ObjectScope scope, int at, ObjectScope.Sought closer) {
    int close = scope.find(closer, at + 2);
    return close == scope.end ? null : fragment(scope, at, close + 2);
  }

  private static int argumentEnd(ObjectScope scope, int from) {
    char open = scope.at(from);
    if (open != '{' && open != '[') {
      return -1;
    }
    String stops = open == '{' ? "{}\n" : "[]{}\n";
    int at = from + 1;
    while (stops.indexOf(scope.at(at)) < 0) {
      at++;
    }
    char close = open == '{' ? '}' : ']';
    return scope.at(at) == close ? at + 1 : -1;
  }

  private static int lettersEnd(ObjectScope scope, int from) {
    int at = from;
    while (Chars.isAsciiLetter(scope.at(at))) {
      at++;
    }
    return at;
  }

  private static LatexFragment fragment(ObjectScope scope, int begin, int end) {
    return new LatexFragment(scope.span(begin, end), scope.blanks(end), scope.in.slice(begin, end));
  }
}
