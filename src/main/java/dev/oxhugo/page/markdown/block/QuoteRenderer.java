package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.CenterBlock;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.VerseBlock;
import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Strings;
import java.util.BitSet;
import java.util.List;

/** Renders quote, verse and center blocks. */
final class QuoteRenderer {
  private final BlockContext page;

  QuoteRenderer(BlockContext page) {
    this.page = page;
  }

  BlockText quote(QuoteBlock block, ElementPlace place) {
    BlockText quoted = page.blocks.stack(block.children(), block).indented("> ", "> ");
    int end = Math.max(0, quoted.text().length() - 1);
    BlockText text =
        AttributeWrappers.wrap(
            page, block, new BlockText(quoted.text().substring(0, end), quoted.lazyLines()));
    if (block.affiliated().hasCaption() && page.settings.get(MarkdownSettings.QUOTE_CAPTIONS)) {
      String caption = new HtmlRenderer(page).render(block.affiliated().caption(), null);
      return text.between(
          "<figure class=\"quote\">\n\n",
          "\n\n<figcaption>" + caption + "</figcaption>\n</figure>");
    }
    return place.after(1) == Kind.QUOTE_BLOCK ? text.between("", "\n\n<!--quoteend-->") : text;
  }

  String center(CenterBlock block) {
    return "<style>.org-center { margin-left: auto; margin-right: auto; text-align: center; }</style>\n\n<div class=\"org-center\">"
        + page.markdownInside("div")
        + "\n\n"
        + page.blocks.contents(block)
        + "\n</div>";
  }

  String verse(VerseBlock block) {
    List<Inline> objects = Dedenter.dedent(block.children(), false);
    String text = page.inline().render(objects, block);
    // A first ">" only holds the margin, so that the first line can be indented.
    int first = Strings.skipWhitespace(text, 0);
    if (text.startsWith("&gt;", first)) {
      text =
          text.substring(0, Strings.lineStart(text, first))
              + text.substring(first + "&gt;".length());
    }
    BitSet tex = texLineEnds(text, objects);
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int end = Strings.lineEnd(text, at);
      while (tex.get(end)) {
        end = Strings.lineEnd(text, end + 1);
      }
      String line = text.substring(at, end);
      int last = Strings.trimmedEnd(line);
      String lineBreak = "<br" + page.voidEnd;
      last -= line.startsWith(lineBreak, last - lineBreak.length()) ? lineBreak.length() : 0;
      int indent = 0;
      while (indent < last && Whitespace.isHorizontal(line.charAt(indent))) {
        indent++;
      }
      out.append("&nbsp;".repeat(indent)).append(line, indent, last).append(lineBreak).append('\n');
      at = end + 1;
    }
    return "<div class=\"verse\">\n\n"
        + LineStarts.escape(out.toString(), objects, false)
        + "\n</div>";
  }

  /** The offsets of the line ends within math, which are no ends of verses. */
  private BitSet texLineEnds(String text, List<Inline> objects) {
    BitSet inside = new BitSet();
    int from = 0;
    for (LatexFragment math : Nodes.collect(objects, LatexFragment.class)) {
      String tex =
          math.value().contains("\n")
              ? Strings.trim(page.inline().render(List.of(math), null))
              : "";
      int start = text.indexOf(tex, from);
      if (start >= 0) {
        from = start + tex.length();
        inside.set(start, from);
      }
    }
    return inside;
  }
}
