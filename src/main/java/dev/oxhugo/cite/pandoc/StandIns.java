package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.DisplayWidth;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stands in for pieces of a page with characters of Unicode's last private plane, which Pandoc
 * passes on untouched. A stand-in has the spaces and the width of its piece, so that the text
 * around it is wrapped as if the piece were there.
 */
final class StandIns {
  private static final int PLANE = 0x100000;
  private static final int MOST_PIECES = 0xFFF0;

  /** Pads a stand-in. Every other character of the plane is the number of a piece. */
  private static final String FILLER = Character.toString(PLANE + MOST_PIECES);

  /**
   * Pandoc's {@code identifier-prefix}. Footnotes need one, and from 3.1.5 on Pandoc also gives it
   * to anchors, which must not have it.
   */
  static final String ID_PREFIX = Character.toString(PLANE + MOST_PIECES + 1).repeat(3);

  /** How a piece goes back. */
  enum Shape {
    TEXT,
    /** Lines that take the margin which Pandoc gives the stand-in. */
    BLOCK,
    /** Text that leaves a shortcode's argument open, up to the next piece. */
    BEFORE_CITATION
  }

  private record Piece(String text, Shape shape, int width) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Piece, Integer> numbers = new HashMap<>();

  static boolean isReserved(int c) {
    return c >= PLANE;
  }

  /** The stand-in is as wide as {@code sizedAs}, which starts and ends with no space or quote. */
  String hide(String text, Shape shape, String sizedAs) {
    StringBuilder rest = new StringBuilder();
    int width = 0;
    for (int c : sizedAs.codePoints().toArray()) {
      if (c == '"' || Chars.isBlankOrNewline(c)) {
        // Quotes stay, as they decide whether Pandoc sees a link around a shortcode, and so its
        // wrapping.
        rest.append(c == '"' ? '"' : ' ');
      } else {
        int columns = Math.max(1, DisplayWidth.of(c));
        rest.append(FILLER.repeat(columns));
        width += columns;
      }
    }
    Piece piece = new Piece(text, shape, width);
    if (numbers.putIfAbsent(piece, pieces.size()) == null) {
      pieces.add(piece);
    }
    int number = numbers.getOrDefault(piece, 0);
    return number >= MOST_PIECES
        ? text
        : Character.toString(PLANE + number) + rest.substring(FILLER.length());
  }

  String restore(String output) {
    StringBuilder out = new StringBuilder(output.length());
    boolean inArgument = false;
    for (int at = 0; at < output.length(); ) {
      int c = output.codePointAt(at);
      if (output.startsWith(ID_PREFIX, at)) {
        out.append(output.startsWith("[^", at - 2) ? "fn:" : "");
        at += ID_PREFIX.length();
      } else if (isReserved(c) && c - PLANE < pieces.size()) {
        Piece piece = pieces.get(c - PLANE);
        out.append(piece.shape == Shape.BLOCK ? belowMargin(piece.text, out) : piece.text);
        inArgument = piece.shape == Shape.BEFORE_CITATION;
        at += Character.charCount(c);
        for (int left = piece.width - 1; left > 0 && output.indexOf(FILLER, at) >= 0; left--) {
          at = output.indexOf(FILLER, at) + FILLER.length();
        }
      } else if (inArgument && c == '\n') {
        out.append(' ');
        do {
          at++;
        } while (output.startsWith(" ", at) || output.startsWith(">", at));
      } else {
        // Hugo drops every backslash from an argument, save the one before a quote.
        boolean quote = inArgument && c == '"' && output.charAt(at - 1) != '\\';
        out.append(quote ? "\\" : "").appendCodePoint(c);
        at += Character.charCount(c);
      }
    }
    return out.toString();
  }

  private static String belowMargin(String block, StringBuilder out) {
    // A bullet takes blanks on the lines below it, and a quote its mark.
    StringBuilder below = new StringBuilder();
    out.substring(out.lastIndexOf("\n") + 1)
        .chars()
        .forEach(c -> below.append(c == '>' ? '>' : ' '));
    String margin = below.toString();
    StringBuilder lines = new StringBuilder();
    for (String line : Strings.split(block, '\n')) {
      if (lines.length() > 0) {
        lines.append('\n').append(line.isEmpty() ? margin.stripTrailing() : margin);
      }
      lines.append(line);
    }
    return lines.toString();
  }
}
