package dev.oxhugo.run.value;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes Python's notation for lists. {@code None} among rows stands for a rule. */
public final class PythonLiteral {
  private static final int DEEPEST = 50;
  private static final Datum NONE = new Datum.Atom("None", false);
  private static final Pattern STRING =
      Pattern.compile("'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|.)");

  private final String text;
  private int at;

  private PythonLiteral(String text) {
    this.text = text;
  }

  public static String write(Datum value) {
    if (value instanceof Datum.Atom atom) {
      return atom.number() ? atom.text() : Quoting.quoted(atom.text());
    }
    return value instanceof Datum.Rule
        ? "None"
        : value.items().stream()
            .map(PythonLiteral::write)
            .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Whatever is not one list or tuple is an atom. */
  public static Datum read(String printed) {
    PythonLiteral reader = new PythonLiteral(printed.strip());
    Datum series = reader.startsSeries() ? reader.series(0) : null;
    if (series == null || reader.at < reader.text.length()) {
      return Datum.Atom.of(printed);
    }
    if (!series.isTable()) {
      return series;
    }
    return new Datum.Series(
        series.items().stream().map(row -> row.equals(NONE) ? new Datum.Rule() : row).toList());
  }

  private boolean startsSeries() {
    return text.startsWith("[", at) || text.startsWith("(", at);
  }

  private @Nullable Datum series(int depth) {
    String closing = text.charAt(at++) == '[' ? "]" : ")";
    List<Datum> items = new ArrayList<>();
    while (!skip(closing)) {
      if (depth == DEEPEST) {
        return null;
      }
      Datum item = startsSeries() ? series(depth + 1) : atom();
      if (item == null || !(skip(",") || text.startsWith(closing, at))) {
        return null;
      }
      items.add(item);
    }
    return new Datum.Series(items);
  }

  private boolean skip(String mark) {
    at = Strings.skipWhitespace(text, at);
    boolean found = text.startsWith(mark, at);
    at += found ? 1 : 0;
    return found;
  }

  /** A string, or anything up to the next comma that stands in no bracket of its own. */
  private @Nullable Datum atom() {
    Matcher string = STRING.matcher(text).region(at, text.length());
    if (string.lookingAt()) {
      at = string.end();
      String escaped = string.group(string.group(1) != null ? 1 : 2);
      return new Datum.Atom(
          ESCAPE
              .matcher(escaped)
              .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1)))),
          false);
    }
    int start = at;
    for (int open = 0;
        at < text.length() && (open > 0 || ",)]".indexOf(text.charAt(at)) < 0);
        at++) {
      open += Chars.nesting(text.charAt(at), "([{", ")]}");
    }
    return at == start ? null : Datum.Atom.of(text.substring(start, at).strip());
  }

  private static String unescape(String escape) {
    return switch (escape) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      default ->
          escape.length() > 2
              ? Character.toString(Integer.parseInt(escape.substring(1), 16))
              : escape;
    };
  }
}
