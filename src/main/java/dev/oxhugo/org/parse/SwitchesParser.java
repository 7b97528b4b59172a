package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Switches;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/** Parses switches such as {@code -n 20 -r -l "(ref:%s)"}. */
final class SwitchesParser {
  private SwitchesParser() {}

  /** The end of the switches that start at an offset of a source block's first line. */
  static int end(String line, int from) {
    int end = from;
    while (true) {
      int at = Strings.skipBlanks(line, end);
      if (at == end) {
        return end;
      }
      if (line.startsWith("-l \"", at) && line.lastIndexOf('"') > at + 4) {
        end = line.lastIndexOf('"') + 1;
      } else if (line.startsWith("-n", at) || line.startsWith("+n", at)) {
        int digits = Strings.skipBlanks(line, at + 2);
        end = Strings.skipDigits(line, digits) > digits ? Strings.skipDigits(line, digits) : at + 2;
      } else if (line.startsWith("-i", at)
          || line.startsWith("-k", at)
          || line.startsWith("-r", at)) {
        end = at + 2;
      } else {
        return end;
      }
    }
  }

  static Switches parse(String raw) {
    if (raw.isEmpty()) {
      return Switches.NONE;
    }
    Switches.Numbering numbering = Switches.Numbering.NONE;
    int firstLine = 1;
    for (int n = raw.indexOf('n', 1); n > 0; n = raw.indexOf('n', n + 1)) {
      char sign = raw.charAt(n - 1);
      int digits = Strings.skipBlanks(raw, n + 1);
      int digitsEnd = Strings.skipDigits(raw, digits);
      boolean numbered = digitsEnd > digits && endsWord(raw, digitsEnd);
      if ((sign == '-' || sign == '+') && (numbered || endsWord(raw, n + 1))) {
        numbering = sign == '-' ? Switches.Numbering.NEW : Switches.Numbering.CONTINUED;
        firstLine = numbered ? Strings.leadingNumber(raw, digits) : 1;
        break;
      }
    }
    boolean keep = has(raw, "-k");
    boolean retain = !has(raw, "-r") || (keep && numbering != Switches.Numbering.NONE);
    return new Switches(
        raw, numbering, firstLine, has(raw, "-i"), retain, retain && !keep, labelFormat(raw));
  }

  private static @Nullable String labelFormat(String raw) {
    int flag = raw.indexOf("-l ");
    int open = flag < 0 ? raw.length() : Strings.skipBlanks(raw, flag + 2);
    int close = raw.startsWith("\"", open) ? raw.indexOf('"', open + 1) : -1;
    return close > open + 1 ? raw.substring(open + 1, close) : null;
  }

  private static boolean has(String raw, String flag) {
    for (int at = raw.indexOf(flag); at >= 0; at = raw.indexOf(flag, at + 1)) {
      if (endsWord(raw, at + flag.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsWord(String raw, int at) {
    return at == raw.length() || !Chars.isWord(raw.charAt(at));
  }
}
