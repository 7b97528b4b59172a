package dev.oxhugo.expand.babel;

import dev.oxhugo.run.Result;
import dev.oxhugo.run.ResultOptions;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.text.CommaEscapes;
import dev.oxhugo.text.DisplayWidth;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a result as the Org text that Babel would insert. */
final class ResultMarkup {
  /** From so many lines on, Org writes an example block rather than lines with a colon. */
  private static final int LINES_FOR_BLOCK = 10;

  private final PlannedBlock block;
  private final ResultOptions options;
  private final Result result;

  ResultMarkup(PlannedBlock block, Result result) {
    this.block = block;
    this.options = block.arguments().results();
    this.result = result;
  }

  /** Whole lines; none if the result is empty. */
  String lines() {
    String link = link();
    Datum value = block.value(result);
    String structure = link != null ? link + "\n" : structure(value);
    String text = structure != null ? structure : terminated(value.joined(" "));
    if (text.isBlank()) {
      return "";
    }
    String wrapper = wrapper();
    if (wrapper != null) {
      String kind = Strings.words(wrapper).get(0);
      boolean literal = List.of("example", "export", "src").contains(Strings.lower(kind));
      // The inner block must show its code, whatever the post's header arguments say.
      String exports =
          kind.equalsIgnoreCase("src") && !kind.equals(wrapper) ? " :exports code :noweb no" : "";
      return "#+begin_"
          + wrapper
          + exports
          + "\n"
          + (literal ? CommaEscapes.add(text) : text)
          + "#+end_"
          + kind
          + "\n";
    } else if (options.format().equals("drawer")) {
      // A heading would break the drawer, which the page does not show anyway.
      return text.startsWith("*") || text.contains("\n*") ? text : ":results:\n" + text + ":end:\n";
    } else if (structure != null || options.format().equals("raw")) {
      return text;
    }
    return text.lines().count() < LINES_FOR_BLOCK
        ? Indentation.prefixLines(text, ": ")
        : "#+begin_example\n" + CommaEscapes.add(text) + "#+end_example\n";
  }

  /** Throws a {@code ProblemException} if the result does not fit into a line. */
  String inline() {
    String link = link();
    String text = result.text().strip();
    if (link != null || text.isEmpty()) {
      return link != null ? link : "";
    }
    if (text.contains("\n")) {
      throw block
          .arguments()
          .refusal("the result of inline code must be one line; use a block for this");
    }
    return switch (options.format()) {
      case "raw", "drawer" -> text;
      case "html", "latex" -> "@@" + options.format() + ":" + text + "@@";
      default ->
          text.matches(".*=[-\\s.,;:!?'\")}\\[\\\\].*") ? "~" + text + "~" : "=" + text + "=";
    };
  }

  private @Nullable String wrapper() {
    if (block.arguments().written().get("wrap") != null) {
      String wrap = Strings.collapse(block.arguments().text("wrap"));
      if (!wrap.equals("no") && !wrap.equals("nil")) {
        return wrap.isEmpty() ? "results" : wrap;
      }
    }
    return switch (options.format()) {
      case "code" -> "src " + block.job().script().language();
      case "org" -> "src org";
      case "html", "latex" -> "export " + options.format();
      default -> null;
    };
  }

  private @Nullable String link() {
    String file = block.linkedFile(result);
    if (file == null) {
      return null;
    }
    String written = block.arguments().written().get("file-desc");
    String description = "";
    if (written != null && !written.equals("[]")) {
      description = written.isEmpty() ? file : written;
    }
    return "[[file:"
        + file.replaceAll("[\\[\\]]", "\\\\$0")
        + (description.isEmpty() ? "" : "][" + description)
        + "]]";
  }

  /** Null if the value is to be shown as text. */
  private @Nullable String structure(Datum value) {
    if (options.type().equals("list")) {
      List<Datum> items =
          value instanceof Datum.Atom atom
              ? atom.text()
                  .lines()
                  .filter(line -> !line.isBlank())
                  .<Datum>map(Datum.Atom::of)
                  .toList()
              : value.items();
      return items.stream()
          .filter(item -> !(item instanceof Datum.Rule))
          .map(item -> "- " + item.joined("\n").strip().replace("\n", "\n  ") + "\n")
          .collect(Collectors.joining());
    }
    if (value instanceof Datum.Series || options.isTable()) {
      return table(value.isTable() ? value.items() : List.of(value));
    }
    return null;
  }

  private static String table(List<Datum> rows) {
    List<List<String>> cells = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    for (Datum row : rows) {
      cells.add(
          row instanceof Datum.Rule
              ? List.of()
              : row.items().stream()
                  .map(cell -> Strings.collapse(cell.joined(" ")).replace("|", "\\vert{}"))
                  .toList());
      List<String> texts = cells.get(cells.size() - 1);
      for (int column = 0; column < texts.size(); column++) {
        if (column == widths.size()) {
          widths.add(0);
        }
        widths.set(column, Math.max(widths.get(column), DisplayWidth.of(texts.get(column))));
      }
    }
    StringBuilder out = new StringBuilder();
    for (int row = 0; row < rows.size() && widths.stream().anyMatch(width -> width > 0); row++) {
      boolean rule = rows.get(row) instanceof Datum.Rule;
      StringJoiner line = new StringJoiner(rule ? "+" : "|", "|", "|\n");
      for (int column = 0; column < widths.size(); column++) {
        String text = column < cells.get(row).size() ? cells.get(row).get(column) : "";
        int room = widths.get(column) - DisplayWidth.of(text);
        line.add(rule ? "-".repeat(room + 2) : " " + text + " ".repeat(room + 1));
      }
      out.append(line);
    }
    return out.toString();
  }

  private static String terminated(String text) {
    return text.endsWith("\n") ? text : text + "\n";
  }
}
