package dev.oxhugo.page.markdown.block;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * Rendered blocks, ready to be put inside a quote or an item.
 *
 * @param lazyLines the offsets, in order, of the lines that take no margin there. Each continues a
 *     paragraph, which CommonMark allows, and ox-hugo writes a trimmed block so.
 */
record BlockText(String text, List<Integer> lazyLines) {
  static BlockText of(String text) {
    return new BlockText(text, List.of());
  }

  BlockText between(String before, String after) {
    return new BlockText(String.join("", before, text, after), shifted(before.length()));
  }

  /** Without the white space at both ends. */
  BlockText trimmed() {
    return new BlockText(Strings.trim(text), shifted(-Strings.skipWhitespace(text, 0)));
  }

  /** With one margin on the first line and another on the rest. */
  BlockText indented(String first, String rest) {
    StringBuilder out = new StringBuilder(text.length() + 8 * rest.length());
    List<Integer> moved = new ArrayList<>(0);
    for (int at = 0; at < text.length(); ) {
      if (moved.size() < lazyLines.size() && lazyLines.get(moved.size()) == at) {
        moved.add(out.length());
      } else {
        out.append(at == 0 ? first : rest);
      }
      int next = Math.min(Strings.lineEnd(text, at) + 1, text.length());
      out.append(text.substring(at, next));
      at = next;
    }
    return new BlockText(out.toString(), moved);
  }

  /** The offsets of the lazy lines once the text has moved by some characters. */
  List<Integer> shifted(int distance) {
    if (lazyLines.isEmpty()) {
      return lazyLines;
    }
    List<Integer> moved = new ArrayList<>();
    for (int offset : lazyLines) {
      moved.add(offset + distance);
    }
    return moved;
  }
}
