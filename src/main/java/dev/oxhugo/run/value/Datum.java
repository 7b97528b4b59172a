package dev.oxhugo.run.value;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A value in Babel. A table is a series of series and rules. */
public sealed interface Datum {
  /** A text, or a number as it was written. */
  record Atom(String text, boolean number) implements Datum {
    /** With leading zeros it is a code, not a number. */
    private static final Pattern NUMBER =
        Pattern.compile("[-+]?((0|[1-9]\\d*+)(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

    /** A number if it looks like one. */
    public static Atom of(String text) {
      return new Atom(text, NUMBER.matcher(text).matches());
    }
  }

  /** A list, or a row. */
  record Series(List<Datum> items) implements Datum {}

  /** A table's horizontal line. */
  record Rule() implements Datum {}

  /** Those of a series; anything else is its own only item. */
  default List<Datum> items() {
    return List.of(this);
  }

  default boolean isTable() {
    return items().stream().anyMatch(Series.class::isInstance);
  }

  /** As plain text, with a line for each item and a separator between the cells of a row. */
  default String lines(String separator) {
    return items().stream().map(row -> row.joined(separator)).collect(Collectors.joining("\n"));
  }

  default String joined(String separator) {
    if (this instanceof Series) {
      return items().stream()
          .map(item -> item.joined(separator))
          .collect(Collectors.joining(separator));
    }
    return this instanceof Atom atom ? atom.text() : "hline";
  }
}
