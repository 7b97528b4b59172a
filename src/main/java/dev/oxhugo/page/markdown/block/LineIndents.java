package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;

/**
 * The indentation of the lines of running text. A line that starts within code or math belongs to
 * that, and is left alone.
 */
final class LineIndents {
  /** What to write for the blanks at the start of a line. */
  interface Margin {
    /** The blanks reach a column; the line may have nothing else. */
    void write(String blanks, int column, boolean blankLine, Pieces out);
  }

  private final Margin margin;
  private boolean atLineStart;
  private int least = Integer.MAX_VALUE;

  private LineIndents(boolean atLineStart, Margin margin) {
    this.atLineStart = atLineStart;
    this.margin = margin;
  }

  /** Pieces less the indentation that all their lines share. */
  static List<Piece> without(List<Piece> pieces, boolean startsInMidLine) {
    if (!startsInMidLine && !startsWithBlank(pieces)) {
      return pieces;
    }
    LineIndents measure = new LineIndents(!startsInMidLine, (blanks, column, blankLine, out) -> {});
    measure.rewrite(pieces);
    int shared = measure.least;
    if (shared == 0 || shared == Integer.MAX_VALUE) {
      return pieces;
    }
    return new LineIndents(
            !startsInMidLine,
            (blanks, column, blankLine, out) -> out.prose(" ".repeat(Math.max(0, column - shared))))
        .rewrite(pieces);
  }

  /** Pieces with something else for the indentation of each line. */
  static List<Piece> replaced(List<Piece> pieces, Margin margin) {
    return new LineIndents(true, margin).rewrite(pieces);
  }

  private static boolean startsWithBlank(List<Piece> pieces) {
    return !pieces.isEmpty()
        && pieces.get(0) instanceof Piece.Prose prose
        && Chars.isBlankOrNewline(prose.text().charAt(0));
  }

  private List<Piece> rewrite(List<Piece> pieces) {
    Pieces out = new Pieces();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Prose prose) {
        lines(prose.text(), out);
        continue;
      }
      least = atLineStart ? 0 : least;
      atLineStart = false;
      out.add(piece.children().isEmpty() ? piece : piece.withChildren(rewrite(piece.children())));
    }
    return out.list();
  }

  private void lines(String text, Pieces out) {
    for (int at = 0; at < text.length(); ) {
      if (atLineStart) {
        int first = Strings.skipBlanks(text, at);
        int column = Indentation.of(text, at);
        boolean blankLine = text.startsWith("\n", first);
        least = blankLine ? least : Math.min(least, column);
        margin.write(text.substring(at, first), column, blankLine, out);
        at = first;
      }
      int lineEnd = Strings.lineEnd(text, at);
      atLineStart = lineEnd < text.length();
      int next = atLineStart ? lineEnd + 1 : lineEnd;
      out.prose(text.substring(at, next));
      at = next;
    }
  }
}
