package dev.oxhugo.hugo;

import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.text.Normalizer;

/** The rules for text in addresses that no setting changes. */
final class AddressPaths {
  private AddressPaths() {}

  /** With a slash before each part, and without {@code .} and {@code ..}; "" for the root. */
  static String clean(String path) {
    StringBuilder out = new StringBuilder();
    for (String part : Strings.split(path, '/')) {
      if (part.equals("..")) {
        out.setLength(Math.max(0, out.lastIndexOf("/")));
      } else if (!part.isEmpty() && !part.equals(".")) {
        out.append('/').append(part);
      }
    }
    return out.toString();
  }

  /** Blanks between words become one hyphen, unless there is one beside them. */
  static String withoutPunctuation(String text) {
    if (Urls.decode(text).length() != text.length()) {
      throw new UnfollowedFeature("names with an escape such as %20");
    }
    StringBuilder out = new StringBuilder(text.length());
    boolean gap = false;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      if (Character.isLetterOrDigit(c) || "./\\_#+~-@".indexOf(c) >= 0 || isMark(c)) {
        if (gap && c != '-' && !out.isEmpty() && out.charAt(out.length() - 1) != '-') {
          out.append('-');
        }
        out.appendCodePoint(c);
        gap = false;
      } else {
        gap |= Character.isWhitespace(c) || Character.isSpaceChar(c);
      }
    }
    return out.toString();
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  static String withoutAccents(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        out.append(c);
      }
    }
    return Normalizer.normalize(out, Normalizer.Form.NFC);
  }

  /** Go lowers each letter alone, where Java has rules for a final sigma and a dotted I. */
  static String lower(String text) {
    if (UnicodeNames.isAscii(text)) {
      return Strings.lower(text);
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      out.appendCodePoint(Character.toLowerCase(text.codePointAt(at)));
    }
    return out.toString();
  }
}
