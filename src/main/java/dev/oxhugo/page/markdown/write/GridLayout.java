package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.DisplayWidth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lays the written cells of a table out in columns. */
final class GridLayout {
  private static final int NARROWEST_CELL = 4;

  /** Cells are not padded beyond this, so that one huge cell cannot multiply the table's size. */
  private static final int WIDEST_PADDING = 4000;

  private final Block.Grid grid;
  private final List<List<String>> rows;
  private final int[] widths;

  GridLayout(Block.Grid grid, List<List<String>> rows) {
    this.grid = grid;
    this.rows = rows;
    this.widths = new int[grid.alignments().length()];
    for (List<String> row : grid.padded() ? rows : List.<List<String>>of()) {
      for (int column = 0; column < row.size(); column++) {
        int width = row.get(column).codePointCount(0, row.get(column).length());
        widths[column] = Math.max(widths[column], Math.min(WIDEST_PADDING, width));
      }
    }
  }

  /** Markdown wants a header, so a table without one gets an empty one. */
  String text() {
    // Hugo drops the cells beyond the header's, so the header gets them all.
    List<String> first = rows.get(0);
    first.addAll(Collections.nCopies(widths.length - first.size(), ""));
    StringBuilder rule = new StringBuilder("|");
    StringBuilder blank = new StringBuilder("|");
    for (int column = 0; column < widths.length; column++) {
      String cell = cell(first.get(column), column);
      int length = cell.codePointCount(0, cell.length()) - (column == 0 ? 2 : 1);
      char align = grid.alignments().charAt(column);
      rule.append(align == 'l' || align == 'c' ? ':' : '-')
          .append("-".repeat(length - 2))
          .append(align == 'r' || align == 'c' ? ':' : '-')
          .append('|');
      blank.append(" ".repeat(length)).append('|');
    }
    List<CharSequence> lines = new ArrayList<>();
    if (!grid.headed()) {
      lines.add(blank);
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(cell(row.get(column), column));
      }
      lines.add(line);
    }
    lines.add(1, rule);
    return String.join("\n", lines);
  }

  private String cell(String text, int column) {
    String cell =
        (column == 0 ? "| " : " ")
            + text
            + " ".repeat(Math.max(0, widths[column] - DisplayWidth.of(text)))
            + " |";
    return cell.length() < NARROWEST_CELL ? " " + cell : cell;
  }
}
