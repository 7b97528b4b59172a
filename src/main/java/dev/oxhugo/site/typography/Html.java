package dev.oxhugo.site.typography;

import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.text.Strings;
import java.time.LocalDateTime;
import java.util.List;

/** Small pieces of HTML that both anchors and pages need. */
public final class Html {
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  private Html() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  public static String attribute(String text) {
    return escape(text).replace("\"", "&quot;");
  }

  /** Soft hyphens, dashes and ellipses. */
  public static String specialStrings(String text) {
    return dashes(text.replace("\\-", "&#x00ad;"), "&#x2014;", "&#x2013;")
        .replace("...", "&#x2026;");
  }

  /**
   * In each run of hyphens that something follows, replaces the last three, then the last two left.
   */
  public static String dashes(String text, String em, String en) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int run = text.indexOf("--"); run >= 0; run = text.indexOf("--", at)) {
      int end = run;
      while (text.startsWith("-", end)) {
        end++;
      }
      if (end == text.length()) {
        break;
      }
      switch (end - run) {
        case 2 -> out.append(text, at, end - 2).append(en);
        case 3, 4 -> out.append(text, at, end - 3).append(em);
        default -> out.append(text, at, end - 5).append(en).append(em);
      }
      at = end;
    }
    return at == 0 ? text : out.append(text, at, text.length()).toString();
  }

  /** As in Org, the blanks after a timestamp are repeated inside its element. */
  public static String timestamp(Timestamp timestamp) {
    return escape(canonical(timestamp)).replace("--", "&#x2013;")
        + " ".repeat(timestamp.postBlank());
  }

  /**
   * A timestamp as Org writes it afresh: with the true day in English, and a time range as two
   * dates.
   */
  public static String canonical(Timestamp timestamp) {
    Timestamp.Moment start = timestamp.start();
    Timestamp.Moment end = timestamp.end();
    if (start == null) {
      return timestamp.raw();
    }
    return end == null
        ? canonical(timestamp, start)
        : canonical(timestamp, start) + "--" + canonical(timestamp, end);
  }

  private static String canonical(Timestamp timestamp, Timestamp.Moment moment) {
    LocalDateTime time = moment.toDateTime();
    StringBuilder out =
        new StringBuilder(timestamp.active() ? "<" : "[")
            .append(time.toLocalDate())
            .append(' ')
            .append(DAYS.get(time.getDayOfWeek().getValue() - 1));
    if (moment.hasTime()) {
      out.append(' ')
          .append(Strings.padded(time.getHour(), 2))
          .append(':')
          .append(Strings.padded(time.getMinute(), 2));
    }
    for (String interval : List.of(timestamp.repeater(), timestamp.warning())) {
      out.append(interval.isEmpty() ? "" : " ").append(interval);
    }
    return out.append(timestamp.active() ? '>' : ']').toString();
  }

  public static String timestampElement(String html) {
    return "<span class=\"timestamp-wrapper\"><span class=\"timestamp\">" + html + "</span></span>";
  }
}
