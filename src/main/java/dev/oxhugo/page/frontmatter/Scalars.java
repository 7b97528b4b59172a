package dev.oxhugo.page.frontmatter;

import dev.oxhugo.site.date.WrittenDate;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Tells which texts can stand without quotes. */
final class Scalars {
  private static final int MOST_DIGITS = 18;
  private static final int MOST_DECIMAL_LENGTH = 7;

  private Scalars() {}

  /**
   * Whether Hugo reads the text without quotes as something that it prints back as the same text.
   */
  static boolean readsBack(String text) {
    return text.equals("true")
        || text.equals("false")
        || WrittenDate.isStandard(text)
        || isWhole(text);
  }

  /** Whether it is a whole number in its one plain spelling. */
  static boolean isWhole(String text) {
    String digits = text.startsWith("-") ? text.substring(1) : text;
    return Strings.isDigits(digits)
        && digits.length() <= MOST_DIGITS
        && (!digits.startsWith("0") || text.equals("0"));
  }

  /** Whether it is a short number such as {@code 1.5}, which Hugo prints back as it is. */
  static boolean isPlainDecimal(String text) {
    return text.length() <= MOST_DECIMAL_LENGTH && !text.startsWith("-") && isPrintedBack(text);
  }

  /** Whether it would lose something as a number, as {@code 1.10} and {@code +49301234} do. */
  static boolean changesAsNumber(String text) {
    return isNumber(text) && !isWhole(text) && !isPrintedBack(text);
  }

  /** Hugo keeps 15 digits of a decimal, and gives the large and the tiny an exponent. */
  private static boolean isPrintedBack(String decimal) {
    String text = decimal.startsWith("-") ? decimal.substring(1) : decimal;
    int point = text.indexOf('.');
    return point > 0
        && point <= 6
        && text.length() <= 16
        && isWhole(text.substring(0, point))
        && Strings.isDigits(text.substring(point + 1))
        && !text.endsWith("0")
        && !text.startsWith("0.0000");
  }

  static boolean isNumber(String text) {
    List<String> parts = Strings.split(Strings.lower(text), 'e');
    List<String> mantissa = Strings.split(parts.get(0), '.');
    return parts.size() <= 2
        && mantissa.size() <= 2
        && isInteger(mantissa.get(0))
        && (mantissa.size() == 1 || Strings.isDigits(mantissa.get(1).replace("_", "")))
        && (parts.size() == 1 || isInteger(parts.get(1)));
  }

  /** Whether it is a whole number to both TOML and YAML, perhaps with a sign or underscores. */
  static boolean isInteger(String text) {
    String digits = text.startsWith("+") || text.startsWith("-") ? text.substring(1) : text;
    return !digits.startsWith("_")
        && !digits.endsWith("_")
        && !digits.contains("__")
        && Strings.isDigits(digits.replace("_", ""))
        && readsBack(digits.replace("_", ""));
  }
}
