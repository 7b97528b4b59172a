package dev.oxhugo.hugo;

import dev.oxhugo.text.Strings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A date in front matter. Without an offset it is in the site's {@code timeZone}. */
public record PageDate(LocalDateTime time, @Nullable ZoneOffset offset) {
  private static final int DAY = "2000-01-01".length();
  private static final int MINUTE = "2000-01-01T00:00".length();

  /** Null if the text is no date in the forms of ISO 8601, of mail, or {@code 02 Jan 2006}. */
  public static @Nullable PageDate read(String text) {
    try {
      if (text.length() >= DAY && text.charAt(4) == '-' && text.charAt(7) == '-') {
        return iso(text);
      }
      if (text.startsWith(", ", 3)) {
        ZonedDateTime mail = ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME);
        return new PageDate(mail.toLocalDateTime(), mail.getOffset());
      }
      return text.length() == "02 Jan 2006".length() && Strings.skipDigits(text, 0) == 2
          ? read(dayInWords(text))
          : null;
    } catch (DateTimeException | NumberFormatException | IndexOutOfBoundsException other) {
      return null;
    }
  }

  private static String dayInWords(String text) {
    return LocalDate.parse(text, DateTimeFormatter.ofPattern("dd MMM uuuu", Locale.US)).toString();
  }

  private static PageDate iso(String text) {
    LocalDate day = LocalDate.of(Integer.parseInt(text, 0, 4, 10), pair(text, 5), pair(text, 8));
    if (text.length() == DAY) {
      return new PageDate(day.atStartOfDay(), null);
    }
    int second = text.startsWith(":", MINUTE) ? pair(text, MINUTE + 1) : 0;
    int end = MINUTE;
    while (text.startsWith(":", end) || text.startsWith(".", end)) {
      end = Strings.skipDigits(text, end + 1);
    }
    List<String> zone = Strings.words(text.substring(end));
    return new PageDate(
        day.atTime(pair(text, DAY + 1), pair(text, DAY + 4), second),
        zone.isEmpty() ? null : ZoneOffset.of(zone.get(0)));
  }

  private static int pair(String text, int from) {
    return Integer.parseInt(text, from, from + 2, 10);
  }
}
