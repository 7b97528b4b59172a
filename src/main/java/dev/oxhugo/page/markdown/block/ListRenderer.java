package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.ImageLinks;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders plain lists. */
final class ListRenderer {
  /** Of a bullet with the blanks after it, unless its number is wider. */
  private static final int MARKER_WIDTH = 4;

  private final BlockContext page;

  ListRenderer(BlockContext page) {
    this.page = page;
  }

  List<Block> list(PlainList list, ElementPlace place) {
    if (list.type() == PlainList.Type.ORDERED && skipsNumbers(list)) {
      return asHtml(list);
    }
    boolean glossary = list.type() == PlainList.Type.DESCRIPTIVE && !place.isIn(Kind.ITEM);
    List<Block> blocks =
        Frames.withAttributes(page, list, glossary ? definitions(list) : bullets(list));
    Kind next = place.after(1);
    return next == Kind.PLAIN_LIST || next == Kind.SRC_BLOCK || next == Kind.EXAMPLE_BLOCK
        ? ended(blocks)
        : blocks;
  }

  /** The mark follows the {@code div} of a list that has one on the next line. */
  private static List<Block> ended(List<Block> blocks) {
    Blocks out = new Blocks().add(blocks);
    boolean framed =
        blocks.size() > 1
            && blocks.get(blocks.size() - 1) instanceof Block.Run last
            && last.pieces().get(0) instanceof Piece.Tag;
    return (framed ? out.nextLine() : out).add(Block.Mark.LIST_END).list();
  }

  private List<Block> bullets(PlainList list) {
    Blocks out = new Blocks();
    int number = 0;
    for (Item item : list.children()) {
      number = item.counter() >= 0 ? item.counter() : number + 1;
      String bullet = list.type() == PlainList.Type.ORDERED ? number + "." : "-";
      String marker = bullet + " ".repeat(Math.max(1, MARKER_WIDTH - bullet.length()));
      Pieces lead = checkbox(item);
      List<Piece> term = term(item);
      if (term != null && list.type() == PlainList.Type.DESCRIPTIVE) {
        lead.add(
            new Piece.Styled(Piece.Styled.Style.TERM, new Pieces().add(term).prose(":").list()));
      } else if (term != null) {
        lead.add(term).prose(" ::");
      }
      out.add(new Block.Bullet(marker, out.list().isEmpty(), led(lead, item)))
          .nextLine()
          .moreLines(item.postBlank());
    }
    return out.ended();
  }

  private List<Block> definitions(PlainList list) {
    Blocks out = new Blocks();
    for (Item item : list.children()) {
      Pieces lead = checkbox(item);
      List<Piece> term = term(item);
      if (term == null) {
        // ox-hugo indents it like an item, which only a lone paragraph survives.
        List<Block> blocks = led(lead, item);
        boolean lone = blocks.size() == 1 && blocks.get(0) instanceof Block.Run;
        out.add(lone ? List.of(new Block.Indented("", "    ", blocks)) : blocks);
      } else {
        out.add(new Block.Definition(lead.add(term).list(), contents(item)));
      }
      out.moreLines(item.postBlank());
    }
    return out.ended();
  }

  /** The contents of an item, after what leads them: on the same line, if they start with text. */
  private List<Block> led(Pieces lead, Item item) {
    if (lead.list().isEmpty()) {
      return contents(item);
    }
    Blocks out = new Blocks().add(lead);
    if (!item.children().isEmpty()
        && item.children().get(0) instanceof Paragraph first
        && first.affiliated().end() < 0
        && !(item.tag() != null && ImageLinks.isFigure(first))) {
      out.add(Block.Spacing.AFTER_SPACE);
    }
    return out.add(contents(item)).ended();
  }

  private List<Block> contents(Item item) {
    return Blocks.trimmed(page.blocks.contents(item));
  }

  private static Pieces checkbox(Item item) {
    String box =
        switch (item.checkbox()) {
          case NONE -> "";
          case OFF -> "[ ]";
          case PARTIAL -> "[-]";
          case ON -> "[X]";
        };
    return new Pieces().markup(box).prose(box.isEmpty() ? "" : " ");
  }

  private @Nullable List<Piece> term(Item item) {
    List<Inline> tag = item.tag();
    if (tag == null) {
      return null;
    }
    for (Inline object : tag) {
      if (object instanceof Text text && text.value().contains("[[")) {
        page.warn(
            ProblemKind.LIST_TERM,
            item,
            "Org takes the ` :: ` in this link for the end of a term, which breaks the link; remove a space beside it");
      }
    }
    return page.pieces(tag, Voice.BODY);
  }

  /** Markdown can start a list at any number, but not jump within it. */
  private static boolean skipsNumbers(PlainList list) {
    for (int i = 1; i < list.children().size(); i++) {
      if (list.children().get(i).counter() >= 0) {
        return true;
      }
    }
    return false;
  }

  private List<Block> asHtml(PlainList list) {
    Attributes attributes = Attributes.html(list);
    String classes =
        Strings.trim("org-ol " + Objects.requireNonNullElse(attributes.text("class"), ""));
    Blocks out =
        new Blocks()
            .add(Frames.style(list))
            .add(
                new Pieces()
                    .open("ol", attributes.with("class", classes).list(Attribute.Form.TEXT)));
    int blankLines = 0;
    for (Item item : list.children()) {
      out.nextLine().moreLines(blankLines).add(htmlItem(item));
      blankLines = item.postBlank();
    }
    return out.nextLine().add(new Pieces().close("ol")).list();
  }

  /** Markdown within HTML is read only after a blank line. */
  private List<Block> htmlItem(Item item) {
    List<Attribute> value =
        item.counter() < 0
            ? List.of()
            : List.of(new Attribute("value", Integer.toString(item.counter())));
    Pieces lead = HtmlBlocks.checkbox(item);
    List<Piece> term = term(item);
    List<Block> blocks = led(term == null ? lead : lead.add(term).prose(" ::"), item);
    boolean plain = item.children().size() <= 1;
    for (Block block : blocks) {
      plain &=
          block instanceof Block.Spacing
              || (block instanceof Block.Run run && !Pieces.hasMarks(run.pieces()));
    }
    Blocks out = new Blocks().add(new Pieces().open("li", value));
    (plain ? out.adjoining() : out).add(blocks);
    return (plain ? out.adjoining() : out).add(new Pieces().close("li")).list();
  }
}
