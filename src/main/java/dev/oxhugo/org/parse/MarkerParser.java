package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Macro;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the small objects that have fixed delimiters. */
final class MarkerParser {
  private MarkerParser() {}

  static @Nullable ExportSnippet exportSnippet(ObjectScope scope, int at) {
    if (scope.at(at + 1) != '@') {
      return null;
    }
    int colon = at + 2;
    while (Chars.isAsciiAlnum(scope.at(colon)) || scope.at(colon) == '-') {
      colon++;
    }
    int close =
        colon > at + 2 && scope.at(colon) == ':'
            ? scope.find(ObjectScope.Sought.SNIPPET_END, colon + 1)
            : scope.end;
    if (close == scope.end) {
      return null;
    }
    return new ExportSnippet(
        scope.span(at, close + 2),
        scope.blanks(close + 2),
        scope.in.slice(at + 2, colon),
        scope.in.slice(colon + 1, close));
  }

  static @Nullable Macro macro(ObjectScope scope, int at) {
    if (!scope.has(at, "{{{") || !Chars.isAsciiLetter(scope.at(at + 3))) {
      return null;
    }
    int nameEnd = at + 4;
    while (Chars.isAsciiAlnum(scope.at(nameEnd))
        || scope.at(nameEnd) == '-'
        || scope.at(nameEnd) == '_') {
      nameEnd++;
    }
    String name = Strings.lower(scope.in.slice(at + 3, nameEnd));
    if (scope.has(nameEnd, "}}}")) {
      return new Macro(scope.span(at, nameEnd + 3), scope.blanks(nameEnd + 3), name, List.of());
    }
    int close =
        scope.at(nameEnd) == '('
            ? scope.find(ObjectScope.Sought.MACRO_END, nameEnd + 1)
            : scope.end;
    if (close == scope.end) {
      return null;
    }
    return new Macro(
        scope.span(at, close + 4),
        scope.blanks(close + 4),
        name,
        arguments(Strings.collapse(scope.in.slice(nameEnd + 1, close))));
  }

  /** Commas separate arguments; backslashes just before a comma escape it and each other. */
  private static List<String> arguments(String text) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    int backslashes = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ',') {
        argument.setLength(argument.length() - (backslashes + 1) / 2);
      }
      if (c == ',' && backslashes % 2 == 0) {
        arguments.add(argument.toString());
        argument.setLength(0);
      } else {
        argument.append(c);
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    arguments.add(argument.toString());
    return List.copyOf(arguments);
  }

  static @Nullable FootnoteReference footnoteReference(ObjectScope scope, int at) {
    if (!scope.has(at, "[fn:")) {
      return null;
    }
    int labelEnd = scope.in.skipName(at + 4, scope.end);
    String label = labelEnd > at + 4 ? scope.in.slice(at + 4, labelEnd) : null;
    if (label != null && scope.at(labelEnd) == ']') {
      return new FootnoteReference(
          scope.span(at, labelEnd + 1), scope.blanks(labelEnd + 1), label, false, List.of());
    }
    int close = scope.at(labelEnd) == ':' ? scope.closingBracket(at) : -1;
    if (close < 0) {
      return null;
    }
    return new FootnoteReference(
        scope.span(at, close + 1),
        scope.blanks(close + 1),
        label,
        true,
        scope.objects(labelEnd + 1, close, Restriction.STANDARD));
  }

  static @Nullable StatisticsCookie cookie(ObjectScope scope, int at) {
    int sign = scope.in.skipDigits(at + 1);
    int close =
        switch (scope.at(sign)) {
          case '/' -> scope.in.skipDigits(sign + 1);
          case '%' -> sign + 1;
          default -> -1;
        };
    if (scope.at(close) != ']') {
      return null;
    }
    return new StatisticsCookie(
        scope.span(at, close + 1), scope.blanks(close + 1), scope.in.slice(at, close + 1));
  }

  /** A target in two pairs of angle brackets, or a radio target in three. */
  static @Nullable Inline target(ObjectScope scope, int at) {
    boolean radio = scope.at(at + 2) == '<';
    int from = at + (radio ? 3 : 2);
    int close = from;
    while ("<>\n".indexOf(scope.at(close)) < 0) {
      close++;
    }
    if (close == from
        || !scope.has(close, radio ? ">>>" : ">>")
        || Chars.isBlank(scope.at(from))
        || Chars.isBlank(scope.at(close - 1))) {
      return null;
    }
    int end = close + from - at;
    String value = scope.in.slice(from, close);
    if (radio) {
      return new RadioTarget(
          scope.span(at, end),
          scope.blanks(end),
          value,
          scope.objects(from, close, Restriction.MINIMAL));
    }
    return new Target(scope.span(at, end), scope.blanks(end), value);
  }
}
