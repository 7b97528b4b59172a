package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Removes the indentation that the lines of a paragraph share. Code and math keep theirs. */
final class Dedenter {
  private int shared = Integer.MAX_VALUE;
  private boolean atLineStart;

  private Dedenter(boolean atLineStart) {
    this.atLineStart = atLineStart;
  }

  /** With {@code skipFirstLine}, the first line starts after a bullet and has no say. */
  static List<Inline> dedent(List<Inline> objects, boolean skipFirstLine) {
    Dedenter dedenter = new Dedenter(!skipFirstLine);
    dedenter.measure(objects);
    if (dedenter.shared == 0 || dedenter.shared == Integer.MAX_VALUE) {
      return objects;
    }
    dedenter.atLineStart = !skipFirstLine;
    return dedenter.rewrite(objects);
  }

  private void measure(List<Inline> objects) {
    for (int i = 0; i < objects.size() && shared > 0; i++) {
      Inline object = objects.get(i);
      if (atLineStart
          && !(object instanceof Text first
              && !first.value().isEmpty()
              && Chars.isBlank(first.value().charAt(0)))) {
        shared = 0;
      } else if (object instanceof Text text) {
        measure(text.value());
      }
      atLineStart = object instanceof LineBreak;
      if (object instanceof InlineContainer container) {
        measure(container.children());
        atLineStart = false;
      }
    }
  }

  private void measure(String text) {
    for (int line = atLineStart ? 0 : nextLine(text, 0);
        line >= 0 && line < text.length();
        line = nextLine(text, line)) {
      int first = Strings.skipBlanks(text, line);
      if (!text.startsWith("\n", first)) {
        shared = Math.min(shared, width(text, line, first));
      }
    }
  }

  private List<Inline> rewrite(List<Inline> objects) {
    List<Inline> out = new ArrayList<>(objects.size());
    for (Inline object : objects) {
      if (object instanceof Text text) {
        out.add(new Text(text.span(), rewrite(text.value())));
      } else {
        atLineStart = false;
        out.add(
            object instanceof InlineContainer container
                ? container.withChildren(rewrite(container.children()))
                : object);
      }
      atLineStart = object instanceof LineBreak;
    }
    return out;
  }

  private String rewrite(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (int line = atLineStart ? 0 : nextLine(text, 0); line >= 0; line = nextLine(text, line)) {
      int first = Strings.skipBlanks(text, line);
      int left = text.startsWith("\n", first) ? 0 : Math.max(0, width(text, line, first) - shared);
      out.append(text.substring(copied, line)).append(" ".repeat(left));
      copied = first;
    }
    return out.append(text.substring(copied)).toString();
  }

  private static int nextLine(String text, int from) {
    int newline = text.indexOf('\n', from);
    return newline < 0 ? -1 : newline + 1;
  }

  /** Here Org counts every tab in full, wherever it stands. */
  private static int width(String text, int from, int to) {
    int width = 0;
    for (int at = from; at < to; at++) {
      width += text.charAt(at) == '\t' ? Strings.TAB_WIDTH : 1;
    }
    return width;
  }
}
