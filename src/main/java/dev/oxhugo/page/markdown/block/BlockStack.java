package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Puts rendered blocks below one another, each with just the space that it is given. */
final class BlockStack {
  /** How a block meets the one before it. */
  enum Join {
    /** After the blank lines that the earlier block was given. */
    APART,
    NEXT_LINE,
    /** On the next line, without the margin of any quote or item that the two are in. */
    LAZY_LINE,
    SAME_LINE
  }

  // Joined once at the end, since a block's text is copied again at every level above it.
  private final List<String> parts = new ArrayList<>();
  private final List<Integer> lazyLines = new ArrayList<>(0);
  private int length;

  /** The last block that shows anything. It is cut at its end once it is known what follows. */
  private String last = "";

  private int lastEnd;

  /** The white space since the last block that shows anything. It is written if another follows. */
  private final StringBuilder space = new StringBuilder();

  void add(String text, int blankLinesAfter) {
    add(Join.APART, BlockText.of(text), blankLinesAfter);
  }

  void add(Join join, BlockText block, int blankLinesAfter) {
    String text = block.text();
    int end = Whitespace.lengthWithoutBlankEnd(text);
    if (Strings.isBlank(text)) {
      space.append(text, 0, end);
    } else {
      endLastWith(join == Join.APART ? space.toString() : join == Join.SAME_LINE ? " " : "\n");
      space.setLength(0);
      if (join == Join.LAZY_LINE) {
        lazyLines.add(length);
      }
      lazyLines.addAll(block.shifted(length));
      last = text;
      lastEnd = end;
      length += end;
    }
    space.append("\n".repeat(blankLinesAfter + (text.isEmpty() ? 0 : 1)));
  }

  /** The blocks as text that ends in one line feed, or "" if nothing was added. */
  BlockText finish() {
    endLastWith(length > 0 || space.length() > 0 ? "\n" : "");
    return new BlockText(parts.size() == 1 ? parts.get(0) : String.join("", parts), lazyLines);
  }

  private void endLastWith(String separator) {
    boolean whole = last.length() == lastEnd + 1 && separator.startsWith("\n");
    append(whole ? last : last.substring(0, lastEnd));
    append(whole ? separator.substring(1) : separator);
    length += separator.length();
  }

  private void append(String part) {
    if (!part.isEmpty()) {
      parts.add(part);
    }
  }
}
