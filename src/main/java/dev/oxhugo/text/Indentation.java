package dev.oxhugo.text;

/** Measures and changes the indentation of lines, with tab stops every eight columns. */
public final class Indentation {
  private Indentation() {}

  /** The column reached by the blanks between two offsets, starting from a given column. */
  public static int column(String text, int from, int to, int start) {
    int column = start;
    for (int at = from; at < to; at++) {
      column = advance(column, text.charAt(at));
    }
    return column;
  }

  public static int advance(int column, char c) {
    return c == '\t' ? column + Strings.TAB_WIDTH - column % Strings.TAB_WIDTH : column + 1;
  }

  /** The indentation of the line that starts at an offset. */
  public static int of(String text, int lineStart) {
    return column(text, lineStart, Strings.skipBlanks(text, lineStart), 0);
  }

  /**
   * Removes the indentation that all lines with text share, and keeps every other character. Where
   * the lines share columns but not characters, Emacs has put tabs for spaces, so columns count.
   */
  public static String remove(String text) {
    int shared = shared(text);
    if (shared == 0) {
      return text;
    }
    String margin = sharedCharacters(text);
    boolean literal = column(margin, 0, margin.length(), 0) == shared;
    boolean tabs = !literal && isInWholeTabs(text, shared);
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int end = Strings.lineEnd(text, at);
      int first = Strings.skipBlanks(text, at);
      if (first < end && literal) {
        first = at + margin.length();
      } else if (first < end) {
        int columns = column(text, at, first, 0) - shared;
        out.append(tabs ? "\t".repeat(columns / Strings.TAB_WIDTH) : " ".repeat(columns));
      }
      at = Math.min(end + 1, text.length());
      out.append(text, first, at);
    }
    return out.toString();
  }

  /** Puts a prefix before each line. No line starts after a final line feed. */
  public static String prefixLines(String text, String prefix) {
    StringBuilder out = new StringBuilder(text.length() + 8 * prefix.length());
    for (int at = 0; at < text.length(); ) {
      int next = Math.min(Strings.lineEnd(text, at) + 1, text.length());
      out.append(prefix).append(text.substring(at, next));
      at = next;
    }
    return out.toString();
  }

  private static int shared(String text) {
    int shared = Integer.MAX_VALUE;
    for (int at = 0; at < text.length() && shared > 0; ) {
      int end = Strings.lineEnd(text, at);
      int first = Strings.skipBlanks(text, at);
      if (first < end) {
        shared = Math.min(shared, column(text, at, first, 0));
      }
      at = end + 1;
    }
    return shared;
  }

  private static String sharedCharacters(String text) {
    int model = Strings.lineStart(text, Strings.skipWhitespace(text, 0));
    int length = Strings.skipBlanks(text, model) - model;
    for (int at = model; at < text.length(); at = Strings.lineEnd(text, at) + 1) {
      boolean blank = Strings.skipBlanks(text, at) == Strings.lineEnd(text, at);
      while (!blank && !text.regionMatches(at, text, model, length)) {
        length--;
      }
    }
    return text.substring(model, model + length);
  }

  /** Whether every line is a whole number of tab stops beyond a column, as in a Makefile. */
  private static boolean isInWholeTabs(String text, int shared) {
    for (int at = 0; at < text.length(); at = Strings.lineEnd(text, at) + 1) {
      if (Strings.skipBlanks(text, at) < Strings.lineEnd(text, at)
          && (of(text, at) - shared) % Strings.TAB_WIDTH != 0) {
        return false;
      }
    }
    return true;
  }
}
