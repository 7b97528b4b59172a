package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.DynamicBlock;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Objects;

/** Renders plain lists. */
final class ListRenderer {
  /** Of an item's text, unless its bullet is wider. */
  static final int INDENT = 4;

  /** Without this mark, Markdown would run what follows into a list. */
  static final String END = "<!--listend-->";

  private final BlockContext page;

  ListRenderer(BlockContext page) {
    this.page = page;
  }

  /** Whether two lists have only what shows nothing, or the edge of a drawer, between them. */
  static boolean wouldMerge(Element above, String aboveText, Element below, String belowText) {
    return edge(below, true) instanceof PlainList second
        && edge(above, false) instanceof PlainList first
        && first.type() == second.type()
        && !belowText.startsWith("<")
        && !aboveText.startsWith("<", Strings.lineStart(aboveText, Strings.trimmedEnd(aboveText)))
        && first.type() != PlainList.Type.DESCRIPTIVE;
  }

  private static Element edge(Element element, boolean first) {
    List<Element> inner =
        element instanceof Drawer drawer
            ? drawer.children()
            : element instanceof DynamicBlock block ? block.children() : List.of();
    return inner.isEmpty() ? element : edge(inner.get(first ? 0 : inner.size() - 1), first);
  }

  /** Goldmark reads a definition only if its colon is exactly at the margin of what holds it. */
  static boolean holdsDefinitions(Element holder, BlockText contents) {
    if (contents.text().contains("\n: ") || contents.text().contains("  : ")) {
      for (PlainList list : Nodes.collect(holder.children(), PlainList.class)) {
        if (list.type() == PlainList.Type.DESCRIPTIVE) {
          return true;
        }
      }
    }
    return false;
  }

  /** In Markdown, a list that starts at another number than 1 does not. */
  static boolean interruptsParagraph(PlainList list) {
    int start = list.children().get(0).counter();
    return list.type() != PlainList.Type.ORDERED || start < 0 || start == 1 || skipsNumbers(list);
  }

  BlockText list(PlainList list, ElementPlace place) {
    boolean html = list.type() == PlainList.Type.ORDERED && skipsNumbers(list);
    BlockStack out = new BlockStack();
    int number = 0;
    for (Item item : list.children()) {
      number = item.counter() >= 0 ? item.counter() : number + 1;
      out.add(
          BlockStack.Join.APART,
          html ? BlockText.of(htmlItem(item)) : item(item, list, number, place.isIn(Kind.ITEM)),
          item.postBlank());
    }
    BlockText items = out.finish();
    if (html) {
      Attributes attributes = Attributes.html(list);
      String classes =
          Strings.trim("org-ol " + Objects.requireNonNullElse(attributes.get("class"), ""));
      return items.between(
          AttributeWrappers.style(list)
              + "<ol "
              + attributes.with("class", classes).toHtml(false)
              + ">\n",
          "</ol>");
    }
    Kind next = place.after(1);
    BlockText wrapped = AttributeWrappers.wrap(page, list, items);
    return next == Kind.PLAIN_LIST || next == Kind.SRC_BLOCK || next == Kind.EXAMPLE_BLOCK
        ? wrapped.between("", "\n" + END)
        : wrapped;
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

  private String htmlItem(Item item) {
    String text = Strings.trim(page.blocks.contents(item));
    // Markdown within HTML is read only after a blank line.
    boolean markdown =
        text.contains("\\")
            || text.contains("<http")
            || item.children().size() > 1
            || (!isPlain(item) && text.chars().anyMatch(c -> "*_~`[|>-".indexOf(c) >= 0));
    return (item.counter() < 0 ? "<li>" : "<li value=\"" + item.counter() + "\">")
        + (markdown ? "\n\n" + text + "\n\n" : text)
        + "</li>";
  }

  private static boolean isPlain(Item item) {
    return item.children().isEmpty()
        || (item.children().get(0) instanceof Paragraph paragraph
            && paragraph.children().stream().allMatch(Text.class::isInstance));
  }

  private BlockText item(Item item, PlainList list, int number, boolean nested) {
    PlainList.Type type = list.type();
    boolean definition = type == PlainList.Type.DESCRIPTIVE && !nested;
    String bullet = type == PlainList.Type.ORDERED ? number + ". " : "-";
    // The further lines of a lone paragraph need not reach the end of a wide bullet.
    boolean prose = item.children().isEmpty() || item.children().get(0) instanceof Paragraph;
    boolean paragraph = prose && item.children().size() < 2;
    String margin = " ".repeat(paragraph ? INDENT : Math.max(INDENT, bullet.length()));
    String start =
        definition
            ? number > 1 ? "\n" : ""
            : bullet + " ".repeat(Math.max(0, INDENT - bullet.length()));
    String box =
        switch (item.checkbox()) {
          case ON -> "[X] ";
          case PARTIAL -> "[-] ";
          case OFF -> "[ ] ";
          case NONE -> "";
        };
    String lead = box + term(item, type, definition);
    BlockText contents = page.blocks.stack(item.children(), item).trimmed();
    if (definition && item.tag() == null) {
      // With no term there is no item either, so its further blocks stand on their own.

      return (paragraph ? contents.indented("", margin) : contents).between(start + lead, "");
    }
    // Goldmark knows no empty definition, and an empty item only at the end of a longer sublist.
    int last = list.children().size() - 1;
    boolean atEnd = last > 0 && list.children().get(last).span().begin() == item.span().begin();
    if (contents.text().isEmpty() && (definition || (nested && !atEnd && lead.isEmpty()))) {
      return BlockText.of(start + lead + "&nbsp;");
    }
    if (lead.endsWith("\n: ") && holdsDefinitions(item, contents)) {
      lead += "  ";
    }
    boolean ownLine = !prose && !lead.isEmpty() && !definition;
    return contents
        .indented(ownLine ? margin : "", margin)
        .between(start + lead + (ownLine ? "\n\n" : ""), "");
  }

  /** All that goes between an item's checkbox and its text. */
  private String term(Item item, PlainList.Type type, boolean definition) {
    List<Inline> tag = item.tag();
    if (tag == null) {
      return "";
    }
    if (!tag.isEmpty()) {
      warnOfSplitLink(item, tag);
    }
    String term = page.inline().render(tag, null);
    if (type != PlainList.Type.DESCRIPTIVE) {
      return LineStarts.escape(term + " :: ", tag, true);
    }
    if (!definition) {
      // Markdown cannot tell which stars close which beside punctuation.
      boolean ambiguous =
          term.length() > 2
              && ((term.contains("**") && term.startsWith("<"))
                  || (term.startsWith("**") && !Chars.isAlnum(term.charAt(2)))
                  || (term.endsWith("**") && !Chars.isAlnum(term.charAt(term.length() - 3))));
      return ambiguous ? "<strong>" + term + ":</strong> " : "**" + term + ":** ";
    }
    // Code keeps the columns by which it is indented beyond its opening fence.
    Element first = item.children().isEmpty() ? null : item.children().get(0);
    boolean code = first instanceof CodeBlock || first instanceof FixedWidth;
    return LineStarts.escape(term, tag, true) + (code ? "\n:   " : "\n: ");
  }

  private void warnOfSplitLink(Item item, List<Inline> tag) {
    for (Inline object : tag) {
      if (object instanceof Text text && text.value().contains("[[")) {
        page.warn(
            ProblemKind.LIST_TERM,
            item,
            "Org takes the ` :: ` in this link for the end of a term, which breaks the link; remove a space beside it");
      }
    }
  }
}
