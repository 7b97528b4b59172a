package dev.oxhugo.cli.report;

import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Quoting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one JSON document, indented, with the version of oxhugo's formats as its first field. */
public final class JsonWriter {
  private static final int VERSION = 1;

  private final Console console;
  private final Printer out;
  private final StringBuilder closers = new StringBuilder();
  private boolean empty = true;

  public JsonWriter(Console console) {
    this.console = console;
    this.out = console.out();
    out.print("{");
    closers.append('}');
    field("version", VERSION);
  }

  /** Opens an object as the next item of an array. */
  public JsonWriter item() {
    next();
    return open("{", '}');
  }

  public JsonWriter object(String name) {
    key(name);
    return open("{", '}');
  }

  public JsonWriter array(String name) {
    key(name);
    return open("[", ']');
  }

  /** Closes the innermost object or array; the last call closes the document. */
  public JsonWriter end() {
    int depth = closers.length() - 1;
    out.print((empty ? "" : "\n" + "  ".repeat(depth)) + closers.charAt(depth));
    out.print(depth == 0 ? "\n" : "");
    closers.setLength(depth);
    empty = false;
    return this;
  }

  public JsonWriter field(String name, @Nullable String value) {
    return raw(name, value == null ? "null" : Quoting.quoted(value));
  }

  public JsonWriter field(String name, int value) {
    return raw(name, Integer.toString(value));
  }

  public JsonWriter field(String name, boolean value) {
    return raw(name, Boolean.toString(value));
  }

  public JsonWriter field(String name, List<String> values) {
    StringBuilder items = new StringBuilder();
    for (String value : values) {
      items.append(items.isEmpty() ? "" : ", ").append(Quoting.quoted(value));
    }
    return raw(name, "[" + items + "]");
  }

  /** The {@code problems} field, which every command's document has. */
  public JsonWriter problems(List<Problem> problems) {
    array("problems");
    for (Problem problem : problems) {
      Location at = problem.location();
      item()
          .field("severity", Reporter.word(problem.severity()))
          .field("code", problem.kind().code())
          .field("file", console.name(at.file()))
          .field("line", at.line())
          .field("column", at.column())
          .field("message", console.withShortPaths(CharacterNames.revealed(problem.message())))
          .end();
    }
    return end();
  }

  private JsonWriter raw(String name, String value) {
    key(name);
    out.print(value);
    return this;
  }

  private JsonWriter open(String opener, char closer) {
    out.print(opener);
    closers.append(closer);
    empty = true;
    return this;
  }

  private void key(String name) {
    next();
    out.print(Quoting.quoted(name) + ": ");
  }

  private void next() {
    out.print((empty ? "\n" : ",\n") + "  ".repeat(closers.length()));
    empty = false;
  }
}
