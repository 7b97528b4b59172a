package dev.oxhugo.cli.console;

import dev.oxhugo.text.DisplayWidth;
import java.util.ArrayList;
import java.util.List;

/** Lines up rows of text. */
public final class Columns {
  /** A longer cell pushes the rest of its row along instead of widening its column. */
  private final int widest;

  private final List<List<String>> rows = new ArrayList<>();

  public Columns(int widest) {
    this.widest = widest;
  }

  public void add(String... cells) {
    List<String> row = new ArrayList<>();
    for (String cell : cells) {
      row.add(TerminalEscaper.line(cell));
    }
    rows.add(row);
  }

  /** One line for each row, without its line end. */
  public List<String> lines() {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        int width = DisplayWidth.of(row.get(column));
        widths[column] = width > widest ? widths[column] : Math.max(widths[column], width);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell)
            .append(" ".repeat(Math.max(0, widths[column] - DisplayWidth.of(cell)) + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** The first row is the head. */
  public void printTo(Printer out) {
    List<String> lines = lines();
    out.println(out.paint(Printer.Style.BOLD, lines.get(0)));
    for (String line : lines.subList(1, lines.size())) {
      out.println(line);
    }
    out.flush();
  }
}
