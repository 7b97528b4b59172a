package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.TableShape;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.TableCell;
import dev.oxhugo.org.tree.TableRow;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.DisplayWidth;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Renders Org tables as Markdown tables. */
final class TableRenderer {
  private static final Set<String> ROW_MARKS = Set.of("/", "#", "!", "$", "*", "_", "^");
  private static final Set<String> HIDDEN_ROW_MARKS = Set.of("^", "_", "$", "!");
  private static final int NARROWEST_CELL = 4;

  /** Cells are not padded beyond this, so that one huge cell cannot multiply the table's size. */
  private static final int WIDEST_PADDING = 4000;

  private final BlockContext page;

  TableRenderer(BlockContext page) {
    this.page = page;
  }

  String table(Table table) {
    boolean marked = hasMarkColumn(table);
    int skipped = marked ? 1 : 0;
    int columns = Math.max(0, TableShape.columns(table) - skipped);
    char[] alignments = new char[columns];
    int[] widths = new int[columns];
    List<List<String>> rows = new ArrayList<>();
    int rules = 0;
    for (TableRow row : table.children()) {
      List<TableCell> cells =
          row.children().subList(Math.min(skipped, row.children().size()), row.children().size());
      if (row.rule() || cells.isEmpty()) {
        rules++;
      } else if (isSpecial(row, marked)) {
        readAlignments(cells, alignments);
      } else {
        rows.add(cells(cells, widths));
      }
    }
    // ox-hugo pads no cell of a table with a column of marks.
    if (marked) {
      Arrays.fill(widths, 0);
    }
    return framed(
        table, rows.isEmpty() ? "" : grid(rows, widths, alignments, rows.size() + rules == 1));
  }

  private List<String> cells(List<TableCell> cells, int[] widths) {
    List<String> texts = new ArrayList<>(cells.size());
    for (TableCell cell : cells) {
      String text = withPipesEscaped(page.inline().render(cell.children(), null));
      widths[texts.size()] =
          Math.max(
              widths[texts.size()],
              Math.min(WIDEST_PADDING, text.codePointCount(0, text.length())));
      texts.add(text);
    }
    return texts;
  }

  /** Hugo takes shortcodes out before it reads the table, so their pipes stay. */
  private static String withPipesEscaped(String text) {
    if (text.indexOf('|') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    boolean inShortcode = false;
    for (int at = 0; at < text.length(); at++) {
      boolean opens = text.startsWith("{{<", at) || text.startsWith("{{%", at);
      inShortcode =
          (opens && !text.startsWith("/*", at + 3)) || (inShortcode && !text.startsWith("}}", at));
      boolean bare = text.charAt(at) == '|' && !inShortcode && !text.startsWith("\\", at - 1);
      out.append(bare ? "\\" : "").append(text.charAt(at));
    }
    return out.toString();
  }

  /** Markdown wants a header: the first row, or an empty one above a lone row. */
  private static String grid(
      List<List<String>> rows, int[] widths, char[] alignments, boolean lone) {
    // Hugo drops the cells beyond the header's, so the header gets them all.
    rows.get(0).addAll(Collections.nCopies(widths.length - rows.get(0).size(), ""));
    StringBuilder rule = new StringBuilder("|");
    StringBuilder blank = new StringBuilder("|");
    for (int column = 0; column < widths.length; column++) {
      String cell = cell(rows.get(0).get(column), column, widths);
      int length = cell.codePointCount(0, cell.length()) - (column == 0 ? 2 : 1);
      char align = alignments[column];
      rule.append(align == 'l' || align == 'c' ? ':' : '-')
          .append("-".repeat(length - 2))
          .append(align == 'r' || align == 'c' ? ':' : '-')
          .append('|');
      blank.append(" ".repeat(length)).append('|');
    }
    StringBuilder out = new StringBuilder(lone ? blank + "\n" + rule + "\n" : "");
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < rows.get(i).size(); column++) {
        out.append(cell(rows.get(i).get(column), column, widths));
      }
      out.append(lone ? "" : i == 0 ? "\n" + rule + "\n" : "\n");
    }
    return out.toString();
  }

  private static String cell(String text, int column, int[] widths) {
    String cell =
        (column == 0 ? "| " : " ")
            + text
            + " ".repeat(Math.max(0, widths[column] - DisplayWidth.of(text)))
            + " |";
    return cell.length() < NARROWEST_CELL ? " " + cell : cell;
  }

  private String framed(Table table, String grid) {
    if (table.affiliated().end() < 0) {
      return grid;
    }
    boolean captioned = table.affiliated().hasCaption();
    String chosen = Strings.nonBlank(Attributes.html(table).get("class"));
    String classes =
        chosen != null
            ? Html.attribute(chosen)
            : "table-"
                + (captioned ? Integer.toString(page.numbering.ordinal(table)) : "nocaption");
    String css = Attributes.of(table, "css").toCss();
    boolean wrapped = chosen != null || !css.isEmpty();
    String head =
        (css.isEmpty()
                ? ""
                : "<style>." + Strings.words(classes).get(0) + " table { " + css + " }</style>\n\n")
            + (wrapped
                ? "<div class=\"ox-hugo-table "
                    + classes
                    + "\">"
                    + page.markdownInside("div")
                    + "\n"
                : "")
            + (table.affiliated().name() == null
                ? ""
                : AttributeWrappers.anchor(page.numbering.anchorOf(table)) + "\n")
            + (captioned
                ? HtmlRenderer.caption(page, table, "table", page.label("Table")) + "\n"
                : "");
    return head + (head.isEmpty() ? "" : "\n") + grid + (wrapped ? "\n</div>\n" : "");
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
