package dev.oxhugo.settings.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the TOML that settings files are mostly made of, because tomlj takes longer to start than a
 * small export may take in all. It reads comments, table headers, dotted keys, strings, booleans,
 * plain numbers and arrays. It gives up on anything else and on every error, leaving those to
 * {@link FullToml}.
 */
public final class PlainToml {
  static final String ESCAPE_LETTERS = "\"\\ntrbf";
  static final String ESCAPED = "\"\\\n\t\r\b\f";

  private static final int DEEPEST = 8;
  private static final char END = 0;

  private final String text;
  private final ConfigValue.Table root = new ConfigValue.Table();
  private int at;

  private PlainToml(String text) {
    this.text = text;
  }

  /** The document, or null if it is not both valid and plain. */
  public static ConfigValue.@Nullable Table read(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c < ' ' && c != '\n' && c != '\t') || c == 127) {
        return null;
      }
    }
    return new PlainToml(text).document();
  }

  static boolean isBareKeyCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '-' || c == '_';
  }

  private ConfigValue.@Nullable Table document() {
    ConfigValue.Table table = root;
    for (skipBlankLines(); peek() != END; skipBlankLines()) {
      if (peek() == '[') {
        table = header();
      } else if (!pair(table)) {
        return null;
      }
      skipSpacesAndComment();
      if (table == null || (peek() != '\n' && peek() != END)) {
        return null;
      }
    }
    return root;
  }

  private ConfigValue.@Nullable Table header() {
    int start = at++;
    String closing = skip("[") ? "]]" : "]";
    ConfigValue.Table table = root;
    for (int depth = 0; table != null && depth < DEEPEST; depth++) {
      String key = key();
      boolean last = skip(closing);
      if (key == null || (!last && !skip("."))) {
        return null;
      }
      if (last) {
        return closing.length() == 2 ? append(table, key, start) : define(table, key, start);
      }
      ConfigValue.Entry known = table.entries().get(key);
      table = known == null ? define(table, key, start) : lastTable(known.value());
    }
    return null;
  }

  private static ConfigValue.@Nullable Table define(
      ConfigValue.Table parent, String key, int offset) {
    ConfigValue.Table added = new ConfigValue.Table();
    return parent.entries().put(key, new ConfigValue.Entry(added, offset)) == null ? added : null;
  }

  private static ConfigValue.@Nullable Table append(
      ConfigValue.Table parent, String key, int offset) {
    ConfigValue.Table added = new ConfigValue.Table();
    ConfigValue.Entry known = parent.entries().get(key);
    if (known == null) {
      ConfigValue tables = new ConfigValue.Sequence(new ArrayList<>(List.of(added)));
      parent.entries().put(key, new ConfigValue.Entry(tables, offset));
    } else if (known.value() instanceof ConfigValue.Sequence tables && lastTable(tables) != null) {
      tables.items().add(added);
    } else {
      return null;
    }
    return added;
  }

  /** Inline tables are not read here, so every table comes from a header and can be extended. */
  private static ConfigValue.@Nullable Table lastTable(ConfigValue value) {
    ConfigValue last =
        value instanceof ConfigValue.Sequence array && !array.items().isEmpty()
            ? array.items().get(array.items().size() - 1)
            : value;
    return last instanceof ConfigValue.Table table ? table : null;
  }

  /** A header's table starts empty, so any table within it came from a dotted key and is open. */
  private boolean pair(ConfigValue.Table section) {
    int start = at;
    ConfigValue.Table table = section;
    String key = key();
    for (int depth = 0; key != null && depth < DEEPEST && skip("."); depth++) {
      ConfigValue.Entry known = table.entries().get(key);
      ConfigValue value = known == null ? define(table, key, start) : known.value();
      if (!(value instanceof ConfigValue.Table inner)) {
        return false;
      }
      table = inner;
      key = key();
    }
    if (key == null || !skip("=")) {
      return false;
    }
    skipSpaces();
    ConfigValue value = value(0);
    return value != null && table.entries().put(key, new ConfigValue.Entry(value, start)) == null;
  }

  private @Nullable String key() {
    skipSpaces();
    String key = peek() == '"' || peek() == '\'' ? string(false) : word();
    skipSpaces();
    return key;
  }

  private @Nullable ConfigValue value(int depth) {
    if (depth == DEEPEST || !skip("[")) {
      return scalar();
    }
    List<ConfigValue> items = new ArrayList<>();
    for (skipBlankLines(); !skip("]"); skipBlankLines()) {
      ConfigValue item = value(depth + 1);
      skipBlankLines();
      if (item == null || (!skip(",") && peek() != ']')) {
        return null;
      }
      items.add(item);
    }
    return new ConfigValue.Sequence(items);
  }

  private @Nullable ConfigValue scalar() {
    if (peek() == '"' || peek() == '\'') {
      String value = string(text.startsWith("\"\"\"", at) || text.startsWith("'''", at));
      return value == null ? null : new ConfigValue.Text(value);
    }
    String word = word();
    if (word == null) {
      return null;
    }
    if (word.equals("true") || word.equals("false")) {
      return new ConfigValue.Flag(word.equals("true"));
    }
    int first = word.startsWith("-") ? 1 : 0;
    int digits = word.length() - first;
    boolean plain = digits == 1 || (digits > 1 && digits < 19 && word.charAt(first) != '0');
    for (int index = first; index < word.length(); index++) {
      plain &= isDigit(word.charAt(index));
    }
    if (!plain || !skip(".")) {
      return plain ? new ConfigValue.Whole(Long.parseLong(word)) : null;
    }
    int fraction = at;
    while (isDigit(peek()) && at - fraction < 19) {
      at++;
    }
    String decimal = word + "." + text.substring(fraction, at);
    return at > fraction ? new ConfigValue.Decimal(Double.parseDouble(decimal)) : null;
  }

  private @Nullable String string(boolean multiline) {
    String quote = text.substring(at, at + (multiline ? 3 : 1));
    at += quote.length();
    if (multiline && peek() == '\n') {
      at++;
    }
    StringBuilder value = new StringBuilder();
    while (!skip(quote)) {
      char c = peek();
      if (c == END || (c == '\n' && !multiline)) {
        return null;
      }
      at++;
      if (c == '\\' && quote.charAt(0) == '"') {
        int escape = ESCAPE_LETTERS.indexOf(peek());
        if (escape < 0) {
          return null;
        }
        c = ESCAPED.charAt(escape);
        at++;
      }
      value.append(c);
    }
    return value.toString();
  }

  private @Nullable String word() {
    int start = at;
    while (isBareKeyCharacter(peek())) {
      at++;
    }
    return at == start ? null : text.substring(start, at);
  }

  private void skipBlankLines() {
    do {
      skipSpacesAndComment();
    } while (skip("\n"));
  }

  private void skipSpacesAndComment() {
    skipSpaces();
    if (peek() == '#') {
      int lineEnd = text.indexOf('\n', at);
      at = lineEnd < 0 ? text.length() : lineEnd;
    }
  }

  private void skipSpaces() {
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
  }

  private boolean skip(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
