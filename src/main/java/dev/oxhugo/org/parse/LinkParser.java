package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the extent of bracket, angle, plain and radio links. */
final class LinkParser {
  private static final int LONGEST_TYPE = 32;

  private LinkParser() {}

  static @Nullable Link bracket(ObjectScope scope, int at) {
    int targetEnd = targetEnd(scope, at + 2);
    if (targetEnd <= at + 2 || scope.at(targetEnd) != ']') {
      return null;
    }
    int end = targetEnd + 2;
    List<Inline> description = List.of();
    if (scope.at(targetEnd + 1) == '[') {
      int close = scope.find(ObjectScope.Sought.LINK_END, targetEnd + 3);
      if (close == scope.end) {
        return null;
      }
      description = scope.objects(targetEnd + 2, close, Restriction.DESCRIPTION);
      end = close + 2;
    } else if (scope.at(targetEnd + 1) != ']') {
      return null;
    }
    String written = LinkTargets.joinLines(scope.in.slice(at + 2, targetEnd), " ");
    return LinkTargets.classify(
        scope.span(at, end), scope.blanks(end), written, description, scope.in.syntax);
  }

  /** The first bracket that no backslash escapes. */
  private static int targetEnd(ObjectScope scope, int from) {
    char[] chars = scope.chars;
    int at = from;
    while (at < scope.end && chars[at] != ']' && chars[at] != '[') {
      at += chars[at] == '\\' ? 2 : 1;
    }
    return at;
  }

  static @Nullable Link angle(ObjectScope scope, int at) {
    int colon = scope.in.find(':', at + 1, Math.min(scope.end, at + LONGEST_TYPE));
    if (colon < 0 || !isType(scope, at + 1, colon)) {
      return null;
    }
    int close = scope.find(ObjectScope.Sought.ANGLE, colon);
    if (close == scope.end || scope.find(ObjectScope.Sought.BARE_LINE, colon) < close) {
      return null;
    }
    return LinkTargets.typed(
        scope.span(at, close + 1),
        scope.blanks(close + 1),
        Link.Format.ANGLE,
        scope.in.slice(at + 1, colon),
        LinkTargets.joinLines(scope.in.slice(colon + 1, close), ""),
        scope.in.slice(at + 1, close),
        List.of());
  }

  /** The link whose type ends at a colon and starts no earlier than {@code floor}. */
  static @Nullable Link plain(ObjectScope scope, int floor, int colon) {
    if (endsPath(scope.at(colon + 1)) && scope.at(colon + 1) != '(') {
      return null;
    }
    int begin = -1;
    for (int at = colon - 1;
        at >= Math.max(floor, colon - LONGEST_TYPE) && isTypeCharacter(scope.chars[at]);
        at--) {
      if (Chars.endsLatinWord(scope.at(at - 1)) && isType(scope, at, colon)) {
        begin = at;
      }
    }
    int end = begin < 0 ? -1 : pathEnd(scope, colon + 1);
    if (end < 0) {
      return null;
    }
    return LinkTargets.typed(
        scope.span(begin, end),
        scope.blanks(end),
        Link.Format.PLAIN,
        scope.in.slice(begin, colon),
        scope.in.slice(colon + 1, end),
        scope.in.slice(begin, end),
        List.of());
  }

  static @Nullable Link radio(ObjectScope scope, int at) {
    int end = scope.in.syntax.radioTargets().matchEnd(scope.chars, scope.begin, at, scope.end);
    if (end < 0) {
      return null;
    }
    String text = scope.in.slice(at, end);
    return new Link(
        scope.span(at, end),
        scope.blanks(end),
        Link.Format.PLAIN,
        Link.RADIO,
        text,
        text,
        null,
        scope.objects(at, end, Restriction.DESCRIPTION));
  }

  /**
   * A path has two parts or more and ends in a word character, a slash or a group in parentheses.
   */
  private static int pathEnd(ObjectScope scope, int from) {
    int end = -1;
    int at = from;
    while (true) {
      int c = scope.codePointAt(at);
      if (c != '(' && endsPath(c)) {
        return end;
      }
      int next = c == '(' ? groupEnd(scope, at) : at + Character.charCount(c);
      if (next < 0) {
        return end;
      }
      if (at > from
          && (c == '('
              || c == '/'
              || (c < 0x80 ? !Chars.isAsciiPunctuation(c) : Chars.isWord(c)))) {
        end = next;
      }
      at = next;
    }
  }

  private static int groupEnd(ObjectScope scope, int from) {
    int depth = 0;
    for (int at = from; ; at++) {
      char c = scope.at(at);
      if (c == '(' ? ++depth > 2 : c != ')' && endsPath(c)) {
        return -1;
      }
      if (c == ')' && --depth == 0) {
        return at + 1;
      }
    }
  }

  private static boolean endsPath(int c) {
    return c <= ']' && "[] \t\n()<>".indexOf(c) >= 0;
  }

  private static boolean isTypeCharacter(char c) {
    return Chars.isAsciiAlnum(c) || c == '+' || c == '-';
  }

  private static boolean isType(ObjectScope scope, int begin, int end) {
    return scope.in.syntax.linkTypes().contains(Strings.lower(scope.in.slice(begin, end)));
  }
}
