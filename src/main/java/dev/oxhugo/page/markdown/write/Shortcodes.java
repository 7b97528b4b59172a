package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import java.util.List;

/** The syntax of Hugo's shortcodes. */
public final class Shortcodes {
  private Shortcodes() {}

  /** The offset of the next shortcode, or -1. */
  public static int opening(String text, int from) {
    int at = text.indexOf("{{", from);
    while (at >= 0 && !text.startsWith("<", at + 2) && !text.startsWith("%", at + 2)) {
      at = text.indexOf("{{", at + 1);
    }
    return at;
  }

  static String call(String name, boolean markdown, List<String> arguments) {
    String inside = arguments.isEmpty() ? name : name + " " + String.join(" ", arguments);
    return markdown ? "{{% " + inside + " %}}" : "{{< " + inside + " >}}";
  }

  static String relref(Address.PageRef page) {
    return call(
        "relref",
        false,
        page.language().isEmpty()
            ? List.of(quote(page.ref()))
            : List.of("path=" + quote(page.ref()), "lang=" + quote(page.language())));
  }

  /** Whether an argument needs no quotes. */
  static boolean isWord(String value) {
    for (char c : value.toCharArray()) {
      if (!Chars.isAlnum(c) && c != '-' && c != '_') {
        return false;
      }
    }
    return true;
  }

  /**
   * A quoted argument. Hugo has no escape for a backslash, and drops them all from a value with an
   * escaped quote, so such a value is written raw or, failing that, with character references.
   */
  static String quote(String value) {
    String line = value.replace('\n', ' ');
    if (line.indexOf('\\') >= 0
        && (line.endsWith("\\") || line.contains("\\`") || line.contains("\""))) {
      if (line.indexOf('`') < 0) {
        return "`" + line + "`";
      }
      line = line.replace("\\", "&#92;");
    }
    return escaped(line);
  }

  /** Whether Markdown would suffer from the loss of its backslashes. A lone underscore does not. */
  static boolean needsRaw(String markdown) {
    boolean lone = markdown.indexOf('_') == markdown.lastIndexOf('_');
    return (lone ? markdown.replace("\\_", "") : markdown).indexOf('\\') >= 0;
  }

  static String escaped(String line) {
    return "\"" + line.replace("\"", "\\\"") + "\"";
  }
}
