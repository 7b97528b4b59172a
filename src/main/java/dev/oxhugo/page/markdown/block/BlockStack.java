package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Puts rendered blocks below one another, each with just the blank lines that it is given. */
final class BlockStack {
  // Joined once at the end, since a block's text is copied again at every level above it.
  private final List<String> parts = new ArrayList<>();

  /** How many parts there are up to the end of the last line that shows anything. */
  private int shown;

  void add(String text, int blankLinesAfter) {
    if (!text.isEmpty()) {
      int length = Whitespace.lengthWithoutBlankEnd(text);
      if (length == text.length() - 1) {
        parts.add(text);
      } else {
        parts.add(text.substring(0, length));
        parts.add("\n");
      }
      shown = Strings.isBlank(text) ? shown : parts.size();
    }
    if (blankLinesAfter > 0) {
      parts.add("\n".repeat(blankLinesAfter));
    }
  }

  /** The blocks as text that ends in one line feed, or "" if nothing was added. */
  String text() {
    if (shown == 0) {
      return parts.isEmpty() ? "" : "\n";
    }
    return shown == 1 ? parts.get(0) : String.join("", parts.subList(0, shown));
  }
}
