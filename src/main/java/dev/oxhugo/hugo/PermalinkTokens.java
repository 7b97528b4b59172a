package dev.oxhugo.hugo;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax of the tokens in a permalink, such as {@code :year} and {@code :sections[1:]}. */
public final class PermalinkTokens {
  private static final String NAMES =
      " year month monthname day weekday weekdayname yearday section sections sectionslug"
          + " sectionslugs title slug filename slugorfilename contentbasename"
          + " slugorcontentbasename ";

  private PermalinkTokens() {}

  /** The first token on which Hugo fails, with its colon; null if there is none. */
  public static @Nullable String firstUnknown(String pattern) {
    for (int at = pattern.indexOf(':'); at >= 0; at = pattern.indexOf(':', end(pattern, at))) {
      String token = pattern.substring(at + 1, end(pattern, at));
      boolean known =
          NAMES.contains(" " + Strings.split(token, '[').get(0) + " ") || isDateLayout(token);
      if (!token.isEmpty() && !known && !pattern.startsWith("\\", at - 1)) {
        return ":" + token;
      }
    }
    return null;
  }

  /** Hugo hands any other token to Go as the layout of a date, which must change it. */
  private static boolean isDateLayout(String token) {
    for (String part : List.of("1", "2", "3", "4", "5", "06", "Jan", "Mon", "MST", "PM", "pm")) {
      if (token.contains(part)) {
        return true;
      }
    }
    return false;
  }

  /** The end of the token whose colon is at {@code start}. */
  static int end(String pattern, int start) {
    int end = start + 1;
    while (end < pattern.length() && isWordCharacter(pattern.charAt(end))) {
      end++;
    }
    int closing = pattern.indexOf(']', end);
    return end > start + 1 && pattern.startsWith("[", end) && closing > 0 ? closing + 1 : end;
  }

  private static boolean isWordCharacter(char c) {
    return Chars.isAsciiLetter(c) || Chars.isDigit(c) || c == '_';
  }

  static String partOf(LocalDateTime date, String token) {
    return switch (token) {
      case "year" -> Integer.toString(date.getYear());
      case "2006" -> Strings.padded(date.getYear(), 4);
      case "06" -> Strings.padded(date.getYear() % 100, 2);
      case "month", "01" -> Strings.padded(date.getMonthValue(), 2);
      case "1" -> Integer.toString(date.getMonthValue());
      case "monthname", "January" -> inEnglish(date.getMonth());
      case "Jan" -> inEnglish(date.getMonth()).substring(0, 3);
      case "day", "02" -> Strings.padded(date.getDayOfMonth(), 2);
      case "2" -> Integer.toString(date.getDayOfMonth());
      case "weekday" -> Integer.toString(date.getDayOfWeek().getValue() % 7);
      case "weekdayname", "Monday" -> inEnglish(date.getDayOfWeek());
      case "yearday" -> Integer.toString(date.getDayOfYear());
      default -> throw new UnfollowedFeature("the permalink token `:" + token + "`");
    };
  }

  private static String inEnglish(Enum<?> constant) {
    return constant.name().charAt(0) + Strings.lower(constant.name().substring(1));
  }

  /** The sections that a token such as {@code sections[1:last]} selects. */
  static List<String> slice(List<String> sections, String token) {
    List<String> bounds =
        Strings.split(token.substring(token.indexOf('[') + 1, token.length() - 1), ':');
    int from = bound(bounds.get(0), 0, sections.size());
    int to = bounds.size() == 1 ? from + 1 : bound(bounds.get(1), sections.size(), sections.size());
    to = Math.min(to, sections.size());
    return from < 0 || from >= to ? List.of() : sections.subList(from, to);
  }

  private static int bound(String written, int ifEmpty, int size) {
    if (written.isEmpty()) {
      return ifEmpty;
    }
    return written.equals("last") ? size - 1 : Strings.leadingNumber(written, 0);
  }
}
