package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Renders paragraphs. */
final class ParagraphRenderer {
  private static final String MARK = "[^fn:";

  private final BlockContext page;
  private final boolean keepsLines;
  private final boolean joinsWideLines;

  ParagraphRenderer(BlockContext page) {
    this.page = page;
    this.keepsLines = page.settings.get(MarkdownSettings.PRESERVE_FILLING);
    this.joinsWideLines = page.isChineseOrJapanese();
  }

  static List<Inline> dedented(Paragraph paragraph, ElementPlace place) {
    boolean afterBullet =
        place.parent() instanceof Item item
            ? item.startsOnBulletLine()
            : place.parent() instanceof FootnoteDefinition note && note.startsOnLabelLine();
    return Dedenter.dedent(paragraph.children(), afterBullet && place.isFirst());
  }

  /** Whether a paragraph is all the text of its item. */
  static boolean isItemText(ElementPlace place) {
    return place.isIn(Kind.ITEM)
        && place.isFirst()
        && place.after(2) == null
        && (place.after(1) == null || place.after(1) == Kind.PLAIN_LIST);
  }

  String paragraph(Paragraph paragraph, ElementPlace place) {
    List<Inline> objects = dedented(paragraph, place);
    String text = page.inline().render(objects, paragraph);
    if (text.contains("#+")) {
      UnclosedBlocks.warn(page, paragraph);
    }
    if (isItemText(place)) {
      return flow(text, objects, place);
    }
    String anchor =
        paragraph.affiliated().name() == null
            ? ""
            : AttributeWrappers.anchor(page.numbering.anchorOf(paragraph)) + "\n\n";
    return ImageLinks.isFigure(paragraph)
        ? anchor + text
        : AttributeWrappers.wrap(page, paragraph, anchor.concat(flow(text, objects, place)));
  }

  private String flow(String rendered, List<Inline> objects, ElementPlace place) {
    String text = joinsWideLines ? Whitespace.joinWideLines(rendered) : rendered;
    text = keepsLines || hasTexComment(objects) ? text : Strings.collapse(text) + "\n";
    text = text.contains(MARK) ? attachFootnoteMarks(text) : text;
    boolean hash =
        !objects.isEmpty() && objects.get(0) instanceof Text first && first.value().startsWith("#");
    return LineStarts.escape(
        hash ? "\\" + text : text, objects, place.isIn(Kind.ITEM) && place.isFirst());
  }

  /** A comment would swallow the lines that were joined to it. */
  private static boolean hasTexComment(List<Inline> objects) {
    for (LatexFragment math : Nodes.collect(objects, LatexFragment.class)) {
      if (math.value().contains("\n") && math.value().replace("\\%", "").contains("%")) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a footnote mark on one line with the word before it and the full stop after it. */
  private static String attachFootnoteMarks(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    int copied = 0;
    for (int mark = nextMark(text, 0);
        mark >= 0;
        mark = nextMark(text, Math.max(copied, mark + 1))) {
      int close = text.indexOf(']', mark);
      if (close < 0) {
        break;
      }
      if (close > mark + 2) {
        int before = mark;
        while (before > copied && Whitespace.isHorizontal(text.charAt(before - 1))) {
          before--;
        }
        int after = close + 1;
        while (after < text.length() && Whitespace.isHorizontal(text.charAt(after))) {
          after++;
        }
        out.append(text, copied, before)
            .append(before < mark ? "&nbsp;" : "")
            .append(text, mark, close + 1);
        copied = text.startsWith(".", after) ? after : close + 1;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** The next footnote mark outside code, or -1. */
  private static int nextMark(String text, int from) {
    for (int at = from; at < text.length(); ) {
      if (text.startsWith(MARK, at)) {
        return at;
      }
      int end = at;
      while (text.startsWith("`", end)) {
        end++;
      }
      int close = end > at ? text.indexOf(text.substring(at, end), end) : -1;
      at = close >= 0 ? close + end - at : Math.max(end, at + (text.charAt(at) == '\\' ? 2 : 1));
    }
    return -1;
  }
}
