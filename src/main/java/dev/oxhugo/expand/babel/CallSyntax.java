package dev.oxhugo.expand.babel;

import dev.oxhugo.org.tree.InlineBabelCall;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of {@code name[inside](arguments) rest}, as in a call, a variable or a noweb reference.
 *
 * @param inside null without brackets there
 * @param arguments null without parentheses
 */
record CallSyntax(String name, @Nullable String inside, @Nullable String arguments, String rest) {
  static CallSyntax parse(String written) {
    String text = Strings.trim(written);
    int at = 0;
    while (at < text.length() && text.charAt(at) != '[' && text.charAt(at) != '(') {
      at++;
    }
    int insideEnd = text.startsWith("[", at) ? partEnd(text, at) : at;
    int argumentsEnd = text.startsWith("(", insideEnd) ? partEnd(text, insideEnd) : insideEnd;
    String rest = Strings.trim(text.substring(argumentsEnd));
    return new CallSyntax(
        Strings.trim(text.substring(0, at)),
        contents(text, at, insideEnd),
        contents(text, insideEnd, argumentsEnd),
        rest.startsWith("[") && rest.endsWith("]") ? rest.substring(1, rest.length() - 1) : rest);
  }

  static CallSyntax of(InlineBabelCall call) {
    return parse(call.value().substring("call_".length()));
  }

  /** Those of a call; in a variable, brackets hold an index instead. */
  String headerArguments() {
    return (inside == null ? "" : inside) + " " + rest;
  }

  /** Splits {@code a=1, b = "x y" c=f(d=2)} into its assignments. */
  static List<String> assignments(String text) {
    List<String> assignments = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    for (int at = 0; at < text.length(); at = partEnd(text, at)) {
      char c = text.charAt(at);
      if (c != ',' && !Chars.isBlankOrNewline(c)) {
        current.append(text, at, partEnd(text, at));
      } else if (!current.isEmpty()
          && current.charAt(current.length() - 1) != '='
          && !text.startsWith("=", Strings.skipWhitespace(text, at))) {
        assignments.add(current.toString());
        current.setLength(0);
      }
    }
    if (!current.isEmpty()) {
      assignments.add(current.toString());
    }
    return assignments;
  }

  private static @Nullable String contents(String text, int begin, int end) {
    return end == begin ? null : text.substring(begin + 1, Math.max(begin + 1, end - 1));
  }

  /** The end of the string, the group in brackets or the single character at an offset. */
  private static int partEnd(String text, int from) {
    int depth = 0;
    boolean quoted = false;
    int at = from;
    do {
      char c = text.charAt(at++);
      if (quoted && c == '\\') {
        at++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        depth += Chars.nesting(c, "([", ")]");
      }
    } while (at < text.length() && (quoted || depth > 0));
    return Math.min(at, text.length());
  }
}
