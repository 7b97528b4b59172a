package dev.oxhugo.org.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a changed copy of a tree and shares what stays the same. Subclasses override {@link
 * #element} and {@link #object}, and call the inherited method to go inside a node.
 */
public abstract class TreeRewriter {
  @SuppressWarnings("ReferenceEquality")
  public List<Element> elements(List<Element> elements) {
    List<Element> out = null;
    for (int i = 0, size = elements.size(); i < size; i++) {
      Element element = elements.get(i);
      Element rewritten = element(element);
      if (out == null && rewritten != element) {
        out = new ArrayList<>(elements.subList(0, i));
      }
      if (out != null && rewritten != null) {
        out.add(rewritten);
      }
    }
    return out == null ? elements : out;
  }

  public List<Inline> objects(List<Inline> objects) {
    if (objects.isEmpty() || (objects.size() == 1 && objects.get(0) instanceof Text)) {
      return objects;
    }
    List<Inline> out = new ArrayList<>(objects.size());
    for (int i = 0; i < objects.size(); i++) {
      object(objects.get(i), out);
    }
    return same(objects, out) ? objects : out;
  }

  /** Adds what replaces an object: nothing, itself, or several. */
  @SuppressWarnings("ReferenceEquality")
  protected void object(Inline object, List<Inline> out) {
    if (object instanceof InlineContainer container) {
      List<Inline> children = objects(container.children());
      out.add(children == container.children() ? container : container.withChildren(children));
    } else {
      out.add(object);
    }
  }

  /** What replaces an element, or null to drop it. */
  @SuppressWarnings("ReferenceEquality")
  protected @Nullable Element element(Element element) {
    if (element instanceof Paragraph paragraph) {
      List<Inline> children = objects(paragraph.children());
      Affiliated affiliated = captions(paragraph.affiliated());
      return children == paragraph.children() && affiliated == paragraph.affiliated()
          ? paragraph
          : new Paragraph(paragraph.span(), affiliated, children);
    }
    if (element instanceof Container container) {
      List<Element> children = elements(container.children());
      return label(children == container.children() ? container : container.withChildren(children));
    }
    if (element instanceof Headline headline) {
      return headline(headline);
    }
    if (element instanceof PlainList list) {
      return new PlainList(
          list.span(), list.affiliated(), list.type(), each(list.children(), Item.class));
    }
    if (element instanceof Table table) {
      return new Table(
          table.span(),
          captions(table.affiliated()),
          each(table.children(), TableRow.class),
          table.formulas());
    }
    if (element instanceof TableRow row) {
      List<TableCell> cells = new ArrayList<>(row.children().size());
      for (TableCell cell : row.children()) {
        cells.add(cell.withChildren(objects(cell.children())));
      }
      return new TableRow(row.span(), row.rule(), cells);
    }
    if (element instanceof VerseBlock verse) {
      return new VerseBlock(verse.span(), verse.affiliated(), objects(verse.children()));
    }
    if (element instanceof SrcBlock block && block.affiliated().hasCaption()) {
      return new SrcBlock(
          block.span(),
          captions(block.affiliated()),
          block.language(),
          block.switches(),
          block.parameters(),
          block.value());
    }
    if (element instanceof ExampleBlock block && block.affiliated().hasCaption()) {
      return new ExampleBlock(
          block.span(), captions(block.affiliated()), block.switches(), block.value());
    }
    return element;
  }

  private Headline headline(Headline headline) {
    Heading heading = headline.heading().withTitle(objects(headline.heading().title()));
    Section section = headline.section();
    Element rewritten = section == null ? null : element(section);
    return new Headline(
        headline.span(),
        heading,
        headline.bodyBegin(),
        rewritten instanceof Section kept ? kept : null,
        each(headline.headlines(), Headline.class));
  }

  private Container label(Container container) {
    if (container instanceof Item item && item.tag() != null) {
      return item.withTag(objects(item.tag()));
    }
    if (container instanceof InlineTask task) {
      return new InlineTask(
          task.span(), task.heading().withTitle(objects(task.heading().title())), task.children());
    }
    return container;
  }

  private Affiliated captions(Affiliated affiliated) {
    if (!affiliated.hasCaption()) {
      return affiliated;
    }
    List<Affiliated.Caption> captions = new ArrayList<>();
    for (Affiliated.Caption caption : affiliated.captions()) {
      captions.add(new Affiliated.Caption(objects(caption.full()), objects(caption.brief())));
    }
    return affiliated.withCaptions(captions);
  }

  private <T extends Element> List<T> each(List<T> elements, Class<T> type) {
    List<T> out = new ArrayList<>(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Element rewritten = element(elements.get(i));
      if (rewritten != null) {
        out.add(type.cast(rewritten));
      }
    }
    return out;
  }

  private static boolean same(List<? extends Node> before, List<? extends Node> after) {
    boolean same = before.size() == after.size();
    for (int i = 0; same && i < before.size(); i++) {
      same = before.get(i) == after.get(i);
    }
    return same;
  }
}
