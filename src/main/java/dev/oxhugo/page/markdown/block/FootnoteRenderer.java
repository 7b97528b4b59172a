package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Renders the definitions of the footnotes that a page has marks for. */
public final class FootnoteRenderer {
  private final BlockContext page;

  public FootnoteRenderer(BlockContext page) {
    this.page = page;
  }

  public String section() {
    List<Node> definitions = page.footnotes.definitions();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < definitions.size(); i++) {
      Node definition = definitions.get(i);
      String text =
          Strings.trim(
              definition instanceof FootnoteReference inline
                  ? page.inline().render(inline.children(), null)
                  : page.blocks.contents((Container) definition));
      if (page.goldmark) {
        text = text.replace("\n", "\n    ");
      } else {
        // Blackfriday has no footnotes of several lines.
        text = Strings.collapse(page.isChineseOrJapanese() ? Whitespace.joinWideLines(text) : text);
      }
      lines.add("[^fn:" + (i + 1) + "]: " + text);
    }
    return String.join("\n", lines);
  }
}
