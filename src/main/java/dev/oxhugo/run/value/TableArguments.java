package dev.oxhugo.run.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a table down to what a block asked for. */
public final class TableArguments {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})(?::(-?\\d{1,9}))?");

  private TableArguments() {}

  /**
   * Applies an index such as {@code 1:3,0}. Throws an {@code IllegalArgumentException} if it does
   * not fit the value.
   */
  public static Datum select(Datum value, String index) {
    if (index.isEmpty() || !(value instanceof Datum.Series)) {
      return value;
    }
    String[] dimensions = index.split(",", 2);
    List<Datum> selected = new ArrayList<>();
    for (Datum item : range(value.items(), dimensions[0].strip())) {
      selected.add(dimensions.length == 1 ? item : select(item, dimensions[1]));
    }
    return selected.size() == 1 ? selected.get(0) : new Datum.Series(selected);
  }

  private static List<Datum> range(List<Datum> items, String written) {
    if (written.isEmpty() || written.equals("*")) {
      return items;
    }
    Matcher range = RANGE.matcher(written);
    if (range.matches()) {
      int first = position(range.group(1), items.size());
      int last = range.group(2) == null ? first : position(range.group(2), items.size());
      if (0 <= first && first <= last && last < items.size()) {
        return items.subList(first, last + 1);
      }
    }
    throw new IllegalArgumentException(
        "`" + written + "` is no index into " + items.size() + " items");
  }

  private static int position(String written, int size) {
    int number = Integer.parseInt(written);
    return number < 0 ? size + number : number;
  }

  /** The value without what {@code :colnames}, {@code :rownames} and {@code :hlines} take off. */
  public static Datum trim(Datum value, Map<String, String> arguments) {
    if (!(value instanceof Datum.Series)) {
      return value;
    }
    List<Datum> rows = value.items();
    String colnames = arguments.getOrDefault("colnames", "nil");
    boolean headed = rows.lastIndexOf(new Datum.Rule()) == 1;
    if (!rows.isEmpty() && (colnames.equals("yes") || (headed && !colnames.equals("no")))) {
      rows =
          rows.subList(rows.size() > 1 && rows.get(1) instanceof Datum.Rule ? 2 : 1, rows.size());
    }
    List<Datum> kept = new ArrayList<>();
    for (Datum row : rows) {
      if (row instanceof Datum.Series && "yes".equals(arguments.get("rownames"))) {
        kept.add(new Datum.Series(row.items().stream().skip(1).toList()));
      } else if (!(row instanceof Datum.Rule) || "yes".equals(arguments.get("hlines"))) {
        kept.add(row);
      }
    }
    return new Datum.Series(kept);
  }

  /** The result with a row of column names on top, if they fit. */
  public static Datum withColumnNames(Datum result, List<Datum> names) {
    if (!result.isTable() || result.items().get(0).items().size() != names.size()) {
      return result;
    }
    List<Datum> rows = new ArrayList<>(List.of(new Datum.Series(names), new Datum.Rule()));
    rows.addAll(result.items());
    return new Datum.Series(rows);
  }

  /** The result with the first column of an input table before it, if they have as many rows. */
  public static Datum withRowNames(Datum result, Datum input) {
    if (!result.isTable() || result.items().size() != input.items().size()) {
      return result;
    }
    List<Datum> rows = new ArrayList<>();
    for (Datum row : result.items()) {
      Stream<Datum> name = input.items().get(rows.size()).items().stream().limit(1);
      rows.add(
          row instanceof Datum.Rule
              ? row
              : new Datum.Series(Stream.concat(name, row.items().stream()).toList()));
    }
    return new Datum.Series(rows);
  }
}
