package dev.oxhugo.lisp;

import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.TimeZone;

/** Emacs's {@code format-time-string}, with English names. */
public final class TimeFormat {
  static final int WIDEST = 100;

  private final ZonedDateTime time;
  private final StringBuilder out = new StringBuilder();
  private String flags = "";
  private int width;

  private TimeFormat(ZonedDateTime time) {
    this.time = time;
  }

  /** Fills in each {@code %} directive, with its flags and width. An unknown one stays as it is. */
  public static String format(String emacsFormat, ZonedDateTime time) {
    TimeFormat format = new TimeFormat(time);
    int at = 0;
    while (at < emacsFormat.length()) {
      char c = emacsFormat.charAt(at);
      if (c == '%') {
        at = format.directive(emacsFormat, at);
      } else {
        format.out.append(c);
        at++;
      }
    }
    return format.out.toString();
  }

  private int directive(String format, int start) {
    int at = skip(format, start + 1, "-_0^#+");
    flags = format.substring(start + 1, at);
    width = 0;
    for (int end = skip(format, at, "0123456789"); at < end; at++) {
      width = Math.min(WIDEST, width * 10 + format.charAt(at) - '0');
    }
    at = skip(format, at, "EO");
    int colons = skip(format, at, ":") - at;
    at += colons;
    if (at == format.length()) {
      out.append(format, start, at);
      return at;
    }
    char letter = format.charAt(at);
    if (letter == 'z' && colons <= 3) {
      offset(colons);
    } else if (colons > 0 || !(numeric(letter) || textual(letter))) {
      out.append(format, start, at + 1);
    }
    return at + 1;
  }

  private boolean numeric(char letter) {
    int weekday = time.getDayOfWeek().getValue();
    switch (letter) {
      case 'Y' -> number(time.getYear(), 4, '0');
      case 'y' -> number(Math.floorMod(time.getYear(), 100), 2, '0');
      case 'C' -> number(time.getYear() / 100, 2, '0');
      case 'G' -> number(time.get(IsoFields.WEEK_BASED_YEAR), 4, '0');
      case 'g' -> number(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2, '0');
      case 'q' -> number((time.getMonthValue() + 2) / 3, 1, '0');
      case 'm' -> number(time.getMonthValue(), 2, '0');
      case 'd', 'e' -> number(time.getDayOfMonth(), 2, letter == 'd' ? '0' : ' ');
      case 'j' -> number(time.getDayOfYear(), 3, '0');
      case 'u' -> number(weekday, 1, '0');
      case 'w' -> number(weekday % 7, 1, '0');
      case 'U' -> number((time.getDayOfYear() + 6 - weekday % 7) / 7, 2, '0');
      case 'W' -> number((time.getDayOfYear() + 7 - weekday) / 7, 2, '0');
      case 'V' -> number(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
      case 'H', 'k' -> number(time.getHour(), 2, letter == 'H' ? '0' : ' ');
      case 'I', 'l' -> number((time.getHour() + 11) % 12 + 1, 2, letter == 'I' ? '0' : ' ');
      case 'M' -> number(time.getMinute(), 2, '0');
      case 'S' -> number(time.getSecond(), 2, '0');
      case 's' -> number(time.toEpochSecond(), 1, '0');
      case 'N' -> {
        String digits = Long.toString(1_000_000_000L + time.getNano()) + "0".repeat(width);
        out.append(digits, 1, 1 + (width == 0 ? 9 : width));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean textual(char letter) {
    String text =
        switch (letter) {
          case 'B' -> capitalized(time.getMonth().name());
          case 'b', 'h' -> capitalized(time.getMonth().name()).substring(0, 3);
          case 'A' -> capitalized(time.getDayOfWeek().name());
          case 'a' -> capitalized(time.getDayOfWeek().name()).substring(0, 3);
          case 'p' -> time.getHour() < 12 ? "AM" : "PM";
          case 'P' -> time.getHour() < 12 ? "am" : "pm";
          case 'Z' -> zoneName();
          case 'c' -> format("%a %b %e %T %Y", time);
          case 'D', 'x' -> format("%m/%d/%y", time);
          case 'F' -> format("%Y-%m-%d", time);
          case 'R' -> format("%H:%M", time);
          case 'r' -> format("%I:%M:%S %p", time);
          case 'T', 'X' -> format("%H:%M:%S", time);
          case 'n' -> "\n";
          case 't' -> "\t";
          case '%' -> "%";
          default -> "";
        };
    boolean swapCase = flags.indexOf('#') >= 0;
    if (letter == 'P' || (swapCase && (letter == 'p' || letter == 'Z'))) {
      text = text.toLowerCase(Locale.ROOT);
    } else if (swapCase || flags.indexOf('^') >= 0) {
      text = text.toUpperCase(Locale.ROOT);
    }
    if (!text.isEmpty()) {
      pad(text, width, ' ');
    }
    return !text.isEmpty();
  }

  private String zoneName() {
    boolean summer = time.getZone().getRules().isDaylightSavings(time.toInstant());
    // From Java 23, the root locale has only offsets for names.
    String name =
        TimeZone.getTimeZone(time.getZone()).getDisplayName(summer, TimeZone.SHORT, Locale.US);
    return time.getZone().getId().equals("Z") ? "UTC" : name;
  }

  private void offset(int colons) {
    int total = time.getOffset().getTotalSeconds();
    int minutes = Math.abs(total) / 60;
    int seconds = Math.abs(total) % 60;
    out.append(total < 0 ? '-' : '+');
    pad(Integer.toString(minutes / 60), 2, '0');
    boolean withSeconds = colons == 2 || (colons == 3 && seconds != 0);
    if (colons < 3 || withSeconds || minutes % 60 != 0) {
      out.append(colons > 0 ? ":" : "").append(minutes % 60 / 10).append(minutes % 10);
    }
    if (withSeconds) {
      out.append(':').append(seconds / 10).append(seconds % 10);
    }
  }

  private void number(long value, int digits, char filler) {
    pad(Long.toString(value), Math.max(width, digits), filler);
  }

  private void pad(String text, int length, char usualFiller) {
    char filler = usualFiller;
    boolean padded = true;
    for (int at = 0; at < flags.length(); at++) {
      char flag = flags.charAt(at);
      if (flag != '^' && flag != '#') {
        padded = flag != '-';
        filler = flag == '_' ? ' ' : '0';
      }
    }
    for (int missing = length - text.length(); padded && missing > 0; missing--) {
      out.append(filler);
    }
    out.append(text);
  }

  private static String capitalized(String upperCase) {
    return upperCase.substring(0, 1).concat(upperCase.substring(1).toLowerCase(Locale.ROOT));
  }

  private static int skip(String format, int from, String characters) {
    int at = from;
    while (at < format.length() && characters.indexOf(format.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
