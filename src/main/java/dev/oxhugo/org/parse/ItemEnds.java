package dev.oxhugo.org.parse;

/**
 * Finds where an item ends, by the rules of Org's manual: before the next line that is indented no
 * more than its bullet, or before two blank lines. The lines of a block or drawer do not count.
 *
 * @param limit the end of what holds the outermost list
 */
record ItemEnds(Buffer in, Closers closers, int limit) {
  /** Blank lines belong to an item only if another item follows them. */
  int of(int bulletLine) {
    int depth = in.indentation(bulletLine);
    int textEnd = in.nextLine(bulletLine);
    while (true) {
      int line = in.skipBlankLines(textEnd, limit);
      if (line >= limit || (line > textEnd && line > in.nextLine(textEnd))) {
        return textEnd;
      }
      if (in.indentation(line) <= depth) {
        return startsItem(line) ? line : textEnd;
      }
      textEnd = in.nextLine(Math.max(line, closingLine(line)));
    }
  }

  boolean startsItem(int line) {
    return line < limit && Lines.isItem(in, line, in.skipBlanks(line));
  }

  /** The last line of the block or drawer that a line opens, or -1. */
  private int closingLine(int line) {
    int first = in.skipBlanks(line);
    String block = Lines.blockName(in, first);
    if (block != null) {
      return closers.block(block, line, limit);
    }
    if (in.hasWord(first, "#+begin:")) {
      return closers.dynamicBlock(line, limit, true);
    }
    return Lines.drawerName(in, first) == null ? -1 : closers.drawer(line, limit);
  }
}
