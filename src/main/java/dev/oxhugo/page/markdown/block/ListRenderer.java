package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Strings;
import java.util.Objects;

/** Renders plain lists. */
final class ListRenderer {
  private static final String INDENT = "    ";

  private final BlockContext page;

  ListRenderer(BlockContext page) {
    this.page = page;
  }

  BlockText list(PlainList list, ElementPlace place) {
    boolean html = list.type() == PlainList.Type.ORDERED && skipsNumbers(list);
    BlockStack out = new BlockStack();
    int number = 0;
    for (Item item : list.children()) {
      number = item.counter() >= 0 ? item.counter() : number + 1;
      out.add(
          BlockStack.Join.APART,
          html
              ? BlockText.of(htmlItem(item))
              : item(item, list.type(), number, place.isIn(Kind.ITEM)),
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
    // Without a mark, Markdown would run what follows into the list.
    Kind next = place.after(1);
    return AttributeWrappers.wrap(page, list, items)
        .between(
            "",
            next == Kind.PLAIN_LIST || next == Kind.SRC_BLOCK || next == Kind.EXAMPLE_BLOCK
                ? "\n<!--listend-->"
                : "");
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
    return (item.counter() < 0 ? "<li>" : "<li value=\"" + item.counter() + "\">")
        + Strings.trim(page.blocks.contents(item))
        + "</li>";
  }

  private BlockText item(Item item, PlainList.Type type, int number, boolean nested) {
    boolean definition = type == PlainList.Type.DESCRIPTIVE && !nested;
    String bullet = type == PlainList.Type.ORDERED ? number + ". " : "-";
    String start =
        definition
            ? number > 1 ? "\n" : ""
            : bullet + " ".repeat(Math.max(0, INDENT.length() - bullet.length()));
    String box =
        switch (item.checkbox()) {
          case ON -> "[X] ";
          case PARTIAL -> "[-] ";
          case OFF -> "[ ] ";
          case NONE -> "";
        };
    String term = item.tag() == null ? "" : page.inline().render(item.tag(), null);
    if (item.tag() != null && type != PlainList.Type.DESCRIPTIVE) {
      page.warn(
          ProblemKind.LIST_TERM,
          item,
          "the text before `::` is left out, as the list's first item has no such term; give it one, or remove the `::`");
      term = "";
    } else if (item.tag() != null) {
      term = definition ? term + "\n: " : "**" + term + ":** ";
    }
    return page.blocks
        .stack(item.children(), item)
        .trimmed()
        .indented("", INDENT)
        .between(start + box + term, "");
  }
}
