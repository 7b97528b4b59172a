package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the keywords that belong to the element below them. */
final class AffiliatedParser {
  private static final Set<String> NAMES =
      Set.of("name", "data", "label", "resname", "source", "srcname", "tblname");
  private static final Set<String> OTHERS =
      Set.of("caption", "header", "headers", "plot", "result", "results");

  /** A keyword line: its key in lower case, the end of the key, and its colon. */
  private record Line(String key, int keyEnd, int colon) {}

  private final Buffer in;

  /** The end of the last run of keywords that had no element, so that it is scanned once. */
  private int orphansEnd;

  AffiliatedParser(Buffer in) {
    this.in = in;
  }

  boolean isAt(int line) {
    return line(line) != null;
  }

  Affiliated parse(int begin, int limit) {
    if (begin < orphansEnd) {
      return Affiliated.NONE;
    }
    List<Line> lines = new ArrayList<>();
    int end = begin;
    for (Line line = line(end); line != null; line = end < limit ? line(end) : null) {
      lines.add(line);
      end = in.nextLine(end);
    }
    if (lines.isEmpty() || end >= limit || in.restIsBlank(end)) {
      orphansEnd = end;
      return Affiliated.NONE;
    }
    return collect(lines, end);
  }

  private Affiliated collect(List<Line> lines, int end) {
    String name = null;
    String results = null;
    List<Affiliated.Caption> captions = new ArrayList<>();
    List<String> headers = new ArrayList<>();
    List<Affiliated.Attribute> attributes = new ArrayList<>();
    for (Line line : lines) {
      int from = in.skipBlanks(line.colon() + 1);
      int to = in.backOverWhitespace(in.lineEnd(from), from);
      String key = line.key();
      if (NAMES.contains(key)) {
        name = in.slice(from, to);
      } else if (key.startsWith("result")) {
        results = in.slice(from, to);
      } else if (key.startsWith("header")) {
        headers.add(in.slice(from, to));
      } else if (key.startsWith("attr_")) {
        attributes.add(new Affiliated.Attribute(key.substring(5), in.slice(from, to)));
      } else if (key.equals("caption") && (from < to || line.colon() > line.keyEnd())) {
        captions.add(
            new Affiliated.Caption(
                ObjectParser.parse(in, from, to, Restriction.KEYWORD),
                ObjectParser.parse(in, line.keyEnd() + 1, line.colon() - 1, Restriction.KEYWORD)));
      }
    }
    return new Affiliated(
        end, name, results, List.copyOf(captions), List.copyOf(headers), List.copyOf(attributes));
  }

  private @Nullable Line line(int begin) {
    int first = in.skipBlanks(begin);
    if (!in.has(first, "#+")) {
      return null;
    }
    int keyEnd = first + 2;
    while (Chars.isAsciiAlnum(in.at(keyEnd)) || in.at(keyEnd) == '_' || in.at(keyEnd) == '-') {
      keyEnd++;
    }
    if (in.at(keyEnd) != ':' && in.at(keyEnd) != '[') {
      return null;
    }
    String key = Strings.lower(in.slice(first + 2, keyEnd));
    if (in.at(keyEnd) == '[') {
      int close = takesOption(key) ? in.slice(keyEnd, in.lineEnd(keyEnd)).lastIndexOf("]:") : -1;
      return close < 0 ? null : new Line(key, keyEnd, keyEnd + close + 1);
    }
    boolean known =
        NAMES.contains(key)
            || OTHERS.contains(key)
            || (key.startsWith("attr_") && key.length() > 5);
    return known ? new Line(key, keyEnd, keyEnd) : null;
  }

  static boolean givesName(String key) {
    return NAMES.contains(Strings.lower(key)) || Strings.startsWithIgnoreCase(key, 0, "result");
  }

  /** Whether a keyword may have a second value in brackets. */
  static boolean takesOption(String key) {
    return key.equalsIgnoreCase("caption") || key.equalsIgnoreCase("results");
  }
}
