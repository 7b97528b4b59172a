package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.TableCell;
import dev.oxhugo.org.tree.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The shape of Org tables. */
public final class TableShape {
  /**
   * Bounds the cells that padding may add, since one long row would otherwise multiply the rest.
   */
  private static final int MOST_PADDING = 1_000_000;

  private TableShape() {}

  public static int columns(Table table) {
    int columns = 0;
    for (TableRow row : table.children()) {
      columns = Math.max(columns, row.children().size());
    }
    return columns;
  }

  /** The table with empty cells at the end of its short rows. */
  public static Table padded(Table table) {
    int columns = columns(table);
    int added = 0;
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row : table.children()) {
      int missing = row.rule() ? 0 : columns - row.children().size();
      added += missing;
      if (missing == 0 || added > MOST_PADDING) {
        rows.add(row);
      } else {
        List<TableCell> cells = new ArrayList<>(row.children());
        cells.addAll(Collections.nCopies(missing, new TableCell(row.span(), List.of())));
        rows.add(new TableRow(row.span(), false, cells));
      }
    }
    return new Table(table.span(), table.affiliated(), rows, table.formulas());
  }
}
