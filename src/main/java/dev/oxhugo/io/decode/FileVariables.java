package dev.oxhugo.io.decode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the two places where Emacs keeps a file's variables. Their values are left unread. */
public final class FileVariables {
  /** How far from either end of a file Emacs looks. */
  static final int REACH = 3000;

  private static final String MARK = "-*-";
  private static final String OPENING = "Local Variables:";

  /** Part of a line, with its offset in the whole text. */
  public record Line(String text, int offset) {}

  private FileVariables() {}

  /**
   * What stands between the {@code -*-} marks of the first line, or the second after {@code #!}.
   */
  public static @Nullable Line header(String text) {
    int end = lineEnd(text, 0);
    if (text.startsWith("#!") && end < text.length()) {
      end = lineEnd(text, end + 1);
    }
    String head = text.substring(0, Math.min(end, REACH));
    int open = head.indexOf(MARK);
    int start = open + MARK.length();
    int close = open < 0 ? -1 : head.indexOf(MARK, start);
    return close < 0 ? null : new Line(head.substring(start, close), start);
  }

  /**
   * The lines of the Local Variables list at the end, without the prefix and suffix of its first
   * line. Empty if there is none, or if Emacs would reject it.
   */
  public static List<Line> trailer(String text) {
    int opening = findOpening(text);
    if (opening < 0) {
      return List.of();
    }
    String prefix = text.substring(text.lastIndexOf('\n', opening) + 1, opening);
    int end = lineEnd(text, opening);
    String suffix = text.substring(opening + OPENING.length(), end).trim();
    List<Line> lines = new ArrayList<>();
    while (end < text.length()) {
      int start = end + 1;
      end = lineEnd(text, start);
      String line = text.substring(start, end);
      if (!line.startsWith(prefix)) {
        break;
      }
      line = line.substring(prefix.length());
      if (!suffix.isEmpty()) {
        line = line.stripTrailing();
        if (!line.endsWith(suffix)) {
          break;
        }
        line = line.substring(0, line.length() - suffix.length());
      }
      if (line.trim().equalsIgnoreCase("End:")) {
        return lines;
      }
      lines.add(new Line(line, start + prefix.length()));
    }
    return List.of();
  }

  /** Only the last page of a file counts. */
  private static int findOpening(String text) {
    int from = Math.max(0, text.length() - REACH);
    int last = OPENING.length() - 1;
    for (int at = text.indexOf(':', from + last); at >= 0; at = text.indexOf(':', at + 1)) {
      if ((text.charAt(at - 1) | 0x20) == 's'
          && text.regionMatches(true, at - last, OPENING, 0, last)
          && text.indexOf("\n\f", at) < 0) {
        return at - last;
      }
    }
    return -1;
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
