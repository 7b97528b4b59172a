package dev.oxhugo.text;

/** The commas that keep lines in a code block from being read as headlines or keywords. */
public final class CommaEscapes {
  private CommaEscapes() {}

  public static String add(String code) {
    return change(code, true);
  }

  public static String remove(String code) {
    return code.contains(",*") || code.contains(",#+") ? change(code, false) : code;
  }

  private static String change(String code, boolean add) {
    StringBuilder out = new StringBuilder(code.length() + 16);
    for (int at = 0; at < code.length(); ) {
      int first = Strings.skipBlanks(code, at);
      int mark = first;
      while (code.startsWith(",", mark)) {
        mark++;
      }
      out.append(code, at, first);
      if (code.startsWith("*", mark) || code.startsWith("#+", mark)) {
        if (add) {
          out.append(',');
        } else if (mark > first) {
          first++;
        }
      }
      at = Math.min(Strings.lineEnd(code, first) + 1, code.length());
      out.append(code, first, at);
    }
    return out.toString();
  }
}
