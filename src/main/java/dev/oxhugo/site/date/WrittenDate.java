package dev.oxhugo.site.date;

import dev.oxhugo.text.Chars;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it.
 *
 * @param standard the text for Hugo, if the date is a day alone or in the form of RFC 3339
 * @param unread the part of the text that was not understood, or ""
 */
public record WrittenDate(
    LocalDateTime time, @Nullable ZoneOffset offset, @Nullable String standard, String unread) {
  private static final int DATE_LENGTH = "2000-01-01".length();
  private static final int TIME_END = "2000-01-01T00:00:00".length();

  /** Whether the text is a real date or time in the form of RFC 3339. */
  public static boolean isStandard(String text) {
    if (text.length() == DATE_LENGTH) {
      return startsWithDay(text);
    }
    return startsWithDay(text)
        && hasShape(text, DATE_LENGTH, "T00:00:00")
        && isTimeAt(text, 11)
        && number(text, 17, 2) < 60
        && (text.length() == TIME_END || standardOffset(text) != null);
  }

  /** The moment, in the given zone unless the date has an offset of its own. */
  public ZonedDateTime in(ZoneId zone) {
    return time.atZone(offset != null ? offset : zone);
  }

  /** Null if the text is no date, or could be two. */
  public static @Nullable WrittenDate read(String text) {
    if (isStandard(text)) {
      LocalDateTime time =
          text.length() == DATE_LENGTH
              ? day(text).atStartOfDay()
              : day(text).atTime(number(text, 11, 2), number(text, 14, 2), number(text, 17, 2));
      return new WrittenDate(
          time, text.length() > TIME_END ? standardOffset(text) : null, text, "");
    }
    LocalDateTime time = asOrgWritesIt(text);
    return time != null ? new WrittenDate(time, null, null, "") : FreeFormDate.read(text);
  }

  /** Whether day and month could be either way round. */
  public static boolean isAmbiguous(String text) {
    return FreeFormDate.isAmbiguous(text);
  }

  /** Reads {@code [2024-03-05 Tue 10:00]} and its like, so that the usual post needs no pattern. */
  private static @Nullable LocalDateTime asOrgWritesIt(String written) {
    boolean bracketed =
        (written.startsWith("[") && written.endsWith("]"))
            || (written.startsWith("<") && written.endsWith(">"));
    String text = bracketed ? written.substring(1, written.length() - 1) : written;
    if (!startsWithDay(text)) {
      return null;
    }
    int at = DATE_LENGTH;
    if (bracketed && text.startsWith(" ", at) && !isTimeAt(text, at + 1)) {
      do {
        at++;
      } while (at < text.length() && Character.isLetter(text.charAt(at)));
    }
    if (at == text.length()) {
      return day(text).atStartOfDay();
    }
    return " T".indexOf(text.charAt(at)) >= 0 && text.length() == at + 6 && isTimeAt(text, at + 1)
        ? day(text).atTime(number(text, at + 1, 2), number(text, at + 4, 2))
        : null;
  }

  private static @Nullable ZoneOffset standardOffset(String text) {
    String offset = text.substring(TIME_END);
    boolean shaped =
        offset.length() == 6 && (hasShape(offset, 0, "+00:00") || hasShape(offset, 0, "-00:00"));
    try {
      return shaped || offset.equals("Z") ? ZoneOffset.of(offset) : null;
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }

  private static boolean startsWithDay(String text) {
    if (!hasShape(text, 0, "0000-00-00")) {
      return false;
    }
    int month = number(text, 5, 2);
    int day = number(text, 8, 2);
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= LocalDate.of(number(text, 0, 4), month, 1).lengthOfMonth();
  }

  private static LocalDate day(String text) {
    return LocalDate.of(number(text, 0, 4), number(text, 5, 2), number(text, 8, 2));
  }

  private static boolean isTimeAt(String text, int at) {
    return hasShape(text, at, "00:00") && number(text, at, 2) < 24 && number(text, at + 3, 2) < 60;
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
