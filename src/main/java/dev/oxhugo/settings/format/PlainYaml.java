package dev.oxhugo.settings.format;

import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the YAML that front matter and Hugo's configuration are mostly made of, because SnakeYAML
 * takes some 20 ms to start. It reads indented tables and lists, with values that end on their
 * line. It gives up on anything else and on every error, leaving those to {@link FullYaml}.
 */
final class PlainYaml {
  private static final int DEEPEST = 8;
  private static final int LONGEST_KEY = 100;
  private static final List<String> NULL = List.of("null", "Null", "NULL");
  private static final List<String> TRUE =
      List.of("true", "True", "TRUE", "yes", "Yes", "YES", "on", "On", "ON");
  private static final List<String> FALSE =
      List.of("false", "False", "FALSE", "no", "No", "NO", "off", "Off", "OFF");

  private final String text;
  private int at;

  /** Of the next thing to read; -1 at the end. */
  private int column;

  private PlainYaml(String text) {
    this.text = text;
  }

  /** The document, or null if it is not a table that is both valid and plain. */
  static @Nullable ConfigValue read(String text) {
    for (char c : text.toCharArray()) {
      if (Quoting.isControl(c) || c == '\t' || c >= Character.MIN_SURROGATE) {
        return null;
      }
    }
    PlainYaml reader = new PlainYaml(text.endsWith("\n") ? text : text + "\n");
    reader.skipToContent();
    ConfigValue table = reader.column < 0 ? null : reader.table(0);
    return reader.column < 0 ? table : null;
  }

  private @Nullable ConfigValue table(int depth) {
    ConfigValue.Table table = new ConfigValue.Table();
    for (int margin = column; column == margin; ) {
      String key = key();
      ConfigValue value = key == null || depth == DEEPEST ? null : valueOfKey(margin, depth);
      if (key == null || value == null || table.entries().containsKey(key)) {
        return null;
      }
      table.put(key, value);
    }
    return table;
  }

  /** Moves past a key and its colon, if there is one. */
  private @Nullable String key() {
    int start = at;
    String key = text.charAt(at) == '"' || text.charAt(at) == '\'' ? quoted() : bare(false);
    if (key != null && at - start <= LONGEST_KEY && isColon(at)) {
      at++;
      return key;
    }
    at = start;
    return null;
  }

  private @Nullable ConfigValue valueOfKey(int margin, int depth) {
    if (!endLine()) {
      return restOfLine();
    }
    if (column >= margin && isItem()) {
      return list(depth + 1);
    }
    return column > margin ? table(depth + 1) : new ConfigValue.Text("");
  }

  private @Nullable ConfigValue list(int depth) {
    List<ConfigValue> items = new ArrayList<>();
    for (int margin = column; column == margin && isItem(); ) {
      int start = Strings.skipBlanks(text, at + 1);
      column += start - at;
      at = start;
      boolean hasKey = key() != null;
      at = start;
      ConfigValue item = depth >= DEEPEST ? null : hasKey ? table(depth + 1) : restOfLine();
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return new ConfigValue.Sequence(items);
  }

  private @Nullable ConfigValue restOfLine() {
    at = Strings.skipBlanks(text, at);
    ConfigValue value = text.charAt(at) == '[' ? bracketedList() : scalar(false);
    return value != null && endLine() ? value : null;
  }

  private @Nullable ConfigValue bracketedList() {
    List<ConfigValue> items = new ArrayList<>();
    for (at = Strings.skipBlanks(text, at + 1); text.charAt(at) != ']'; ) {
      ConfigValue item = scalar(true);
      at = Strings.skipBlanks(text, at);
      if (item == null || ",]".indexOf(text.charAt(at)) < 0) {
        return null;
      }
      items.add(item);
      at = text.charAt(at) == ',' ? Strings.skipBlanks(text, at + 1) : at;
    }
    at++;
    return new ConfigValue.Sequence(items);
  }

  private @Nullable ConfigValue scalar(boolean inBrackets) {
    boolean quoted = text.charAt(at) == '"' || text.charAt(at) == '\'';
    String value = quoted ? quoted() : bare(inBrackets);
    if (value == null) {
      return null;
    }
    if (!quoted && (TRUE.contains(value) || FALSE.contains(value))) {
      return new ConfigValue.Flag(TRUE.contains(value));
    }
    return new ConfigValue.Text(!quoted && NULL.contains(value) ? "" : value);
  }

  /** Only a string without escapes. */
  private @Nullable String quoted() {
    int close = text.indexOf(text.charAt(at), at + 1);
    String value = close < 0 ? null : text.substring(at + 1, close);
    if (value == null || value.indexOf('\n') >= 0 || value.indexOf('\\') >= 0) {
      return null;
    }
    at = close + 1;
    return value;
  }

  private @Nullable String bare(boolean inBrackets) {
    int start = at;
    if (!Character.isLetterOrDigit(text.charAt(at))
        && text.charAt(at) != '_'
        && text.charAt(at) != '/') {
      return null;
    }
    String ends = inBrackets ? "\n,[]{}:?" : "\n";
    int end = at;
    for (;
        ends.indexOf(text.charAt(end)) < 0 && !isColon(end) && !text.startsWith(" #", end);
        end++) {
      at = text.charAt(end) == ' ' ? at : end + 1;
    }
    return text.substring(start, at);
  }

  private boolean isColon(int offset) {
    return text.startsWith(": ", offset) || text.startsWith(":\n", offset);
  }

  private boolean isItem() {
    return text.startsWith("- ", at);
  }

  /** Moves to the next line with content, if this one has no more than a comment left. */
  private boolean endLine() {
    int next = Strings.skipBlanks(text, at);
    if (text.charAt(next) != '\n' && !(next > at && text.charAt(next) == '#')) {
      return false;
    }
    at = Strings.lineEnd(text, next) + 1;
    skipToContent();
    return true;
  }

  private void skipToContent() {
    for (; at < text.length(); at = Strings.lineEnd(text, at) + 1) {
      int first = Strings.skipBlanks(text, at);
      if (text.charAt(first) != '\n' && text.charAt(first) != '#') {
        column = first - at;
        at = first;
        return;
      }
    }
    column = -1;
  }
}
