package dev.oxhugo.page.frontmatter;

import dev.oxhugo.lisp.TimeFormat;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them, and writes them for Hugo. */
public final class Dates {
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

  private final Settings settings;
  private final ZoneId zone;
  private final Problems problems;

  Dates(Settings settings, ZoneId zone, Problems problems) {
    this.settings = settings;
    this.zone = zone;
    this.problems = problems;
  }

  /** Whether the text is a real date or time in the form of RFC 3339. */
  static boolean isStandard(String text) {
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
            && number(offset, 1, 2) <= 18
            && number(offset, 4, 2) < 60);
  }

  /** The date for the front matter; null, with a warning, if it cannot be read. */
  @Nullable String format(@Nullable Assignment date) {
    if (date == null || date.value().isEmpty()) {
      return null;
    }
    if (isStandard(date.value())) {
      return date.value();
    }
    ZonedDateTime mailed = date.value().startsWith(",", 3) ? asInMail(date.value()) : null;
    if (mailed != null) {
      return format(mailed.withZoneSameInstant(zone));
    }
    LocalDateTime time = read(date.value());
    if (time == null) {
      problems.warning(
          ProblemKind.BAD_DATE,
          date.at().locate(),
          "the date `"
              + date.value()
              + (isAmbiguous(date.value())
                  ? "` is ambiguous, as day and month could be either way round"
                  : "` cannot be read")
              + ", so it was left out; write it as YYYY-MM-DD");
      return null;
    }
    if (hasShape(date.value(), 0, "0000-00-00T00")
        && !date.value().startsWith("00:00", DATE_LENGTH + 1)) {
      problems.warning(
          ProblemKind.BAD_DATE,
          date.at().locate(),
          "the time of `"
              + date.value()
              + "` was left out, as with ox-hugo; write it as YYYY-MM-DD HH:MM or YYYY-MM-DDTHH:MM:SS+HH:MM");
    }
    return format(time.atZone(zone));
  }

  String format(Timestamp timestamp) {
    return format(Objects.requireNonNull(timestamp.start()).toDateTime().atZone(zone));
  }

  String format(ZonedDateTime time) {
    String pattern = settings.get(FrontMatterSettings.DATE_FORMAT);
    return TimeFormat.format(
        pattern.endsWith("%z") ? pattern.substring(0, pattern.length() - 1) + ":z" : pattern, time);
  }

  /** The moment that a date in the front matter stands for, to the minute, or null. */
  @Nullable ZonedDateTime moment(String date) {
    LocalDateTime time = read(isStandard(date) ? date.replace('T', ' ') : date);
    if (time == null) {
      return null;
    }
    return isStandard(date) && date.length() > 19
        ? time.atZone(ZoneOffset.of(date.substring(19)))
        : time.atZone(zone);
  }

  /** The form of mail and RSS, such as {@code Tue, 05 Mar 2024 14:30:00 GMT}. */
  private static @Nullable ZonedDateTime asInMail(String text) {
    try {
      return ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME);
    } catch (DateTimeException otherForm) {
      return null;
    }
  }

  private static @Nullable LocalDateTime read(String text) {
    for (int at = 0; at + DATE_LENGTH <= text.length(); at++) {
      if (hasShape(text, at, "0000-00-00")) {
        return at(
            number(text, at, 4),
            number(text, at + 5, 2),
            number(text, at + 8, 2),
            text.substring(at + DATE_LENGTH));
      }
    }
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

  private static boolean isAmbiguous(String text) {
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
    for (int at = 0; at < text.length(); at++) {
      if ("/.,-<>[]年月日".indexOf(text.charAt(at)) >= 0) {
        spaced.setCharAt(at, ' ');
      }
    }
    return Strings.words(spaced.toString());
  }

  /** A day with the time that follows it, after a day name in any language. */
  private static @Nullable LocalDateTime at(int year, int month, int day, String rest) {
    if (!exists(year, month, day)) {
      return null;
    }
    List<String> words = rest.startsWith(" ") ? Strings.words(rest) : List.of();
    for (int i = 0; i < Math.min(2, words.size()); i++) {
      String word = words.get(i);
      int colon = Strings.skipDigits(word, 0);
      if (colon > 0 && colon <= 2 && hasShape(word, colon, ":00")) {
        String after = Strings.lower(word + (i + 1 < words.size() ? words.get(i + 1) : ""));
        int hour = number(word, 0, colon);
        hour = after.startsWith("pm", colon + 3) && hour < 12 ? hour + 12 : hour;
        return LocalDate.of(year, month, day)
            .atStartOfDay()
            .plusHours(hour)
            .plusMinutes(number(word, colon + 1, 2));
      }
    }
    return LocalDate.of(year, month, day).atStartOfDay();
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
