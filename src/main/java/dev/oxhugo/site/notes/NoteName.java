package dev.oxhugo.site.notes;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a note's file says: {@code 2024-03-05-slug}, org-roam's {@code
 * 20240305120000-slug}, or Denote's {@code 20240305T120000==signature--slug__keyword_keyword}.
 *
 * @param date as Org writes dates, or null
 * @param identifier Denote's, or null
 */
public record NoteName(
    @Nullable String date, @Nullable String identifier, String slug, List<String> keywords) {
  private static final int DENOTE_LENGTH = "20240305T120000".length();

  public static NoteName of(Path file) {
    String name = FileNames.base(FileNames.name(file));
    int digits = Strings.skipDigits(name, 0);
    if (digits == 8 && name.startsWith("T", 8) && Strings.skipDigits(name, 9) == DENOTE_LENGTH) {
      int keywords = name.indexOf("__");
      String stem = keywords < 0 ? name : name.substring(0, keywords);
      String identifier = name.substring(0, DENOTE_LENGTH);
      return new NoteName(
          date(identifier.replace("T", "")),
          identifier,
          stem.contains("--") ? stem.substring(stem.indexOf("--") + 2) : identifier,
          keywords < 0 ? List.of() : Strings.words(name.substring(keywords).replace('_', ' ')));
    }
    boolean dashed =
        digits == 4
            && name.startsWith("-", 4)
            && Strings.skipDigits(name, 5) == 7
            && name.startsWith("-", 7)
            && Strings.skipDigits(name, 8) == 10;
    int end = dashed ? 10 : digits;
    String date =
        dashed || digits == 8 || digits == 12 || digits == 14
            ? date(name.substring(0, end).replace("-", ""))
            : null;
    while (end < name.length() && "-_ ".indexOf(name.charAt(end)) >= 0) {
      end++;
    }
    return new NoteName(
        date, null, date == null || end == name.length() ? name : name.substring(end), List.of());
  }

  private static @Nullable String date(String digits) {
    try {
      LocalDate day =
          LocalDate.of(
              Integer.parseInt(digits, 0, 4, 10),
              Integer.parseInt(digits, 4, 6, 10),
              Integer.parseInt(digits, 6, 8, 10));
      return digits.length() < 12
          ? day.toString()
          : day + " " + digits.substring(8, 10) + ":" + digits.substring(10, 12);
    } catch (DateTimeException notADate) {
      return null;
    }
  }
}
