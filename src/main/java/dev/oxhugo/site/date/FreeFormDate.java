package dev.oxhugo.site.date;

import dev.oxhugo.text.Strings;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rarer ways to write a date. Each part that is understood is taken out of the text, so
 * that what remains is known to be unread.
 */
final class FreeFormDate {
  private static final List<String> MONTHS =
      Strings.words(
          "january february march april may june july august september october november december");
  private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
  private static final String YEAR = "(?<year>\\d{4})";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String GAP = "[-/., ]+";

  private static final Pattern YEAR_LAST =
      number("(\\d\\d?)" + GAP + "(\\d\\d?)" + GAP + YEAR + "(?![-/]\\d)");
  private static final List<Pattern> DAYS =
      List.of(
          number(YEAR + "[-/., 年년]+(?<month>\\d\\d?|" + MONTH + ")[-/., 月월]+" + DAY + "[日일]?"),
          number(YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)"),
          number("(?<![:.])" + DAY + GAP + "(?:of )?(?<month>" + MONTH + ")" + GAP + YEAR),
          number("(?<month>" + MONTH + ")" + GAP + DAY + GAP + YEAR),
          YEAR_LAST);

  private static final String PM = "p\\.?m\\b\\.?|下午|晚上|午後|오후";
  private static final String HALF_OF_DAY = PM + "|a\\.?m\\b\\.?|上午|午前|오전";
  private static final Pattern AFTERNOON = pattern(PM);
  private static final Pattern COMPACT_TIME = pattern("^ ?T(\\d\\d)(\\d\\d)(\\d\\d)?(?!\\d)");
  private static final Pattern TIME =
      pattern(
          "(?<![-+\\d:.])(?:(?<before>[\\p{IsHan}\\p{IsHangul}]{2})(?<="
              + HALF_OF_DAY
              + ") ?)?"
              + "T?(?<hour>\\d\\d?)(?=[:.]\\d\\d|[h時时点시]| ?(?:uhr|"
              + HALF_OF_DAY
              + "))"
              + "(?:(?:[:.h]|[時时点시] ?)(?<minute>\\d\\d)[分분]?|[h時时点시])?"
              + "(?:[:.]?(?<second>\\d\\d)(?:[.,]\\d+|秒)?)?(?!\\d)"
              + "(?: ?(?:(?<after>"
              + HALF_OF_DAY
              + ")|uhr\\b|h\\b))?");

  /** In {@code 10:00-12:00} a range ends; in {@code 10:00-05:00} an offset follows. */
  private static final Pattern END_OF_RANGE = pattern("-(\\d\\d?):\\d\\d");

  private static final Pattern REST_OF_ORG =
      pattern("[>\\]]--?[<\\[].*|(?<= )(?:[.+]?\\+|--?)\\d+[hdwmy](?:/\\d+[hdwmy])?\\b");
  private static final Pattern PUNCTUATION =
      pattern("[<>\\[\\](),@\"'“”]|(?<!\\S)(?:at|on|the|um|à|[-.])(?!\\S)");

  /** A word beside the day is its name in some language, unless it is plainly something else. */
  private static final Pattern DAY_NAME =
      pattern(
          "(?!(?:noon|mid\\w+|morning|afternoon|evening|night|(?-i:[A-Z]{2,3}T))$)"
              + "[\\p{L}\\p{M}][-.\\p{L}\\p{M}]*");

  private static final Pattern ENGLISH_DAY =
      pattern("(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]*day)?");

  /** Keeps a word after the time from passing for a day name. */
  private static final String PLACE_OF_TIME = "\u231a";

  private String rest;

  private FreeFormDate(String text) {
    rest =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("[\\p{Pd}\u2212]", "-")
            .replaceAll("\\s+", " ")
            .strip();
  }

  /** Null if there is no day in the text, or it could be two. */
  static @Nullable WrittenDate read(String text) {
    return new FreeFormDate(text).read();
  }

