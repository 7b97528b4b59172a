package dev.oxhugo.text;

/** Double-quoted strings, in the escapes that TOML, YAML and JSON share. */
public final class Quoting {
  private static final String SPECIAL = "\"\\\t\n\r\b\f";
  private static final String LETTERS = "\"\\tnrbf";

  private Quoting() {}

  /** The text on one line, valid in all three formats. */
  public static String quoted(String text) {
    if (needsNoEscape(text)) {
      return '"' + text + '"';
    }
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int special = SPECIAL.indexOf(c);
      if (special >= 0) {
        out.append('\\').append(LETTERS.charAt(special));
      } else {
        appendSafely(c, out);
      }
    }
    return out.append('"').toString();
  }

  private static boolean needsNoEscape(String text) {
    for (char c : text.toCharArray()) {
      if (c < ' ' || c == '"' || c == '\\' || (c > '~' && isControl(c))) {
        return false;
      }
    }
    return true;
  }

  /** A TOML key: bare if it can be. */
  public static String key(String key) {
    for (int at = 0; at < key.length(); at++) {
      if (!Chars.isAsciiAlnum(key.charAt(at)) && key.charAt(at) != '_' && key.charAt(at) != '-') {
        return quoted(key);
      }
    }
    return key.isEmpty() ? "\"\"" : key;
  }

  public static void appendSafely(char c, StringBuilder out) {
    if (isControl(c)) {
      out.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
    } else {
      out.append(c);
    }
  }

  /** What one of the formats forbids in a string, or takes for a line end. */
  public static boolean isControl(char c) {
    return (c < ' ' && c != '\n' && c != '\t')
        || (c >= 0x7F && c <= 0x9F)
        || c == 0x2028
        || c == 0x2029
        || c == 0xFEFF
        || c >= 0xFFFE;
  }
}
