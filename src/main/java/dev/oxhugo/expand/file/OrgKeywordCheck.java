package dev.oxhugo.expand.file;

import dev.oxhugo.expand.Keywords;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Points out slips in the names of those keywords of Org that decide a page's fate. */
public final class OrgKeywordCheck {
  private static final List<String> VITAL =
      List.of(
          "TITLE",
          "DATE",
          "AUTHOR",
          "FILETAGS",
          "DESCRIPTION",
          "EXPORT_FILE_NAME",
          "OPTIONS",
          "SETUPFILE");

  private OrgKeywordCheck() {}

  /** Anyone may invent a keyword, so a name counts as a slip only if the real one is missing. */
  public static void warnOfSlips(Keywords keywords, Problems problems) {
    for (Assignment keyword : keywords.all()) {
      if (VITAL.contains(keyword.name())) {
        continue;
      }
      for (String vital : VITAL) {
        if (keywords.first(vital) == null && Suggestions.isSlip(keyword.name(), vital)) {
          problems.warning(
              ProblemKind.UNKNOWN_KEYWORD,
              keyword.at().locate(),
              "`#+"
                  + Strings.lower(keyword.name())
                  + ":` means nothing to oxhugo and was ignored; did you mean `#+"
                  + Strings.lower(vital)
                  + ":`?");
        }
      }
    }
  }
}
