package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.lisp.LispReader;
import dev.oxhugo.lisp.LispSyntaxException;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads values such as {@code :key "text" :list '(a b) :map '((k . v))} as data. No Lisp is run.
 */
final class LispValues {
  private final Problems problems;

  LispValues(Problems problems) {
    this.problems = problems;
  }

  /** The keys that have a value, in order. */
  List<Value.Field> fields(@Nullable Assignment line) {
    List<Value.Field> fields = new ArrayList<>();
    if (line == null) {
      return fields;
    }
    String straight = QuotedWords.straightened(line.value());
    int from = 0;
    for (HeaderArguments.Argument argument : HeaderArguments.parse(straight).list()) {
      from = straight.indexOf(argument.value(), from);
      String written = line.value().substring(from, from + argument.value().length());
      from += written.length();
      // Curly quotes within unquoted words are part of the text.
      Value value = value(isLisp(argument.value()) ? argument.value() : written, line);
      if (value != null) {
        fields.add(new Value.Field(argument.key(), value));
      }
    }
    return fields;
  }

  /** The words of a list such as {@code one "two words" 3}, over any number of lines. */
  List<String> words(@Nullable Assignment line) {
    return line == null ? new ArrayList<>() : QuotedWords.splitList(line.value());
  }

  private @Nullable Value value(String text, Assignment line) {
    if (text.isEmpty()) {
      return null;
    }
    char first = text.charAt(0);
    if (!isLisp(text) && first == '"' && (text + " :").contains("\\\" :")) {
      throw unreadable(text, "a backslash hides its closing quote; double the backslash", line);
    }
    if (!isLisp(text)) {
      return new Value.Guessed(text);
    }
    try {
      Sexp form = LispReader.readFirst(text);
      if (first == '(' && !(form instanceof Sexp.Symbol)) {
        return call(form, line);
      }
      return data(first == '\'' || first == '`' ? ((Sexp.ProperList) form).items().get(1) : form);
    } catch (LispSyntaxException syntax) {
      throw unreadable(text, syntax.getMessage() + "; put text in double quotes", line);
    }
  }

  private static ProblemException unreadable(String text, String why, Assignment line) {
    return new ProblemException(
        ProblemKind.FRONT_MATTER, line.at().locate(), "cannot read the value " + text + ": " + why);
  }

  private static boolean isLisp(String text) {
    if (text.startsWith("\"")) {
      return QuotedWords.stringEnd(text, 0) == text.length();
    }
    return !text.isEmpty() && (isDecimal(text) || "'`([".indexOf(text.charAt(0)) >= 0);
  }

  private @Nullable Value call(Sexp form, Assignment line) {
    List<Sexp> items = form instanceof Sexp.ProperList list ? list.items() : List.of(form);
    return switch (items.get(0).princ()) {
      case "quote", "identity" -> items.size() == 2 ? data(items.get(1)) : null;
      case "list" ->
          items.size() == 1 ? null : data(new Sexp.ProperList(items.subList(1, items.size())));
      default -> {
        problems.error(
            ProblemKind.FRONT_MATTER,
            line.at().locate(),
            "oxhugo runs no Lisp such as "
                + form.prin1()
                + "; put ' before a list, or double quotes around text");
        yield null;
      }
    };
  }

  private static boolean isDecimal(String text) {
    String number = text.startsWith("-") ? text.substring(1) : text;
    int point = number.indexOf('.');
    if (point < 0) {
      return Strings.isDigits(number) && (number.length() == 1 || !number.startsWith("0"));
    }
    return Strings.isDigits(number.substring(0, point) + number.substring(point + 1));
  }

  private static @Nullable Value data(Sexp form) {
    if (form instanceof Sexp.Symbol symbol) {
      return switch (symbol.name()) {
        case "nil" -> null;
        case "t" -> Value.of(true);
        default -> new Value.Guessed(symbol.name());
      };
    }
    if (form instanceof Sexp.Str && Scalars.changesAsNumber(form.princ())) {
      return new Value.Prose(form.princ());
    }
    if (form instanceof Sexp.Int || form instanceof Sexp.Real) {
      return new Value.Bare(form.prin1());
    }
    if (form instanceof Sexp.Vector vector) {
      return items(vector.items());
    }
    if (!(form instanceof Sexp.ProperList list)) {
      return new Value.Guessed(form.princ());
    }
    List<Value.Field> fields =
        isPropertyList(list.items()) ? properties(list.items()) : pairs(list.items());
    return fields != null ? new Value.Table(fields) : items(list.items());
  }

  private static Value items(List<Sexp> forms) {
    List<Value> values = new ArrayList<>();
    for (Sexp form : forms) {
      Value value = data(form);
      values.add(value != null ? value : Value.of(false));
    }
    return new Value.Items(values);
  }

  private static boolean isPropertyList(List<Sexp> items) {
    for (int i = 0; i < items.size(); i += 2) {
      if (!(items.get(i) instanceof Sexp.Symbol key && key.name().startsWith(":"))) {
        return false;
      }
    }
    return items.size() % 2 == 0;
  }

  private static List<Value.Field> properties(List<Sexp> items) {
    List<Value.Field> fields = new ArrayList<>();
    for (int i = 0; i < items.size(); i += 2) {
      add(fields, items.get(i).princ().substring(1), items.get(i + 1));
    }
    return fields;
  }

  /** The fields of an association list, or null if the items are not one. */
  private static @Nullable List<Value.Field> pairs(List<Sexp> items) {
    List<Value.Field> fields = new ArrayList<>();
    for (Sexp item : items) {
      List<Sexp> cells = cellsOfPair(item);
      if (cells.isEmpty()
          || !(cells.get(0) instanceof Sexp.Symbol || cells.get(0) instanceof Sexp.Str)) {
        return null;
      }
      Sexp rest =
          cells.size() == 1 ? Sexp.Symbol.NIL : new Sexp.ProperList(cells.subList(1, cells.size()));
      String key = cells.get(0).princ();
      add(
          fields,
          key.startsWith(":") ? key.substring(1) : key,
          item instanceof Sexp.DottedList pair ? pair.tail() : rest);
    }
    return fields;
  }

  private static List<Sexp> cellsOfPair(Sexp item) {
    if (item instanceof Sexp.DottedList pair) {
      return pair.items();
    }
    return item instanceof Sexp.ProperList list && !isPropertyList(list.items())
        ? list.items()
        : List.of();
  }

  private static void add(List<Value.Field> fields, String key, Sexp form) {
    Value value = data(form);
    if (form instanceof Sexp.Symbol && value instanceof Value.Guessed word) {
      value =
          new Value.Guessed(
              word.text(), !word.text().equals("true") && !word.text().equals("false"));
    }
    fields.add(new Value.Field(key, value != null ? value : new Value.Unset()));
  }
}
