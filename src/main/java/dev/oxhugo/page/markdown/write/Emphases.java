package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;

/**
 * Makes Goldmark see each emphasis. A letter or blank that would hide a marker becomes a character
 * reference, which counts as punctuation. Where that is not enough, the markers become tags.
 */
final class Emphases {
  /**
   * An emphasis in a strand, from its opening marker up to its closing one.
   *
   * @param misread whether Goldmark would miss it wherever it stood
   */
  record Marked(Piece.Styled.Style style, int opening, int closing, boolean misread) {
    int width() {
      return style.marker.length();
    }
  }

  private Emphases() {}

  static void settle(Strand strand) {
    for (int i = 0; i < strand.emphases.size(); i++) {
      Marked marked = strand.emphases.get(i);
      if (marked.misread || isConfused(strand, i) || !expose(strand, marked)) {
        write(strand, marked.opening, marked.width(), "<" + marked.style.element + ">");
        write(strand, marked.closing, marked.width(), "</" + marked.style.element + ">");
      }
    }
  }

  /** Whether the markers of an earlier emphasis would be matched with those of this one. */
  private static boolean isConfused(Strand strand, int index) {
    Marked marked = strand.emphases.get(index);
    if (marked.closing == marked.opening + marked.width()) {
      return true;
    }
    for (int i = index - 1; i >= 0; i--) {
      Marked other = strand.emphases.get(i);
      if (other.closing + other.width() < marked.opening) {
        break;
      }
      if (other.style.marker.equals(marked.style.marker)
          && !strand.isReplaced(other.opening)
          && (other.closing < marked.opening || !nestsClearly(strand, other, marked))) {
        return true;
      }
    }
    return false;
  }

  /** Only stars can be doubled, and only if neither inner marker could be taken for the other. */
  private static boolean nestsClearly(Strand strand, Marked inner, Marked outer) {
    if (strand.at(inner.opening) != '*') {
      return false;
    }
    boolean fills =
        inner.opening == outer.opening + outer.width()
            && outer.closing == inner.closing + inner.width();
    return fills
        || (Chars.isAlnum(strand.writtenFrom(inner.opening + inner.width()))
            && Chars.isAlnum(strand.writtenBefore(inner.closing))
            && !Chars.isAlnum(strand.writtenBefore(inner.opening))
            && !Chars.isAlnum(strand.writtenFrom(inner.closing + inner.width())));
  }

  /** Returns whether both markers work now. */
  private static boolean expose(Strand strand, Marked marked) {
    int contents = marked.opening + marked.width();
    int after = marked.closing + marked.width();
    if (Flanking.isWhitespace(strand.writtenFrom(contents))) {
      asReference(strand, contents);
    }
    if (Flanking.isWhitespace(strand.writtenBefore(marked.closing))) {
      asReference(strand, marked.closing - 1);
    }
    if (!Flanking.of(strand, marked.opening, contents).surelyOpens()) {
      asReference(
          strand, marked.opening - Character.charCount(strand.writtenBefore(marked.opening)));
    }
    if (!Flanking.of(strand, marked.closing, after).surelyCloses()) {
      asReference(strand, after);
    }
    return Flanking.of(strand, marked.opening, contents).surelyOpens()
        && Flanking.of(strand, marked.closing, after).surelyCloses();
  }

  private static void asReference(Strand strand, int at) {
    if (strand.inkAt(at).isText() && !strand.isReplaced(at)) {
      int c = strand.writtenFrom(at);
      write(strand, at, Character.charCount(c), "&#x" + Integer.toHexString(c) + ";");
    }
  }

  private static void write(Strand strand, int at, int width, String instead) {
    for (int i = 0; i < width; i++) {
      strand.replace(at + i, i == 0 ? instead : "");
    }
  }
}
