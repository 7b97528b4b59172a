package dev.oxhugo.run;

import dev.oxhugo.run.value.Datum;
import dev.oxhugo.run.value.PrintedTable;
import dev.oxhugo.run.value.PythonLiteral;
import java.util.ArrayList;
import java.util.List;

/** The words of {@code :results}. Each of their four classes has one word, or is empty. */
public record ResultOptions(String collection, String type, String format, String handling) {
  private static final List<List<String>> CLASSES =
      List.of(
          List.of("output", "value"),
          List.of("file", "list", "scalar", "table", "vector", "verbatim"),
          List.of("code", "drawer", "graphics", "html", "latex", "link", "org", "pp", "raw"),
          List.of("append", "discard", "none", "prepend", "replace", "silent"));

  /** Of the words of one class, the last counts. */
  public static ResultOptions of(List<String> words) {
    List<String> chosen = new ArrayList<>();
    for (List<String> choices : CLASSES) {
      chosen.add(words.stream().filter(choices::contains).reduce("", (earlier, later) -> later));
    }
    return new ResultOptions(chosen.get(0), chosen.get(1), chosen.get(2), chosen.get(3));
  }

  public static boolean knows(String word) {
    return CLASSES.stream().anyMatch(choices -> choices.contains(word));
  }

  /** Whether the block runs for its effects alone. */
  public boolean isSilent() {
    return handling.equals("silent") || handling.equals("none") || handling.equals("discard");
  }

  public boolean isTable() {
    return type.equals("table") || type.equals("vector");
  }

  /** What a script's result stands for. */
  public Datum read(JobScript script, String text) {
    boolean structured =
        isTable()
            || (type.equals("list") && !collection.equals("output"))
            || (type.isEmpty() && format.isEmpty() && !collection.equals("output"));
    if (!structured) {
      return new Datum.Atom(text, false);
    }
    Datum literal = script.language().equals("python") ? PythonLiteral.read(text) : null;
    return literal != null
            && (literal instanceof Datum.Series || script.capture() == JobScript.Capture.VALUE)
        ? literal
        : PrintedTable.read(text);
  }
}
