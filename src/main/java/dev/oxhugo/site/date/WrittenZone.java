package dev.oxhugo.site.date;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The zone in a date: an offset, a name such as Europe/Paris, or an abbreviation. */
record WrittenZone(String text, ZoneOffset offset) {
  /** Mail and Go write an abbreviation after the offset. */
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?<!\\S)(?:UTC|GMT)?([-+])(\\d\\d?)(?::?(\\d\\d))?+\\b(?!(?i: ?[ap]m))(?: \\(?[A-Z]{3,4}\\b)?");

  private static final Pattern NAME = Pattern.compile("[A-Za-z]+(?:/[-\\w]+)*");

  /** Null if the text names none for certain. */
  static @Nullable WrittenZone find(String text, LocalDateTime time) {
    try {
      Matcher offset = OFFSET.matcher(text);
      if (offset.find()) {
        int sign = offset.group(1).equals("+") ? 1 : -1;
        int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
        return new WrittenZone(
            offset.group(),
            ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes));
      }
      for (Matcher name = NAME.matcher(text); name.find(); ) {
        String id = name.group().contains("/") ? name.group() : idOf(name.group());
        if (id != null) {
          return new WrittenZone(name.group(), ZoneId.of(id).getRules().getOffset(time));
        }
      }
      return null;
    } catch (DateTimeException unknown) {
      return null;
    }
  }

  /** CST, IST, BST and others stand for several zones each. */
  private static @Nullable String idOf(String abbreviation) {
    return switch (abbreviation) {
      case "Z", "z", "UTC", "utc", "GMT", "WET" -> "Z";
      case "CET", "WEST" -> "+01";
      case "CEST", "EET" -> "+02";
      case "EEST", "MSK" -> "+03";
      case "JST", "KST" -> "+09";
      case "AEST" -> "+10";
      case "AEDT" -> "+11";
      case "EDT" -> "-04";
      case "EST", "CDT" -> "-05";
      case "MDT" -> "-06";
      case "MST", "PDT" -> "-07";
      case "PST" -> "-08";
      default -> null;
    };
  }
}
