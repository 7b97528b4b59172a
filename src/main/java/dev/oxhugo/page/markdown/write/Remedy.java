package dev.oxhugo.page.markdown.write;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.text.Urls;

/** What is written for a character that is unsafe. */
enum Remedy {
  BACKSLASH,
  /** A character reference by name. */
  NAME,
  /** A character reference by number. */
  NUMBER,
  PERCENT,
  /** For TeX, to which a blank means nothing. */
  SPACE_AFTER,
  /** For a character that must stay: the next one is written by number. */
  NUMBER_NEXT,
  DROP;

  /** Leaves a character alone that has been replaced already. */
  void apply(Strand strand, int at) {
    if (strand.isReplaced(at)) {
      return;
    }
    int changed = this == NUMBER_NEXT ? at + 1 : at;
    char c = strand.at(changed);
    strand.replace(
        changed,
        switch (this) {
          case BACKSLASH -> wouldOpenMath(strand, at) ? number(c) : "\\" + c;
          case NAME -> name(c);
          case NUMBER, NUMBER_NEXT -> number(c);
          case DROP -> "";
          case PERCENT -> Urls.encode(String.valueOf(c), "");
          case SPACE_AFTER -> c + " ";
        });
  }

  /** Passthrough reads {@code \(} as math, and takes math after two backslashes for text. */
  private static boolean wouldOpenMath(Strand strand, int at) {
    HugoConfig.Passthrough site = strand.dialect.site().passthrough();
    if (site.isEmpty()) {
      return false;
    }
    return strand.at(at) == '\\'
        ? strand.inkAt(at + 1) == Ink.PASSED
        : site.opensAt("\\" + strand.at(at), 0);
  }

  private static String number(char c) {
    return "&#" + (int) c + ";";
  }

  private static String name(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '{' -> "&lbrace;";
      case '}' -> "&rbrace;";
      default -> number(c);
    };
  }
}
