package dev.oxhugo.run.value;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a program's output as Org does: as cells between tabs, else commas, else blanks. */
public final class PrintedTable {
  private static final Pattern COMMA_CELL =
      Pattern.compile("\\G(?:^|,) *+(?:\"((?:[^\"]++|\"\")*+)\" *+(?=,|$)|([^,]*+))");

  private PrintedTable() {}

  /** A single line that has no tab or comma stays whole. */
  public static Datum read(String output) {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    boolean tabs = lines.stream().allMatch(line -> line.contains("\t"));
    boolean commas = lines.stream().allMatch(line -> line.contains(","));
    if (lines.isEmpty() || (lines.size() == 1 && !tabs && !commas)) {
      return Datum.Atom.of(output.strip());
    }
    List<Datum> rows = new ArrayList<>();
    for (String line : lines) {
      List<String> cells;
      if (tabs) {
        cells = Strings.split(line, '\t');
      } else {
        cells = commas ? commaCells(line) : Strings.words(line);
      }
      rows.add(
          new Datum.Series(
              cells.stream().<Datum>map(cell -> Datum.Atom.of(cell.strip())).toList()));
    }
    return new Datum.Series(rows);
  }

  private static List<String> commaCells(String line) {
    // The blank gives an empty first cell something to match.
    return COMMA_CELL
        .matcher(" " + line)
        .results()
        .map(cell -> cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2))
        .toList();
  }
}
