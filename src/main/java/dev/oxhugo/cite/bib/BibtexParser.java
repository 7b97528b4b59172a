package dev.oxhugo.cite.bib;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads BibTeX and BibLaTeX. After a broken entry it goes on with the next. */
final class BibtexParser {
  /** Abbreviations can double a value with each line, so their total has a limit. */
  private static final int MOST_EXPANDED = 20_000_000;

  private final FileSource source;
  private final String text;
  private final Problems problems;
  private final Map<String, String> abbreviations = new HashMap<>();
  private final Map<String, BibtexWork> works = new LinkedHashMap<>();
  private long expanded;
  private int at;

  /** Once a brace has stayed open to the end of the file, no value runs past the next entry. */
  private boolean unbalanced;

  private BibtexParser(FileSource source, Problems problems) {
    this.source = source;
    this.text = source.text();
    this.problems = problems;
  }

  static Map<String, Work> parse(FileSource source, Problems problems) {
    return new BibtexParser(source, problems).entries();
  }

  private Map<String, Work> entries() {
    for (int start = nextEntry(0); start >= 0; start = nextEntry(at)) {
      at = start + 1;
      try {
        entry(start);
      } catch (ProblemException broken) {
        problems.warning(
            ProblemKind.BAD_BIBLIOGRAPHY,
            broken.problem().location(),
            broken.problem().message() + "; this entry is left out until it is mended");
        at = Strings.lineEnd(text, start);
      }
    }
    return BibtexCrossref.resolve(works);
  }

  /** All text between entries is comment. An entry starts a line or follows another. */
  private int nextEntry(int from) {
    for (int line = from; line < text.length(); line = Strings.lineEnd(text, line) + 1) {
      int first = Strings.skipBlanks(text, line);
      if (text.startsWith("@", first)) {
        return first;
      }
    }
    return -1;
  }

  private void entry(int start) {
    String type = Strings.lower(name());
    if (type.equals("comment") || type.equals("preamble")) {
      if (peek() == '{') {
        delimited('}');
      }
      return;
    }
    char closer = peek() == '(' ? ')' : '}';
    expect(closer == ')' ? '(' : '{', "`{` after @" + type);
    if (type.equals("string")) {
      abbreviations.putAll(fields(closer));
      return;
    }
    String key = key(closer);
    if (peek() != closer) {
      expect(',', "a comma after the key");
    }
    if (works.put(key, new BibtexWork(key, type, fields(closer))) != null) {
      problems.warning(
          ProblemKind.BAD_BIBLIOGRAPHY,
          source.locate(start),
          "the key `" + key + "` is used twice; this later entry counts");
    }
  }

  private String key(char closer) {
    peek();
    int start = at;
    while (at < text.length()
        && (",=" + closer).indexOf(text.charAt(at)) < 0
        && !isGap(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw broken(start, "expected a key");
    }
    return text.substring(start, at);
  }

  private Map<String, String> fields(char closer) {
    Map<String, String> fields = new LinkedHashMap<>();
    while (peek() != closer) {
      int start = at;
      String name = Strings.lower(name());
      if (name.isEmpty()) {
        throw broken(start, "expected the name of a field or `" + closer + "`");
      }
      expect('=', "`=` after " + name);
      fields.putIfAbsent(name, value());
      if (peek() != closer) {
        expect(',', "a comma or `" + closer + "` after the value of " + name);
      }
    }
    at++;
    return fields;
  }

  private String value() {
    StringBuilder value = new StringBuilder(piece());
    while (peek() == '#') {
      at++;
      value.append(piece());
    }
    StringBuilder spaced = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); i++) {
      if (!Chars.isBlankOrNewline(value.charAt(i))) {
        spaced.append(value.charAt(i));
      } else if (i == 0 || !Chars.isBlankOrNewline(value.charAt(i - 1))) {
        spaced.append(' ');
      }
    }
    return spaced.toString();
  }

  private String piece() {
    if (peek() == '{' || peek() == '"') {
      return delimited(peek() == '{' ? '}' : '"');
    }
    int start = at;
    String word = name();
    if (word.isEmpty()) {
      throw broken(start, "expected a value");
    }
    String meaning = abbreviations.getOrDefault(Strings.lower(word), word);
    expanded += meaning.length();
    if (expanded > MOST_EXPANDED) {
      throw broken(start, "the @string abbreviations expand to too much text");
    }
    return meaning;
  }

  private String delimited(char closer) {
    int start = at;
    int depth = 0;
    for (at++; at < text.length() && depth >= 0; at++) {
      char c = text.charAt(at);
      if (c == closer && depth == 0) {
        return text.substring(start + 1, at++);
      }
      if (unbalanced && text.startsWith("\n@", at)) {
        break;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      at += c == '\\' && !text.startsWith("}", at + 1) && !text.startsWith("{", at + 1) ? 1 : 0;
    }
    unbalanced |= at >= text.length();
    throw broken(start, "this `" + text.charAt(start) + "` is never closed");
  }

  private String name() {
    peek();
    int start = at;
    while (at < text.length()
        && "\"#%(),={}@".indexOf(text.charAt(at)) < 0
        && !isGap(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Moves over white space and comments, and gives the next character, or 0 at the end. */
  private char peek() {
    while (at < text.length() && (isGap(text.charAt(at)) || text.charAt(at) == '%')) {
      at = text.charAt(at) == '%' ? Strings.lineEnd(text, at) : at + 1;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  /** Entries that were copied from a web page are often indented with no-break spaces. */
  private static boolean isGap(char c) {
    return Chars.isBlankOrNewline(c) || c == '\u00a0';
  }

  private void expect(char wanted, String what) {
    if (peek() != wanted) {
      int end = at;
      while (Chars.isBlankOrNewline(text.charAt(end - 1))) {
        end--;
      }
      throw broken(end, "expected " + what);
    }
    at++;
  }

  private ProblemException broken(int offset, String message) {
    return new ProblemException(ProblemKind.BAD_BIBLIOGRAPHY, source.locate(offset), message);
  }
}
