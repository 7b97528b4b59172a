package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLDateBuilder;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the dates of BibTeX and BibLaTeX. What is not a date is shown as it is written. */
final class BibtexDates {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private BibtexDates() {}

  static @Nullable CSLDate of(@Nullable String year, @Nullable String month, @Nullable String day) {
    if (year == null || !Strings.isDigits(year) || month == null) {
      return of(year);
    }
    int number =
        Strings.skipDigits(month, 0) == month.length()
            ? Strings.leadingNumber(month, 0)
            : MONTHS.indexOf(Strings.lower(month.substring(0, Math.min(3, month.length())))) + 1;
    return of(year + "-" + number + (day != null && Strings.isDigits(day) ? "-" + day : ""));
  }

  /**
   * Takes {@code 2020}, {@code 2020-05-03}, {@code 2019/2020}, {@code -0043}, {@code 199X}, and
   * {@code 1850~}, {@code 1850?} or {@code 1850%} for a date that is approximate or uncertain.
   */
  static @Nullable CSLDate of(@Nullable String written) {
    if (written == null) {
      return null;
    }
    List<String> texts = new ArrayList<>();
    boolean circa = false;
    for (String end : Strings.split(written, '/')) {
      boolean marked = end.endsWith("~") || end.endsWith("?") || end.endsWith("%");
      circa |= marked;
      texts.add(Strings.trim(marked ? end.substring(0, end.length() - 1) : end));
    }
    String first = texts.get(0);
    int digits = Strings.skipDigits(first, 0);
    if (texts.size() == 1
        && digits >= 2
        && digits < 4
        && first.equals(first.substring(0, digits) + "X".repeat(4 - digits))) {
      texts = List.of(first.replace('X', '0'), first.replace('X', '9'));
    }
    List<int[]> ends = new ArrayList<>();
    for (String text : texts) {
      ends.add(parts(text));
    }
    int shared = Math.min(ends.get(0).length, ends.get(ends.size() - 1).length);
    if (shared == 0 || ends.size() > 2) {
      boolean open = ends.size() == 2 && (texts.contains("") || texts.contains(".."));
      return new CSLDateBuilder()
          .literal(open ? String.join("–", texts).replace("..", "") : written)
          .build();
    }
    int[][] range = new int[ends.size()][];
    for (int i = 0; i < range.length; i++) {
      range[i] = Arrays.copyOf(ends.get(i), shared);
    }
    return new CSLDateBuilder().dateParts(range).circa(circa).build();
  }

  /** As many of year, month and day as make sense. */
  private static int[] parts(String date) {
    if (date.startsWith("-") && Strings.isDigits(date.substring(1))) {
      // BibLaTeX counts a year 0, so its -0043 is 44 BC.
      return new int[] {-1 - Strings.leadingNumber(date, 1)};
    }
    int[] highest = {9999, 12, 31};
    int[] parts = new int[highest.length];
    List<String> written = Strings.split(date, '-');
    int count = 0;
    for (; count < Math.min(parts.length, written.size()); count++) {
      parts[count] = Strings.leadingNumber(written.get(count), 0);
      boolean whole = count > 0 || Strings.isDigits(written.get(0));
      if (!whole || parts[count] < 1 || parts[count] > highest[count]) {
        break;
      }
    }
    return Arrays.copyOf(parts, count);
  }
}
