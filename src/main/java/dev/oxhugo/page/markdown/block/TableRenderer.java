package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.TableShape;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.TableCell;
import dev.oxhugo.org.tree.TableRow;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders Org tables as Markdown tables. */
final class TableRenderer {
  private static final Set<String> ROW_MARKS = Set.of("/", "#", "!", "$", "*", "_", "^");
  private static final Set<String> HIDDEN_ROW_MARKS = Set.of("^", "_", "$", "!");
  private final BlockContext page;

  TableRenderer(BlockContext page) {
    this.page = page;
  }

  List<Block> table(Table table) {
    String classes = classes(table);
    Blocks out = new Blocks().add(Frames.style(table, classes, " table"));
    if (classes != null) {
      List<Attribute> attributes = List.of(new Attribute("class", "ox-hugo-table " + classes));
      out.add(Frames.opening(page, "div", attributes)).nextLine();
    }
    if (table.affiliated().name() != null) {
      out.add(new Pieces().anchor("a", Anchors.ofNamed(table))).nextLine();
    }
    out.add(Frames.caption(page, table, "table", page.label("Table")));
    // The writer parts the table from these lines, as it must.
    Block.Grid grid = grid(table);
    if (grid.rows().isEmpty()) {
      return classes == null ? out.ended() : out.add(new Pieces().close("div")).list();
    }
    out.add(grid);
    if (classes != null) {
      (grid.headed() ? out : out.nextLine()).add(new Pieces().close("div"));
    }
    return out.list();
  }

  /** A table that has a style and no class gets one, for the style to select. */
  private @Nullable String classes(Table table) {
    String given = Strings.nonBlank(Attributes.html(table).text("class"));
    if (given != null || Attributes.of(table, "css").size() == 0) {
      return given;
    }
    return "table-"
        + (table.affiliated().hasCaption() ? page.numbering.ordinal(table) : "nocaption");
  }

  private Block.Grid grid(Table table) {
    boolean marked = hasMarkColumn(table);
    int skipped = marked ? 1 : 0;
    char[] alignments = new char[Math.max(0, TableShape.columns(table) - skipped)];
    List<List<List<Piece>>> rows = new ArrayList<>();
    int rules = 0;
    for (TableRow row : table.children()) {
      List<TableCell> cells =
          row.children().subList(Math.min(skipped, row.children().size()), row.children().size());
      if (row.rule() || cells.isEmpty()) {
        rules++;
      } else if (isSpecial(row, marked)) {
        readAlignments(cells, alignments);
      } else {
        List<List<Piece>> texts = new ArrayList<>();
        for (TableCell cell : cells) {
          texts.add(page.pieces(cell.children(), Voice.BODY));
        }
        rows.add(texts);
      }
    }
    // ox-hugo pads no cell of a table with a column of marks.
    return new Block.Grid(rows, new String(alignments), rows.size() + rules > 1, !marked);
  }

  /** Whether the first column holds only the marks of Org's spreadsheet. */
  private static boolean hasMarkColumn(Table table) {
    boolean marked = false;
    for (TableRow row : table.children()) {
      if (!row.children().isEmpty() && !row.children().get(0).children().isEmpty()) {
        if (!ROW_MARKS.contains(plain(row.children().get(0)))) {
          return false;
        }
        marked = true;
      }
    }
    return marked;
  }

  private static boolean isSpecial(TableRow row, boolean marked) {
    String first = plain(row.children().get(0));
    if (first.equals("/") || (marked && HIDDEN_ROW_MARKS.contains(first))) {
      return true;
    }
    boolean cookies = false;
    for (TableCell cell : row.children()) {
      if (!cell.children().isEmpty() && !isCookie(plain(cell))) {
        return false;
      }
      cookies |= !cell.children().isEmpty();
    }
    return cookies;
  }

  private static void readAlignments(List<TableCell> cells, char[] alignments) {
    for (int column = 0; column < cells.size(); column++) {
      String text = plain(cells.get(column));
      if (isCookie(text) && Chars.isAsciiLetter(text.charAt(1))) {
        alignments[column] = text.charAt(1);
      }
    }
  }

  /** Such as {@code <r>}, {@code <10>} or {@code <c5>}. */
  private static boolean isCookie(String text) {
    return text.startsWith("<") && text.matches("<[lrc]?[0-9]*>");
  }

  private static String plain(TableCell cell) {
    return cell.children().size() == 1 && cell.children().get(0) instanceof Text text
        ? text.value()
        : "";
  }
}
