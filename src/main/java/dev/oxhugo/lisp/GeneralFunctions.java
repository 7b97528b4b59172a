package dev.oxhugo.lisp;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The predicates, lists, arithmetic, time and export tests that macros may use. */
final class GeneralFunctions {
  /** The back-end, then those that it derives from. */
  static final List<String> BACKENDS = List.of("hugo", "blackfriday", "md", "html");

  static final Set<String> NAMES =
      Set.of(
          "not",
          "null",
          "eq",
          "eql",
          "equal",
          "stringp",
          "numberp",
          "zerop",
          "identity",
          "list",
          "car",
          "cdr",
          "cadr",
          "nth",
          "member",
          "memq",
          "assoc",
          "assq",
          "length",
          "+",
          "-",
          "*",
          "/",
          "%",
          "mod",
          "1+",
          "1-",
          "min",
          "max",
          "=",
          "/=",
          "<",
          ">",
          "<=",
          ">=",
          "current-time",
          "format-time-string",
          "org-export-derived-backend-p");

  private GeneralFunctions() {}

  static Sexp apply(Call call, ZonedDateTime now) throws EvaluationException {
    return switch (call.name()) {
      case "not", "null" -> Sexp.Symbol.of(call.get(0).isNil());
      case "eq", "eql" -> Sexp.Symbol.of(same(call.get(0), call.get(1)));
      case "equal" -> Sexp.Symbol.of(call.get(0).equals(call.get(1)));
      case "stringp" -> Sexp.Symbol.of(call.get(0) instanceof Sexp.Str);
      case "numberp" ->
          Sexp.Symbol.of(call.get(0) instanceof Sexp.Int || call.get(0) instanceof Sexp.Real);
      case "zerop" -> Sexp.Symbol.of(call.number(0) == 0);
      case "identity" -> call.get(0);
      case "list" -> Sexp.list(call.arguments());
      case "car" -> call.get(0).car();
      case "cdr" -> call.get(0).cdr();
      case "cadr" -> call.get(0).cdr().car();
      case "nth" ->
          call.integer(0) < call.list(1).size()
              ? drop(call.list(1), (int) Math.max(0, call.integer(0))).car()
              : Sexp.Symbol.NIL;
      case "member", "memq", "assoc", "assq" -> search(call);
      case "length" ->
          new Sexp.Int(
              call.get(0) instanceof Sexp.Str string
                  ? string.value().codePointCount(0, string.value().length())
                  : call.list(0).size());
      case "=", "/=", "<", ">", "<=", ">=" -> compare(call);
      case "1+", "1-" ->
          arithmetic(new Call(call.name().substring(1), List.of(call.get(0), new Sexp.Int(1))));
      case "current-time" -> new Sexp.Int(now.toEpochSecond());
      case "format-time-string" -> formatTime(call, now);
      case "org-export-derived-backend-p" -> derivedBackend(call);
      default -> arithmetic(call);
    };
  }

  /** Two strings are the same object in Emacs only if both are empty. */
  private static boolean same(Sexp left, Sexp right) {
    return left.equals(right) && !(left instanceof Sexp.Str string && !string.value().isEmpty());
  }

  private static Sexp drop(List<Sexp> items, int count) {
    return Sexp.list(items.subList(count, items.size()));
  }

  private static Sexp search(Call call) throws EvaluationException {
    List<Sexp> items = call.list(1);
    boolean pairs = call.name().startsWith("ass");
    for (int index = 0; index < items.size(); index++) {
      Sexp key = pairs ? items.get(index).car() : items.get(index);
      if (call.name().endsWith("q") ? same(key, call.get(0)) : key.equals(call.get(0))) {
        return pairs ? items.get(index) : drop(items, index);
      }
    }
    return Sexp.Symbol.NIL;
  }

  private static Sexp compare(Call call) throws EvaluationException {
    boolean holds = true;
    double left = call.number(0);
    for (int index = 1; index < call.arguments().size(); index++) {
      double right = call.number(index);
      holds &=
          switch (call.name()) {
            case "=" -> left == right;
            case "/=" -> left != right;
            case "<" -> left < right;
            case ">" -> left > right;
            case "<=" -> left <= right;
            default -> left >= right;
          };
      left = right;
    }
    return Sexp.Symbol.of(holds);
  }

  private static Sexp arithmetic(Call written) throws EvaluationException {
    String name = written.name();
    List<Sexp> operands = new ArrayList<>(written.arguments());
    if (operands.size() < 2 && "+-*/".contains(name)) {
      operands.add(0, new Sexp.Int("*/".contains(name) ? 1 : 0));
    }
    Call call = new Call(name, operands);
    boolean real = false;
    for (Sexp operand : operands) {
      real |= operand instanceof Sexp.Real;
    }
    if (name.equals("min") || name.equals("max")) {
      int best = 0;
      for (int index = 0; index < operands.size(); index++) {
        double lead = call.number(index) - call.number(best);
        if (name.equals("max") ? lead > 0 : lead < 0) {
          best = index;
        }
      }
      return call.get(best);
    }
    return real ? realArithmetic(call) : integerArithmetic(call);
  }

  private static Sexp integerArithmetic(Call call) throws EvaluationException {
    long result = call.integer(0);
    try {
      for (int index = 1; index < call.arguments().size(); index++) {
        long operand = call.integer(index);
        result =
            switch (call.name()) {
              case "+" -> Math.addExact(result, operand);
              case "-" -> Math.subtractExact(result, operand);
              case "*" -> Math.multiplyExact(result, operand);
              case "/" -> result / operand;
              case "%" -> result % operand;
              default -> Math.floorMod(result, operand);
            };
      }
    } catch (ArithmeticException failure) {
      throw call.failure("divides by zero or overflows");
    }
    return new Sexp.Int(result);
  }

  private static Sexp realArithmetic(Call call) throws EvaluationException {
    double result = call.number(0);
    for (int index = 1; index < call.arguments().size(); index++) {
      double operand = call.number(index);
      result =
          switch (call.name()) {
            case "+" -> result + operand;
            case "-" -> result - operand;
            case "*" -> result * operand;
            case "/" -> result / operand;
            default -> throw call.failure("needs integers");
          };
    }
    return new Sexp.Real(result);
  }

  private static Sexp formatTime(Call call, ZonedDateTime now) throws EvaluationException {
    ZonedDateTime time = now;
    if (!call.optional(1).isNil()) {
      if (Math.abs(call.number(1)) > 1e12) {
        throw call.wrongType("a time", call.get(1));
      }
      time = now.plusSeconds((long) call.number(1) - now.toEpochSecond());
    }
    if (call.optional(2).isSymbol("t")) {
      time = time.withZoneSameInstant(ZoneId.of("GMT"));
    } else {
      call.supportsOnly(2);
    }
    call.checkLength((double) call.string(0).length() * TimeFormat.WIDEST);
    return new Sexp.Str(TimeFormat.format(call.string(0), time));
  }

  private static Sexp derivedBackend(Call call) throws EvaluationException {
    int own = BACKENDS.indexOf(call.get(0).princ());
    for (Sexp other : call.arguments().subList(1, call.arguments().size())) {
      if (own >= 0 ? BACKENDS.indexOf(other.princ()) >= own : other.equals(call.get(0))) {
        return Sexp.Symbol.T;
      }
    }
    return Sexp.Symbol.NIL;
  }
}
