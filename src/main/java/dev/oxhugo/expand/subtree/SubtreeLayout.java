package dev.oxhugo.expand.subtree;

import dev.oxhugo.expand.TableShape;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExampleBlock;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.TreeRewriter;
import dev.oxhugo.report.Position;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * ox-hugo has Org write a file out afresh before it exports subtrees from it. That tidies lists and
 * tables, and the pages show it. This makes those of its changes that take nothing from the reader.
 */
public final class SubtreeLayout extends TreeRewriter {

  private static final int INDENTATION_UNDER_TAG = 5;

  /** Org leaves the line feed before the next heading out of a subtree. */
  private final int lastLineFeed;

  /** The indentation that the enclosing items give to their contents. */
  private int indentation;

  public SubtreeLayout(Span subtree) {
    this.lastLineFeed = subtree.end() < subtree.source().text().length() ? subtree.end() - 1 : -1;
  }

  @Override
  public List<Element> elements(List<Element> elements) {
    return super.elements(ListJoins.apply(elements));
  }

  @Override
  protected @Nullable Element element(Element element) {
    if (element instanceof Paragraph paragraph) {
      return indentation > 0 && isWritten(element) ? super.element(cut(paragraph)) : cut(paragraph);
    }
    if (element instanceof PlainList list) {
      return isWritten(list) ? list(list) : list;
    }
    if (element instanceof SrcBlock block && isWritten(block)) {
      return new SrcBlock(
          block.span(),
          block.affiliated(),
          block.language(),
          block.switches(),
          block.parameters(),
          code(block));
    }
    if (element instanceof ExampleBlock block && isWritten(block)) {
      return new ExampleBlock(block.span(), block.affiliated(), block.switches(), code(block));
    }
    if (element instanceof Table table) {
      return isWritten(table) ? TableShape.padded(table) : table;
    }
    return super.element(element);
  }

  @Override
  protected void object(Inline object, List<Inline> out) {
    if (object instanceof Literal literal && literal.value().indexOf('\n') >= 0) {
      out.add(
          new Literal(
              literal.span(),
              literal.postBlank(),
              literal.kind(),
              indentBelowFirstLine(literal.value())));
    } else if (object instanceof LatexFragment math && math.value().indexOf('\n') >= 0) {
      out.add(new LatexFragment(math.span(), math.postBlank(), indentBelowFirstLine(math.value())));
    } else if (object instanceof ExportSnippet snippet && snippet.value().indexOf('\n') >= 0) {
      out.add(
          new ExportSnippet(
              snippet.span(),
              snippet.postBlank(),
              snippet.backend(),
              indentBelowFirstLine(snippet.value())));
    } else {
      super.object(object, out);
    }
  }

  private Paragraph cut(Paragraph paragraph) {
    List<Inline> objects = paragraph.children();
    Inline last = objects.get(objects.size() - 1);
    Position end = SplicedSource.written(last.span().source(), last.span().end() - 1);
    if (end == null || end.offset() != lastLineFeed || !(last instanceof Text text)) {
      return paragraph;
    }
    List<Inline> shorter = new ArrayList<>(objects.subList(0, objects.size() - 1));
    if (text.value().length() > 1 || shorter.isEmpty()) {
      shorter.add(new Text(text.span(), text.value().substring(0, text.value().length() - 1)));
    }
    return new Paragraph(paragraph.span(), paragraph.affiliated(), shorter);
  }

  /** Included text comes in after the rewriting, and stays as it is. */
  static boolean isWritten(Element element) {
    Span span = element.span();
    return SplicedSource.written(span.source(), Math.max(span.begin(), element.affiliated().end()))
        != null;
  }

  /** With the space after it. */
  static int bulletWidth(PlainList.Type type, int number) {
    return type == PlainList.Type.ORDERED ? Integer.toString(number).length() + 2 : 2;
  }

  private PlainList list(PlainList list) {
    List<Item> items = new ArrayList<>(list.children().size());
    int outer = indentation;
    int number = 0;
    for (Item written : list.children()) {
      Item item = list.type() == PlainList.Type.ORDERED ? withoutTag(written) : written;
      number = item.counter() >= 0 ? item.counter() : number + 1;
      List<Element> children = contents(item, outer, bulletWidth(list.type(), number));
      items.add(
          item.withChildren(children)
              .withPostBlank(item.postBlank() + (children.isEmpty() ? 1 : 0)));
    }
    indentation = outer;
    return new PlainList(list.span(), list.affiliated(), list.type(), items);
  }

  /** A term indents its text further, but only down to the first list inside. */
  private List<Element> contents(Item item, int outer, int bulletWidth) {
    indentation = outer + (item.tag() != null ? INDENTATION_UNDER_TAG : bulletWidth);
    List<Element> children = new ArrayList<>(item.children().size());
    for (Element child : ListJoins.apply(item.children())) {
      indentation = child instanceof PlainList ? outer + bulletWidth : indentation;
      children.add(Objects.requireNonNull(element(child)));
    }
    return children;
  }

  /** Once its bullet has become a number, an item's term is ordinary text. */
  private static Item withoutTag(Item item) {
    if (item.tag() == null) {
      return item;
    }
    List<Element> children = new ArrayList<>(item.children());
    List<Inline> line = new ArrayList<>(item.tag());
    if (item.startsOnBulletLine()
        && !children.isEmpty()
        && children.get(0) instanceof Paragraph first) {
      line.add(new Text(item.span(), " :: "));
      line.addAll(first.children());
      children.remove(0);
      children.add(0, new Paragraph(first.span(), Affiliated.NONE, line));
    } else {
      line.add(new Text(item.span(), " ::\n"));
      children.add(0, new Paragraph(item.span(), Affiliated.NONE, line));
    }
    return new Item(
        item.span(),
        item.bullet(),
        item.counter(),
        item.checkbox(),
        null,
        true,
        item.postBlank(),
        children);
  }

  /** Code loses its blank last lines. */
  private static String code(CodeBlock block) {
    String value = block.value();
    return value.isEmpty()
        ? ""
        : value.substring(0, Strings.lineEnd(value, Strings.trimmedEnd(value))) + "\n";
  }

  private String indentBelowFirstLine(String value) {
    int second = value.indexOf('\n') + 1;
    return value.substring(0, second) + indent(value.substring(second), indentation);
  }

  private static String indent(String text, int columns) {
    List<String> lines = Strings.split(text, '\n');
    for (int i = 0; i < lines.size(); i++) {
      if (!Strings.isBlank(lines.get(i))) {
        lines.set(i, " ".repeat(columns) + lines.get(i));
      }
    }
    return String.join("\n", lines);
  }
}
