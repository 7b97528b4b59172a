package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.TableRow;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.util.Groups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a call or a variable names, and reads tables, lists and examples as values. */
final class NamedData {
  /** An element and the entry that holds it. */
  record Found(Element element, Entry entry) {}

  private final ExpansionContext expansion;
  private final Region region;
  private @Nullable Map<String, List<Found>> included;

  NamedData(ExpansionContext expansion, Region region) {
    this.expansion = expansion;
    this.region = region;
  }

  /**
   * The elements of that name and then the results of that name, the post's own first. Throws a
   * {@code ProblemException} if there are none that the page may use.
   */
  List<Found> named(String name, Position wantedAt) {
    List<Found> found = new ArrayList<>(included().getOrDefault(name, List.of()));
    boolean withheld = false;
    for (Node node : expansion.file.index().named().named(name)) {
      Entry entry = expansion.file.entryAt(node.span().begin());
      if (expansion.library.barring(
              new NoteLibrary.Place(expansion.file, node), NoteLibrary.Route.DATA)
          != null) {
        withheld = true;
      } else if (!entry.isCommented()) {
        found.add(new Found((Element) node, entry));
      }
    }
    if (found.isEmpty()) {
      throw new ProblemException(
          withheld ? ProblemKind.PRIVATE_INCLUDE : ProblemKind.RUN_FAILED,
          wantedAt.locate(),
          withheld
              ? "`" + name + "` is private, so a page cannot use it; move it into a published post"
              : "nothing in this file is named `"
                  + name
                  + "`; give a block, table or list that #+name:, or put a text in double quotes");
    }
    Headline post = region.entry().headline();
    found.sort(
        Comparator.comparing((Found each) -> !name.equals(each.element.affiliated().name()))
            .thenComparing(
                each -> post != null && !post.span().contains(Content.writtenAt(each.element))));
    return found;
  }

  /** Null if the element holds no data. */
  static @Nullable Datum valueOf(Element element) {
    if (element instanceof Table table) {
      return new Datum.Series(table.children().stream().map(NamedData::row).toList());
    } else if (element instanceof PlainList list) {
      return new Datum.Series(list.children().stream().map(NamedData::item).toList());
    } else if (element instanceof CodeBlock block) {
      return new Datum.Atom(Indentation.remove(block.value()), false);
    } else if (element instanceof FixedWidth lines) {
      return Datum.Atom.of(lines.value().strip());
    } else if (element instanceof ExportBlock block) {
      return new Datum.Atom(block.value(), false);
    }
    List<? extends Node> parts = element.children();
    return parts.isEmpty() ? null : new Datum.Atom(text(parts), false);
  }

  private static Datum row(TableRow row) {
    return row.rule()
        ? new Datum.Rule()
        : new Datum.Series(
            row.children().stream()
                .<Datum>map(cell -> Datum.Atom.of(text(cell.children())))
                .toList());
  }

  /** Nested lists are left out. */
  private static Datum item(Item item) {
    return Datum.Atom.of(
        text(item.children().stream().filter(Paragraph.class::isInstance).toList()));
  }

  private static String text(List<? extends Node> nodes) {
    return nodes.stream().map(node -> node.span().text()).collect(Collectors.joining()).strip();
  }

  /** What includes brought into the post. */
  private Map<String, List<Found>> included() {
    if (included == null) {
      Map<String, List<Found>> byName = new HashMap<>();
      region.visit(
          (entry, node) -> {
            if (node instanceof Element element && Content.writtenAt(element) < 0) {
              String name = element.affiliated().nameOrResults();
              if (name != null) {
                Groups.of(byName, name).add(new Found(element, entry));
              }
            }
          });
      included = byName;
    }
    return included;
  }
}
