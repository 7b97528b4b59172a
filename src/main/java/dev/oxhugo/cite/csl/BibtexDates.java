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
    int named = MONTHS.indexOf(Strings.lower(month.substring(0, Math.min(3, month.length())))) + 1;
    // ox-hugo's pages show a month only if the entry gives it by name.
    return of(year + "-" + named + (day != null && Strings.isDigits(day) ? "-" + day : ""));
  }

  /** Takes {@code 2020}, {@code 2020-05-03} and {@code 2019/2020}. */
  static @Nullable CSLDate of(@Nullable String date) {
    if (date == null) {
      return null;
    }
    List<int[]> ends = new ArrayList<>();
    for (String end : Strings.split(date, '/')) {
      ends.add(parts(end));
    }
    int shared = Math.min(ends.get(0).length, ends.get(ends.size() - 1).length);
    if (shared == 0 || ends.size() > 2) {
      return new CSLDateBuilder().literal(date).build();
    }
    ends.replaceAll(parts -> Arrays.copyOf(parts, shared));
    return new CSLDateBuilder().dateParts(ends.toArray(int[][]::new)).build();
  }

  /** As many of year, month and day as make sense. */
  private static int[] parts(String date) {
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
