package dev.oxhugo.expand;

import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.PostKeyword;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The {@code HUGO_} keywords that mean something, so that a mistyped one can be pointed out. */
public final class HugoKeywordCheck {
  private static final String PREFIX = "HUGO_";
  private static final String OLD_SECTION_FRAG = "HUGO_SECTION*";

  /** What Hugo's front matter has, but Org names without the prefix. */
  private static final Set<String> OF_ORG =
      Set.of("AUTHOR", "DATE", "DESCRIPTION", "KEYWORDS", "LANGUAGE", "TITLE");

  private HugoKeywordCheck() {}

  /** {@code lead} is what stands before a name as it is written: {@code #+} or {@code :EXPORT_}. */
  public static void warnOfUnknown(
      Collection<Assignment> assignments, String lead, Problems problems) {
    for (Assignment assignment : assignments) {
      String name = assignment.name();
      if (name.startsWith(PREFIX)
          && PostKeyword.named(name) == null
          && !name.equals(OLD_SECTION_FRAG)
          && !Settings.keywords().contains(name)) {
        String meant = meant(name);
        problems.warning(
            ProblemKind.UNKNOWN_KEYWORD,
            assignment.at().locate(),
            "`"
                + spelled(lead, name)
                + "` means nothing to oxhugo and was ignored; "
                + (meant != null
                    ? "did you mean `" + spelled(lead, meant) + "`?"
                    : "front matter of your own goes in `"
                        + spelled(lead, "HUGO_CUSTOM_FRONT_MATTER")
                        + "`"));
      }
    }
  }

  private static @Nullable String meant(String name) {
    String bare = name.substring(PREFIX.length());
    if (OF_ORG.contains(bare)) {
      return bare;
    }
    Set<String> known = new TreeSet<>();
    List<String> names = new ArrayList<>(Settings.keywords());
    for (PostKeyword keyword : PostKeyword.values()) {
      names.add(keyword.name());
    }
    for (String each : names) {
      if (each.startsWith(PREFIX)) {
        known.add(each.substring(PREFIX.length()));
      }
    }
    String nearest =
        Suggestions.nearest(
            bare.endsWith("Y") ? bare.substring(0, bare.length() - 1) + "IES" : bare, known);
    nearest = nearest != null ? nearest : Suggestions.nearest(bare, known);
    return nearest == null ? null : PREFIX + nearest;
  }

  private static String spelled(String lead, String name) {
    return lead + (lead.startsWith("#") ? Strings.lower(name) : name) + ":";
  }
}
