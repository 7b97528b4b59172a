package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.text.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scans running text for the characters that can start an object, and hands each to its parser. */
final class ObjectParser {
  private static final boolean[] SIGNIFICANT = Chars.asciiTable("*/_+=~^[<@{$\\:");

  private final ObjectScope scope;
  private final Restriction restriction;
  private @Nullable EmphasisParser emphasis;
  private @Nullable BabelObjectParser babel;

  /** The start of the text that no object has claimed yet. */
  private int pending;

  ObjectParser(ObjectScope scope, Restriction restriction) {
    this.scope = scope;
    this.restriction = restriction;
    this.pending = scope.begin;
  }

  static List<Inline> parse(Buffer in, int begin, int end, Restriction restriction) {
    return begin >= end
        ? List.of()
        : new ObjectParser(new ObjectScope(in, begin, end, 0), restriction).objects();
  }

  List<Inline> objects() {
    List<Inline> found = new ArrayList<>();
    boolean radio = restriction.allows(Kind.LINK) && !scope.in.syntax.radioTargets().isEmpty();
    int at = radio ? scope.begin : nextSignificant(scope.begin);
    while (at < scope.end) {
      Inline object = objectAt(at);
      if (object == null && radio) {
        object = LinkParser.radio(scope, at);
      }
      if (object == null) {
        at++;
      } else {
        addText(found, object.span().begin());
        found.add(object);
        at = object.span().end();
        pending = at;
      }
      at = radio ? at : nextSignificant(at);
    }
    addText(found, scope.end);
    return List.copyOf(found);
  }

  private int nextSignificant(int from) {
    char[] chars = scope.chars;
    boolean[] significant = SIGNIFICANT;
    int end = scope.end;
    int at = from;
    while (at < end && (chars[at] >= significant.length || !significant[chars[at]])) {
      at++;
    }
    return at;
  }

  private void addText(List<Inline> found, int end) {
    if (pending < end) {
      found.add(new Text(scope.in.span(pending, end), scope.in.slice(pending, end)));
    }
  }

  private @Nullable Inline objectAt(int at) {
    return switch (scope.chars[at]) {
      case '*', '/', '+', '=', '~' -> emphasis(at);
      case '_' -> underscore(at);
      case '^' -> ScriptParser.parse(scope, at);
      case '[' -> square(at);
      case '<' -> angle(at);
      case '@' ->
          restriction.allows(Kind.EXPORT_SNIPPET) ? MarkerParser.exportSnippet(scope, at) : null;
      case '{' -> restriction.allows(Kind.MACRO) ? MarkerParser.macro(scope, at) : null;
      case '$' -> LatexParser.dollars(scope, at);
      case '\\' -> backslash(at);
      case ':' -> restriction.allows(Kind.LINK) ? LinkParser.plain(scope, pending, at) : null;
      default -> null;
    };
  }

  private @Nullable Inline emphasis(int at) {
    if (!EmphasisParser.canOpen(scope, at)) {
      return null;
    }
    if (emphasis == null) {
      emphasis = new EmphasisParser(scope);
    }
    return emphasis.parse(at);
  }

  private @Nullable Inline underscore(int at) {
    Inline object = null;
    int word =
        restriction.allows(Kind.INLINE_SRC_BLOCK)
            ? BabelObjectParser.wordBefore(scope, pending, at)
            : -1;
    if (word >= 0) {
      if (babel == null) {
        babel = new BabelObjectParser(scope);
      }
      object = babel.parse(word, at);
    }
    if (object == null) {
      // As in Org 9.7: after a parenthesis or quote, a closed underline is no subscript.
      object = emphasis(at);
    }
    return object != null ? object : ScriptParser.parse(scope, at);
  }

  private @Nullable Inline square(int at) {
    char next = scope.at(at + 1);
    if (next == '[') {
      return restriction.allows(Kind.LINK) ? LinkParser.bracket(scope, at) : null;
    }
    if (next == 'f') {
      return restriction.allows(Kind.FOOTNOTE_REFERENCE)
          ? MarkerParser.footnoteReference(scope, at)
          : null;
    }
    if (next == 'c') {
      return restriction.allows(Kind.CITATION) ? CitationParser.parse(scope, at) : null;
    }
    Inline timestamp = timestamp(at);
    return timestamp == null && restriction.allows(Kind.STATISTICS_COOKIE)
        ? MarkerParser.cookie(scope, at)
        : timestamp;
  }

  private @Nullable Inline angle(int at) {
    if (scope.at(at + 1) == '<') {
      return restriction.allows(Kind.TARGET) ? MarkerParser.target(scope, at) : null;
    }
    Inline timestamp = timestamp(at);
    return timestamp == null && restriction.allows(Kind.LINK)
        ? LinkParser.angle(scope, at)
        : timestamp;
  }

  private @Nullable Timestamp timestamp(int at) {
    char next = scope.at(at + 1);
    return restriction.allows(Kind.TIMESTAMP) && (Chars.isDigit(next) || next == '%')
        ? TimestampParser.parse(scope, at)
        : null;
  }

  private @Nullable Inline backslash(int at) {
    if (scope.at(at + 1) != '\\') {
      Inline entity = LatexParser.entity(scope, at);
      return entity != null ? entity : LatexParser.command(scope, at);
    }
    int lineEnd = scope.in.skipBlanks(at + 2, scope.end);
    boolean breaks =
        restriction.allows(Kind.LINE_BREAK)
            && scope.at(lineEnd) == '\n'
            && scope.at(at - 1) != '\\';
    return breaks ? new LineBreak(scope.in.span(at, Math.min(lineEnd + 1, scope.end))) : null;
  }
}
