package dev.oxhugo.site.date;

import java.util.regex.Pattern;

/** Tells which texts Hugo takes for a date. On any other, current Hugo fails. */
public final class HugoDateSyntax {
  private HugoDateSyntax() {}

  public static boolean canParse(String text) {
    return WrittenDate.isStandard(text) || Rarer.matches(text);
  }

  /** In a class of their own, so that the usual post compiles no pattern. */
  private static final class Rarer {
    private static final String DAY = "(Mon|Tue|Wed|Thu|Fri|Sat|Sun)";
    private static final String MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
    private static final String MINUTE = "([01]\\d|2[0-3]):[0-5]\\d";
    private static final String SECOND = MINUTE + ":[0-5]\\d";
    private static final String ZONE = "([+-]\\d{4}|[A-Z]{3,4})";
    private static final String OFFSET = "(Z|[+-]\\d\\d:?\\d\\d)";
    private static final Pattern YEAR_IN_FULL =
        Pattern.compile(
            String.join(
                "|",
                "\\d{4}-\\d\\d-\\d\\dT" + SECOND + "(\\.\\d+)?" + OFFSET + "?",
                "\\d{4}-\\d\\d-\\d\\d " + SECOND + "(\\.\\d+)?( ?" + OFFSET + ")?",
                "\\d{4}-\\d\\d-\\d\\d " + SECOND + "(\\.\\d+)? [+-]\\d{4} [A-Z]{3,4}",
                "\\d\\d " + MONTH + " \\d{4}",
                DAY + ", \\d\\d " + MONTH + " \\d{4} " + SECOND + " " + ZONE));
    private static final Pattern OF_UNIX =
        Pattern.compile(
            String.join(
                "|",
                "\\d\\d " + MONTH + " \\d\\d " + MINUTE + " " + ZONE,
                DAY + "[a-z]*day, \\d\\d-" + MONTH + "-\\d\\d " + SECOND + " [A-Z]{3,4}",
                DAY + " " + MONTH + " [ \\d]?\\d " + SECOND + "( " + ZONE + ")? \\d{4}"));

    static boolean matches(String text) {
      return (YEAR_IN_FULL.matcher(text).matches() && WrittenDate.read(text) != null)
          || OF_UNIX.matcher(text).matches();
    }
  }
}
