package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.text.Chars;
import org.jspecify.annotations.Nullable;

/** Parses subscripts and superscripts. */
final class ScriptParser {
  private ScriptParser() {}

  static @Nullable Script parse(ObjectScope scope, int at) {
    boolean sub = scope.chars[at] == '_';
    int next = scope.codePointAt(at + 1);
    if (!sub && !Chars.isAlnum(next) && "-{(*+.,".indexOf(next) < 0) {
      return null;
    }
    int mark = at;
    if (scope.at(at - 1) == '\n' && (next == '_' || next == '^')) {
      // At the start of a line Org takes the first mark for the base of the second.
      mark++;
    } else if (Chars.isSpace(scope.at(at - 1))) {
      return null;
    }
    int from = mark + 1;
    char open = scope.at(from);
    int end =
        switch (open) {
          case '{' -> groupEnd(scope, from, '}');
          case '(' -> groupEnd(scope, from, ')');
          default -> wordEnd(scope, from);
        };
    if (end < 0) {
      return null;
    }
    int braces = open == '{' ? 1 : 0;
    return new Script(
        scope.span(mark, end),
        scope.blanks(end),
        sub ? Kind.SUBSCRIPT : Kind.SUPERSCRIPT,
        braces == 1,
        scope.objects(from + braces, end - braces, Restriction.STANDARD));
  }

  /** Org allows two levels of groups inside, as long as the inner groups are equally deep. */
  private static int groupEnd(ObjectScope scope, int from, char close) {
    char open = scope.chars[from];
    int depth = 0;
    int deepest = 0;
    int expected = 0;
    for (int at = from + 1; at < scope.end; at++) {
      if (scope.chars[at] == open) {
        deepest = Math.max(deepest, ++depth);
        if (depth > 2) {
          return -1;
        }
      } else if (scope.chars[at] == close) {
        if (depth == 0) {
          return at + 1;
        }
        if (--depth == 0) {
          if (expected != 0 && expected != deepest) {
            return -1;
          }
          expected = deepest;
          deepest = 0;
        }
      }
    }
    return -1;
  }

  private static int wordEnd(ObjectScope scope, int from) {
    char first = scope.at(from);
    if (first == '*') {
      return from + 1;
    }
    int end = -1;
    int at = first == '+' || first == '-' ? from + 1 : from;
    while (true) {
      int c = scope.codePointAt(at);
      at += Character.charCount(c);
      if (Chars.isAlnum(c)) {
        end = at;
      } else if (c != '.' && c != ',' && c != '\\') {
        return end;
      }
    }
  }
}
