package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to the blanks and line ends within a paragraph. */
final class WhiteSpace {
  private static final char FIRST_CJK = 0x2E80;

  private WhiteSpace() {}

  /** Joins lines that end and start outside ASCII, where a line break would show as a space. */
  static List<Piece> joinWideLines(List<Piece> pieces) {
    return Pieces.rewrite(
        pieces,
        (piece, next, out) -> {
          if (piece instanceof Piece.Prose prose) {
            String following = next instanceof Piece.Prose more ? more.text() : "";
            out.prose(joinWideLines(prose.text(), following));
          } else {
            out.add(piece);
          }
        });
  }

  /** Each run of white space as one blank, unless a comment in TeX would swallow what follows. */
  static List<Piece> onOneLine(List<Piece> pieces) {
    return hasTexComment(pieces)
        ? pieces
        : Pieces.trimmed(Pieces.rewrite(pieces, WhiteSpace::addOnOneLine), true);
  }

  /** Keeps a footnote mark on one line with the word before it and the full stop after it. */
  static List<Piece> tieFootnoteMarks(List<Piece> pieces) {
    return Pieces.rewrite(
        pieces,
        (piece, next, out) -> {
          boolean afterMark = out.last() instanceof Piece.FootnoteMark;
          if (!(piece instanceof Piece.Prose prose)) {
            out.add(piece);
          } else if (next instanceof Piece.FootnoteMark) {
            int end = endOfText(prose.text(), prose.text().length());
            out.prose(prose.text().substring(0, end))
                .markup(end < prose.text().length() ? "&nbsp;" : "");
          } else if (!afterMark
              || endOfText(prose.text(), prose.text().length()) > 0
              || !(next instanceof Piece.Prose stop && stop.text().startsWith("."))) {
            out.add(piece);
          }
        });
  }

  private static void addOnOneLine(Piece piece, @Nullable Piece next, Pieces out) {
    if (piece instanceof Piece.Prose prose) {
      String text = squeezed(prose.text());
      boolean afterBlank = out.last() instanceof Piece.Prose last && last.text().endsWith(" ");
      out.prose(afterBlank && text.startsWith(" ") ? text.substring(1) : text);
    } else if (piece instanceof Piece.Code code) {
      out.add(new Piece.Code(squeezed(code.text()), code.language(), code.form()));
    } else if (piece instanceof Piece.Tex tex) {
      out.add(new Piece.Tex(squeezed(tex.text()), tex.form(), tex.opening()));
    } else {
      out.add(piece);
    }
  }

  private static String squeezed(String text) {
    String framed = Strings.collapse("<" + text + ">");
    return framed.substring(1, framed.length() - 1);
  }

  private static boolean hasTexComment(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (hasTexComment(piece.children())
          || (piece instanceof Piece.Tex tex
              && tex.text().contains("\n")
              && tex.text().replace("\\%", "").contains("%"))) {
        return true;
      }
    }
    return false;
  }

  private static String joinWideLines(String text, String following) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      int before = endOfText(text, end);
      int after = end + 1;
      while (after < text.length() && isHorizontal(text.charAt(after))) {
        after++;
      }
      String below = after < text.length() ? text : following;
      int first = after < text.length() ? after : 0;
      if (before > copied
          && first < below.length()
          && joins(text.charAt(before - 1), below.charAt(first))) {
        out.append(text, copied, before);
        copied = after;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** Cyrillic, Greek and accented letters are outside ASCII too, but their words need the space. */
  private static boolean joins(char above, char below) {
    boolean wide = above >= FIRST_CJK || below >= FIRST_CJK;
    boolean letter = Character.isLetter(above) || Character.isLetter(below);
    return above >= 0x80 && below >= 0x80 && (wide || !letter);
  }

  private static int endOfText(String text, int from) {
    int end = from;
    while (end > 0 && isHorizontal(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private static boolean isHorizontal(char c) {
    return c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }
}
