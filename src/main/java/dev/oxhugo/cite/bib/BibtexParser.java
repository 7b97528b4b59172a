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
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads BibTeX and BibLaTeX. After a broken entry it goes on with the next. */
final class BibtexParser {
  /** Abbreviations can double a value with each line, so their total has a limit. */
  private static final int MOST_EXPANDED = 20_000_000;

  /** What is known of an entry before it is cited: where it starts, and where its fields do. */
  record Head(String key, String type, String xdata, int start, int fieldsStart, char closer) {}

  private final FileSource source;
  private final String text;

  /** An array is far quicker to scan than a string until the code has been compiled. */
  private final char[] chars;

  /** The meanings of each {@code @string} name, by the offset from which they hold. */
  private final Map<String, TreeMap<Integer, String>> abbreviations = new HashMap<>();

  private long expanded;
  private int at;

  /** Once a brace has stayed open to the end of the file, no value runs past the next entry. */
  private boolean unbalanced;

  BibtexParser(FileSource source) {
    this.source = source;
    this.text = source.text();
    this.chars = text.toCharArray();
  }

  /** Checks the whole file, and gives its sound entries by their keys. */
  Map<String, Head> skim(Problems problems) {
    Map<String, Head> heads = new LinkedHashMap<>();
    for (int start = nextEntry(0); start >= 0; start = nextEntry(at)) {
      at = start + 1;
      try {
        Head head = entry(start);
        if (head != null && heads.put(head.key(), head) != null) {
          problems.warning(
              ProblemKind.BAD_BIBLIOGRAPHY,
              source.locate(start),
              "the key `" + head.key() + "` is used twice; this later entry counts");
        }
      } catch (ProblemException broken) {
        problems.warning(
            ProblemKind.BAD_BIBLIOGRAPHY,
            broken.problem().location(),
            broken.problem().message() + "; this entry is left out until it is mended");
        at = Strings.lineEnd(text, start);
      }
    }
    return heads;
  }

  /** The fields of an entry that {@link #skim} found. */
  Map<String, String> fieldsOf(Head head) {
    at = head.fieldsStart();
    expanded = 0;
    unbalanced = false;
    return fields(head.closer(), true);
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

  private @Nullable Head entry(int start) {
    String type = Strings.lower(name());
    if (type.equals("comment") || type.equals("preamble")) {
      if (peek() == '{') {
        skipDelimited('}');
      }
      return null;
    }
    char closer = peek() == '(' ? ')' : '}';
    if (!take(closer == ')' ? '(' : '{')) {
      throw expected("`{` after @" + type);
    }
    if (type.equals("string")) {
      for (Map.Entry<String, String> defined : fields(closer, true).entrySet()) {
        abbreviations
            .computeIfAbsent(defined.getKey(), name -> new TreeMap<>())
            .put(at, defined.getValue());
      }
      return null;
    }
    String key = key(closer);
    if (peek() != closer && !take(',')) {
      throw expected("a comma after the key");
    }
    int fieldsStart = at;
    return new Head(
        key, type, fields(closer, false).getOrDefault("xdata", ""), start, fieldsStart, closer);
  }

  private String key(char closer) {
    peek();
    int start = at;
    while (at < chars.length
        && chars[at] != ','
        && chars[at] != '='
        && chars[at] != closer
        && !isGap(chars[at])) {
      at++;
    }
    if (at == start) {
      throw broken(start, "expected a key");
    }
    return text.substring(start, at);
  }

  /** Without {@code all}, the values are only checked, apart from that of {@code xdata}. */
  private Map<String, String> fields(char closer, boolean all) {
    Map<String, String> fields = new LinkedHashMap<>();
    while (peek() != closer) {
      int start = at;
      String name = name();
      if (name.isEmpty()) {
        throw broken(start, "expected the name of a field or `" + closer + "`");
      }
      if (!take('=')) {
        throw expected("`=` after " + Strings.lower(name));
      }
      StringBuilder value = all || name.equalsIgnoreCase("xdata") ? new StringBuilder() : null;
      do {
        piece(value);
      } while (take('#'));
      if (value != null) {
        fields.putIfAbsent(Strings.lower(name), singleSpaced(value));
      }
      if (peek() != closer && !take(',')) {
        throw expected("a comma or `" + closer + "` after the value of " + Strings.lower(name));
      }
    }
    at++;
    return fields;
  }

  private static String singleSpaced(StringBuilder value) {
    char[] chars = value.toString().toCharArray();
    int length = 0;
    for (char c : chars) {
      if (!Chars.isBlankOrNewline(c)) {
        chars[length++] = c;
      } else if (length == 0 || chars[length - 1] != ' ') {
        chars[length++] = ' ';
      }
    }
    return new String(chars, 0, length);
  }

  private void piece(@Nullable StringBuilder value) {
    char first = peek();
    int start = at;
    if (first == '{' || first == '"') {
      skipDelimited(first == '{' ? '}' : '"');
      if (value != null) {
        value.append(text, start + 1, at - 1);
      }
      return;
    }
    String word = name();
    if (word.isEmpty()) {
      throw broken(start, "expected a value");
    }
    TreeMap<Integer, String> meanings = abbreviations.get(Strings.lower(word));
    Map.Entry<Integer, String> latest = meanings == null ? null : meanings.floorEntry(start);
    String meaning = latest == null ? word : latest.getValue();
    expanded += meaning.length();
    if (expanded > MOST_EXPANDED) {
      throw broken(start, "the @string abbreviations expand to too much text");
    }
    if (value != null) {
      value.append(meaning);
    }
  }

  private void skipDelimited(char closer) {
    int depth = 0;
    int end = at + 1;
    for (; end < chars.length && depth >= 0; end++) {
      char c = chars[end];
      if (c == closer && depth == 0) {
        at = end + 1;
        return;
      } else if (c == '{' || c == '}') {
        depth += c == '{' ? 1 : -1;
      } else if (c == '\\' && !text.startsWith("}", end + 1) && !text.startsWith("{", end + 1)) {
        end++;
      } else if (unbalanced && text.startsWith("\n@", end)) {
        break;
      }
    }
    unbalanced |= end >= chars.length;
    throw broken(at, "this `" + chars[at] + "` is never closed");
  }

  private String name() {
    peek();
    int start = at;
    while (at < chars.length && isInName(chars[at])) {
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean isInName(char c) {
    return (c >= 'A' && c <= 'z') || ("\"#%(),={}@".indexOf(c) < 0 && !isGap(c));
  }

  /** Moves over white space and comments, and gives the next character, or 0 at the end. */
  private char peek() {
    while (at < chars.length && (chars[at] == '%' || isGap(chars[at]))) {
      at = chars[at] == '%' ? Strings.lineEnd(text, at) : at + 1;
    }
    return at < chars.length ? chars[at] : 0;
  }

  /** Entries that were copied from a web page are often indented with no-break spaces. */
  private static boolean isGap(char c) {
    return Chars.isBlankOrNewline(c) || c == '\u00a0';
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private ProblemException expected(String what) {
    int end = at;
    while (Chars.isBlankOrNewline(chars[end - 1])) {
      end--;
    }
    return broken(end, "expected " + what);
  }

  private ProblemException broken(int offset, String message) {
    return new ProblemException(ProblemKind.BAD_BIBLIOGRAPHY, source.locate(offset), message);
  }
}
