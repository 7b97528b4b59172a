package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Chars;
import org.jspecify.annotations.Nullable;

/** Parses the six kinds of text between a pair of markers. */
final class EmphasisParser {
  private static final String MARKERS = "*/_+=~";

  private final ObjectScope scope;

  /** A bit for each marker that is known to have no closing one in the rest of the scope. */
  private int exhausted;

  EmphasisParser(ObjectScope scope) {
    this.scope = scope;
  }

  static boolean canOpen(ObjectScope scope, int at) {
    char before = scope.at(at - 1);
    return (Chars.isSpace(before) || "-('\"{".indexOf(before) >= 0)
        && !Chars.isSpace(scope.at(at + 1));
  }

  @Nullable Inline parse(int at) {
    char marker = scope.chars[at];
    int bit = 1 << MARKERS.indexOf(marker);
    int close = (exhausted & bit) != 0 ? -1 : closing(marker, at + 2);
    if (close < 0) {
      exhausted |= bit;
      return null;
    }
    Span span = scope.span(at, close + 1);
    int postBlank = span.end() - close - 1;
    Kind kind =
        switch (marker) {
          case '*' -> Kind.BOLD;
          case '/' -> Kind.ITALIC;
          case '_' -> Kind.UNDERLINE;
          case '+' -> Kind.STRIKE_THROUGH;
          case '=' -> Kind.VERBATIM;
          default -> Kind.CODE;
        };
    if (kind == Kind.VERBATIM || kind == Kind.CODE) {
      return new Literal(span, postBlank, kind, scope.in.slice(at + 1, close));
    }
    return new Emphasis(span, postBlank, kind, scope.objects(at + 1, close, Restriction.STANDARD));
  }

  private int closing(char marker, int from) {
    char[] chars = scope.chars;
    for (int at = from; at < scope.end; at++) {
      if (chars[at] == marker && !Chars.isSpace(chars[at - 1])) {
        char after = scope.at(at + 1);
        if (Chars.isSpace(after) || "-.,;:!?'\")}\\[".indexOf(after) >= 0) {
          return at;
        }
      }
    }
    return -1;
  }
}
