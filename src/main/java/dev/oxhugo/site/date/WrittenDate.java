package dev.oxhugo.site.date;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it.
 *
 * @param standard the text for Hugo, if the date is a day alone or in the form of RFC 3339
 */
public record WrittenDate(
    LocalDateTime time, @Nullable ZoneOffset offset, @Nullable String standard) {
  private static final int DATE_LENGTH = "2000-01-01".length();
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");

  /** Whether the text is a real date or time in the form of RFC 3339. */
  public static boolean isStandard(String text) {
    if (!hasShape(text, 0, "0000-00-00")
        || !exists(number(text, 0, 4), number(text, 5, 2), number(text, 8, 2))) {
      return false;
    }
    if (text.length() == DATE_LENGTH) {
      return true;
    }
    String offset =
        hasShape(text, DATE_LENGTH, "T00:00:00")
                && number(text, 11, 2) < 24
                && number(text, 14, 2) < 60
                && number(text, 17, 2) < 60
            ? text.substring(19)
            : "?";
    return offset.isEmpty()
        || offset.equals("Z")
        || (offset.length() == 6
            && (hasShape(offset, 0, "+00:00") || hasShape(offset, 0, "-00:00"))
            && offset(offset) != null);
  }

  /** The moment, in the given zone unless the date has an offset of its own. */
  public ZonedDateTime in(ZoneId zone) {
    return time.atZone(offset != null ? offset : zone);
  }

  /** Null if the text is no date, or could be two. */
  public static @Nullable WrittenDate read(String written) {
    String text =
        hasShape(written, 0, "0000/00/00")
            ? written.substring(0, DATE_LENGTH).replace('/', '-') + written.substring(DATE_LENGTH)
            : written;
    for (int at = 0; at + DATE_LENGTH <= text.length(); at++) {
      if (hasShape(text, at, "0000-00-00")) {
        WrittenDate date =
            at(
                number(text, at, 4),
                number(text, at + 5, 2),
                number(text, at + 8, 2),
                text.substring(at + DATE_LENGTH));
        return date != null && isStandard(text) ? date.writtenAs(text) : date;
      }
    }
    WrittenDate date = inWords(text);
    boolean dayAlone = text.indexOf(':') < 0 && !text.startsWith("<") && !text.startsWith("[");
    return date != null && dayAlone ? date.writtenAs(date.time.toLocalDate().toString()) : date;
  }

  private WrittenDate writtenAs(String text) {
    return new WrittenDate(time, offset, text);
  }

  private static @Nullable WrittenDate inWords(String text) {
    List<String> words = fields(text);
    if (words.size() >= 4 && month(words.get(0)) == 0 && !Chars.isDigit(words.get(0).charAt(0))) {
      words.remove(0);
    }
    if (words.size() < 3) {
      return null;
    }
    int[] numbers = {
      Strings.leadingNumber(words.get(0), 0),
      Strings.leadingNumber(words.get(1), 0),
      Strings.leadingNumber(words.get(2), 0)
    };
    String rest = " " + String.join(" ", words.subList(3, words.size()));
    if (isYear(words.get(0))) {
      return at(numbers[0], Math.max(numbers[1], month(words.get(1))), numbers[2], rest);
    }
    if (!isYear(words.get(2))) {
      return null;
    }
    if (month(words.get(0)) > 0 || (month(words.get(1)) == 0 && numbers[1] > 12)) {
      return at(numbers[2], Math.max(numbers[0], month(words.get(0))), numbers[1], rest);
    }
    return isAmbiguous(text)
        ? null
        : at(numbers[2], Math.max(numbers[1], month(words.get(1))), numbers[0], rest);
  }

  /** Whether day and month could be either way round. */
  public static boolean isAmbiguous(String text) {
    List<String> words = fields(text);
    if (words.size() < 3 || !Strings.isDigits(words.get(0)) || !Strings.isDigits(words.get(1))) {
      return false;
    }
    int first = Strings.leadingNumber(words.get(0), 0);
    int second = Strings.leadingNumber(words.get(1), 0);
    return first <= 12 && second <= 12 && first != second;
  }

  private static List<String> fields(String text) {
    StringBuilder spaced = new StringBuilder(text);
    int colon = text.indexOf(':');
    for (int at = 0; at < text.length(); at++) {
      boolean sign = text.charAt(at) == '-' && colon >= 0 && at > colon && at + 5 >= text.length();
      if (!sign && "/.,-<>[]年月日".indexOf(text.charAt(at)) >= 0) {
        spaced.setCharAt(at, ' ');
      }
    }
    return Strings.words(spaced.toString());
  }

  /** A day with the time that follows it, after a T or after a day name in any language. */
  private static @Nullable WrittenDate at(int year, int month, int day, String rest) {
    if (!exists(year, month, day)) {
      return null;
    }
    LocalDateTime midnight = LocalDate.of(year, month, day).atStartOfDay();
    boolean iso = rest.startsWith("T") || rest.startsWith("t");
    List<String> words = iso || rest.startsWith(" ") ? Strings.words(rest.substring(1)) : List.of();
    for (int i = 0; i < Math.min(2, words.size()); i++) {
      String word = words.get(i);
      int colon = Strings.skipDigits(word, 0);
      if (colon > 0 && colon <= 2 && hasShape(word, colon, ":00")) {
        int end = colon + 3;
        int second = hasShape(word, end, ":00") ? number(word, end + 1, 2) : -1;
        end += second < 0 ? 0 : 3;
        end = word.startsWith(".", end) ? Strings.skipDigits(word, end + 1) : end;
        String after =
            end < word.length() || i + 1 == words.size() ? word.substring(end) : words.get(i + 1);
        int hour = number(word, 0, colon);
        if (Strings.startsWithIgnoreCase(after, 0, "pm") && hour < 12) {
          hour += 12;
        } else if (Strings.startsWithIgnoreCase(after, 0, "am") && hour == 12) {
          hour = 0;
        }
        // In 10:00-12:00 and 10:00 +1w, a range or a repeater follows the time.
        boolean range = !iso && second < 0 && after.startsWith("-") && after.indexOf(':') > 0;
        ZoneOffset offset = range || after.length() == 2 ? null : offset(after);
        // An Org timestamp has no seconds, and ox-hugo reads any time after a space as one.
        return new WrittenDate(
            midnight
                .plusHours(hour)
                .plusMinutes(number(word, colon + 1, 2))
                .plusSeconds(iso ? Math.max(second, 0) : 0),
            offset,
            null);
      }
    }
    return new WrittenDate(midnight, null, null);
  }

  private static @Nullable ZoneOffset offset(String word) {
    if (List.of("Z", "z", "UTC", "GMT").contains(word)) {
      return ZoneOffset.UTC;
    }
    try {
      return word.startsWith("+") || word.startsWith("-") ? ZoneOffset.of(word) : null;
    } catch (DateTimeException other) {
      return null;
    }
  }

  private static int month(String word) {
    for (int i = 0; i < MONTHS.size() && word.length() >= 3; i++) {
      if (MONTHS.get(i).startsWith(Strings.lower(word))) {
        return i + 1;
      }
    }
    return 0;
  }

  private static boolean isYear(String word) {
    return word.length() == 4 && Strings.isDigits(word);
  }

  private static boolean exists(int year, int month, int day) {
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= LocalDate.of(year, month, 1).lengthOfMonth();
  }

  /** Compares with a pattern in which 0 stands for any digit. */
  private static boolean hasShape(String text, int from, String shape) {
    if (from + shape.length() > text.length()) {
      return false;
    }
    for (int i = 0; i < shape.length(); i++) {
      if (shape.charAt(i) == '0'
          ? !Chars.isDigit(text.charAt(from + i))
          : shape.charAt(i) != text.charAt(from + i)) {
        return false;
      }
    }
    return true;
  }

  private static int number(String text, int from, int digits) {
    return Integer.parseInt(text, from, from + digits, 10);
  }
}
