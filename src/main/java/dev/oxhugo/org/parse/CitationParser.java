package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.text.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses {@code [cite/style: prefix; see @key p. 3; suffix]}. */
final class CitationParser {
  private CitationParser() {}

  static @Nullable Citation parse(ObjectScope scope, int at) {
    if (!scope.has(at, "[cite")) {
      return null;
    }
    int colon = at + 5;
    if (scope.at(colon) == '/') {
      do {
        colon++;
      } while (Chars.isAlnum(scope.at(colon)) || "/_-".indexOf(scope.at(colon)) >= 0);
    }
    int close = colon != at + 6 && scope.at(colon) == ':' ? scope.closingBracket(at) : -1;
    int start = scope.in.skipWhitespace(colon + 1, close);
    int firstKey = close < 0 ? -1 : findKey(scope, start, close);
    if (firstKey < 0) {
      return null;
    }
    int end = scope.in.backOverWhitespace(close, start);
    int from = Math.max(start, lastSemicolon(scope, start, firstKey) + 1);
    List<Inline> prefix = affix(scope, start, from - 1);
    List<CitationReference> references = new ArrayList<>();
    for (int key = firstKey; key >= 0; key = findKey(scope, from, end)) {
      int keyEnd = keyEnd(scope, key + 1, end);
      int semicolon = scope.in.find(';', keyEnd, end);
      int next = semicolon < 0 ? end : semicolon + 1;
      references.add(
          new CitationReference(
              scope.in.span(from, next),
              scope.in.slice(key + 1, keyEnd),
              affix(scope, from, key),
              affix(scope, keyEnd, semicolon < 0 ? end : semicolon)));
      from = next;
    }
    String style = colon > at + 5 ? scope.in.slice(at + 6, colon) : "";
    return new Citation(
        scope.span(at, close + 1),
        scope.blanks(close + 1),
        style,
        prefix,
        List.copyOf(references),
        affix(scope, from, end));
  }

  private static List<Inline> affix(ObjectScope scope, int from, int to) {
    return from < to ? scope.objects(from, to, Restriction.MINIMAL) : List.of();
  }

  private static int lastSemicolon(ObjectScope scope, int floor, int before) {
    int at = before - 1;
    while (at >= floor && scope.chars[at] != ';') {
      at--;
    }
    return at;
  }

  private static int findKey(ObjectScope scope, int from, int limit) {
    int key = scope.find(ObjectScope.Sought.CITATION_KEY, from);
    return key < limit ? key : -1;
  }

  private static int keyEnd(ObjectScope scope, int from, int limit) {
    int at = from;
    while (at < limit && ObjectScope.isKeyCharacter(scope.chars[at])) {
      at++;
    }
    return at;
  }
}
