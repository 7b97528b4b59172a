package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.GridTable;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.TableCell;
import dev.oxhugo.org.tree.TableRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses Org tables and recognises table.el tables. */
final class TableParser {
  private final Buffer in;

  /**
   * The end of the last run of lines that failed to be a table.el table, so that it is scanned
   * once.
   */
  private int failedGridEnd;

  TableParser(Buffer in) {
    this.in = in;
  }

  Table orgTable(ElementStart start) {
    List<TableRow> rows = new ArrayList<>();
    int line = start.line();
    while (line < start.limit() && in.at(in.skipBlanks(line)) == '|') {
      TableRow row = row(line);
      rows.add(row);
      line = row.span().end();
    }
    List<String> formulas = new ArrayList<>();
    int end = formulas(line, start.limit(), formulas);
    return new Table(
        start.spanTo(in, end), start.affiliated(), List.copyOf(rows), List.copyOf(formulas));
  }

  /** A table.el table starts and ends with a rule. */
  @Nullable GridTable gridTable(ElementStart start) {
    if (start.line() < failedGridEnd || !Lines.isGridRule(in, start.first())) {
      return null;
    }
    int last = start.line();
    int end = in.nextLine(last);
    while (end < start.limit()
        && (in.at(in.skipBlanks(end)) == '+' || in.at(in.skipBlanks(end)) == '|')) {
      last = end;
      end = in.nextLine(end);
    }
    if (last == start.line() || !Lines.isGridRule(in, in.skipBlanks(last))) {
      failedGridEnd = end;
      return null;
    }
    return new GridTable(
        start.spanTo(in, formulas(end, start.limit(), new ArrayList<>())),
        start.affiliated(),
        in.slice(start.line(), end));
  }

  private int formulas(int from, int limit, List<String> found) {
    int line = from;
    while (line < limit && in.hasWord(in.skipBlanks(line), "#+tblfm: ")) {
      int next = in.nextLine(line);
      found.add(in.trimmed(in.skipBlanks(line) + "#+tblfm:".length(), next));
      line = next;
    }
    return line;
  }

  private TableRow row(int line) {
    int bar = in.skipBlanks(line);
    Span span = in.span(line, in.nextLine(bar));
    if (in.at(bar + 1) == '-') {
      return new TableRow(span, true, List.of());
    }
    int end = in.backOverWhitespace(span.end(), bar);
    List<TableCell> cells = new ArrayList<>();
    for (int at = bar + 1; at < end; ) {
      int close = in.find('|', at, end);
      int cellEnd = close < 0 ? end : close + 1;
      int text = in.skipBlanks(at, end);
      int textEnd = in.backOverWhitespace(close < 0 ? end : close, text);
      cells.add(
          new TableCell(
              in.span(at, cellEnd), ObjectParser.parse(in, text, textEnd, Restriction.CELL)));
      at = cellEnd;
    }
    return new TableRow(span, false, List.copyOf(cells));
  }
}
