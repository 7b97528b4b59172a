package dev.oxhugo.lisp;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Emacs's {@code format}, with {@code %s %S %d %o %x %X %c %f}, field numbers, flags and widths.
 */
final class LispFormat {
  private static final int MOST_DECIMALS = 400;

  private final Call call;
  private final String template;
  private final StringBuilder out = new StringBuilder();
  private int at;
  private int nextArgument = 1;

  private LispFormat(Call call, String template) {
    this.call = call;
    this.template = template;
  }

  static String format(Call call) throws EvaluationException {
    LispFormat format = new LispFormat(call, call.string(0));
    while (format.at < format.template.length()) {
      format.next();
    }
    return format.out.toString();
  }

  private void next() throws EvaluationException {
    char c = template.charAt(at++);
    if (c != '%' || skip('%')) {
      out.append(c);
    } else {
      directive();
    }
  }

  private void directive() throws EvaluationException {
    int start = at;
    int field = number();
    if (field > 0 && skip('$')) {
      nextArgument = field;
    } else {
      at = start;
    }
    start = at;
    while (at < template.length() && "-+ 0".indexOf(template.charAt(at)) >= 0) {
      at++;
    }
    String flags = template.substring(start, at);
    int width = number();
    int precision = skip('.') ? number() : -1;
    if (at == template.length()) {
      throw call.failure("has a template that ends in the middle of a `%`");
    }
    char letter = template.charAt(at++);
    boolean numeric = "sSc".indexOf(letter) < 0;
    String text = numeric ? numeral(letter, flags, precision) : text(letter, precision);
    call.checkLength((double) out.length() + text.length() + width);
    int missing = Math.max(0, width - text.codePointCount(0, text.length()));
    if (flags.contains("-")) {
      out.append(text).append(" ".repeat(missing));
    } else if (numeric && flags.contains("0")) {
      int sign = "+- ".indexOf(text.charAt(0)) < 0 ? 0 : 1;
      out.append(text, 0, sign).append("0".repeat(missing)).append(text, sign, text.length());
    } else {
      out.append(" ".repeat(missing)).append(text);
    }
  }

  private String text(char letter, int precision) throws EvaluationException {
    int index = nextArgument++;
    Sexp value = call.get(index);
    String text =
        switch (letter) {
          case 'c' -> call.character(index);
          case 's' -> value.princ();
          default -> value.prin1();
        };
    return precision >= 0 && precision < text.codePointCount(0, text.length())
        ? text.substring(0, text.offsetByCodePoints(0, precision))
        : text;
  }

  private String numeral(char letter, String flags, int precision) throws EvaluationException {
    if ("doxXf".indexOf(letter) < 0 || precision > MOST_DECIMALS) {
      throw call.failure("is not supported with this `%" + letter + "`");
    }
    int index = nextArgument++;
    double value = call.number(index);
    if (!Double.isFinite(value)) {
      throw call.wrongType("a finite number", call.get(index));
    }
    BigDecimal exact =
        call.get(index) instanceof Sexp.Int whole
            ? BigDecimal.valueOf(whole.value())
            : new BigDecimal(value);
    String digits;
    if (letter == 'f') {
      digits =
          exact
              .abs()
              .setScale(precision < 0 ? 6 : precision, RoundingMode.HALF_EVEN)
              .toPlainString();
    } else {
      int radix =
          switch (letter) {
            case 'd' -> 10;
            case 'o' -> 8;
            default -> 16;
          };
      digits = exact.abs().toBigInteger().toString(radix);
      digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
    }
    String room = flags.contains(" ") ? " " : "";
    String plus = flags.contains("+") ? "+" : room;
    boolean negative = letter == 'f' ? value < 0 : value <= -1;
    return (negative ? "-" : plus) + (letter == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
  }

  private int number() {
    int value = 0;
    while (at < template.length() && template.charAt(at) >= '0' && template.charAt(at) <= '9') {
      value = Math.min(Call.LONGEST_RESULT + 1, value * 10 + template.charAt(at++) - '0');
    }
    return value;
  }

  private boolean skip(char expected) {
    boolean found = at < template.length() && template.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