  /** Whether day and month could be either way round. */
  static boolean isAmbiguous(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    return date.find()
        && couldSwap(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)));
  }

  private static boolean couldSwap(int first, int second) {
    return first <= 12 && second <= 12 && first != second;
  }

  private @Nullable WrittenDate read() {
    String written = rest;
    rest = REST_OF_ORG.matcher(rest).replaceAll("");
    LocalDate day;
    try {
      day = takeDay();
    } catch (DateTimeException noSuchDay) {
      return null;
    }
    if (day == null) {
      return null;
    }
    LocalDateTime timed = takeTime(day);
    LocalDateTime time = timed != null ? timed : day.atStartOfDay();
    WrittenZone zone = WrittenZone.find(rest, time);
    if (zone != null) {
      rest = rest.replace(zone.text(), " ");
    }
    List<String> unread = Strings.words(PUNCTUATION.matcher(rest).replaceAll(" "));
    if (!unread.isEmpty() && DAY_NAME.matcher(unread.get(0)).matches()) {
      unread.remove(0);
    }
    unread.removeIf(word -> word.equals(PLACE_OF_TIME) || ENGLISH_DAY.matcher(word).matches());
    // ox-hugo makes midnight of a timestamp, and of anything else that has a day as Org writes it.
    boolean isTimestamp = "<[".indexOf(written.charAt(0)) >= 0 || written.contains(day.toString());
    boolean dayAlone =
        timed == null && zone == null && (!isTimestamp || written.equals(day.toString()));
    return new WrittenDate(
        time,
        zone == null ? null : zone.offset(),
        dayAlone ? day.toString() : null,
        String.join(" ", unread));
  }

  /** The form that starts first counts, or `March 5, 2024 10.30` would hold 30 October. */
  private @Nullable LocalDate takeDay() {
    Matcher date = null;
    for (Pattern form : DAYS) {
      Matcher found = form.matcher(rest);
      if (found.find() && (date == null || found.start() < date.start())) {
        date = found;
      }
    }
    if (date == null) {
      return null;
    }
    rest = rest.substring(0, date.start()) + " " + rest.substring(date.end());
    if (!date.pattern().equals(YEAR_LAST)) {
      return LocalDate.of(whole(date, "year"), month(date.group("month")), whole(date, "day"));
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    return couldSwap(first, second)
        ? null
        : LocalDate.of(whole(date, "year"), Math.min(first, second), Math.max(first, second));
  }

  private static int month(String written) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(Strings.lower(written))) {
        return i + 1;
      }
    }
    return Strings.leadingNumber(written, 0);
  }

  private @Nullable LocalDateTime takeTime(LocalDate day) {
    Matcher compact = COMPACT_TIME.matcher(rest);
    if (compact.find()) {
      rest = compact.replaceFirst(compact.group(3) == null ? "T$1:$2" : "T$1:$2:$3");
    }
    Matcher time = TIME.matcher(rest);
    if (!time.find()) {
      return null;
    }
    int hour = whole(time, "hour");
    String half = time.group(time.group("after") != null ? "after" : "before");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (AFTERNOON.matcher(half).matches() ? 12 : 0);
    }
    if (hour > 24 || whole(time, "minute") > 59 || whole(time, "second") > 59) {
      return null;
    }
    Matcher end = END_OF_RANGE.matcher(rest).region(time.end(), rest.length());
    boolean range =
        end.lookingAt()
            && time.group("second") == null
            && !time.group().startsWith("T")
            && (Integer.parseInt(end.group(1)) >= hour
                || rest.startsWith("<")
                || rest.startsWith("["));
    rest =
        rest.substring(0, time.start())
            + " "
            + PLACE_OF_TIME
            + " "
            + rest.substring(range ? end.end() : time.end());
    return day.atStartOfDay()
        .plusHours(hour)
        .plusMinutes(whole(time, "minute"))
        .plusSeconds(whole(time, "second"));
  }

  private static int whole(Matcher found, String group) {
    return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
  }

  /** A pattern that neither starts nor ends within a number. */
  private static Pattern number(String expression) {
    return pattern("(?<!\\d)" + expression + "(?![\\d:](?<![日일].))");
  }

  private static Pattern pattern(String expression) {
    return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
  }
}
