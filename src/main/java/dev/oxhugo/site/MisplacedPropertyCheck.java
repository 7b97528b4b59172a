package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.post.FileContext;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Planning;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code EXPORT_FILE_NAME} lines that are mistyped, or that Org does not read as
 * properties.
 */
final class MisplacedPropertyCheck {
  private static final String KEY = "EXPORT_FILE_NAME";
  private static final String PROPERTY = ":" + KEY + ":";

  private MisplacedPropertyCheck() {}

  static List<Problem> in(FileContext context) {
    return in(context.file(), context.options());
  }

  /** Counts those under excluded headings too. */
  static @Nullable Location firstSlip(OrgFile file) {
    for (Problem problem : in(file, null)) {
      if (problem.kind() == ProblemKind.NO_PAGE) {
        return problem.location();
      }
    }
    return null;
  }

  /** Passes over the headings that the options, if there are any, exclude. */
  private static List<Problem> in(OrgFile file, @Nullable Options options) {
    List<Problem> found = new ArrayList<>();
    Headline reported = null;
    String text = file.source().text();
    for (int offset : file.document().landmarks().exportProperties()) {
      boolean exact = Strings.startsWithIgnoreCase(text, offset, PROPERTY);
      if (!exact && !Strings.startsWithIgnoreCase(text, offset, ":EXPORT_F")) {
        continue;
      }
      Entry entry = file.entryAt(offset);
      Headline headline = entry.headline();
      if (headline == null
          || entry.isAt(reported)
          || headline.heading().property(KEY) != null
          || (options != null && ExportRules.excludes(entry, options))) {
        continue;
      }
      if (offset < headline.bodyBegin()) {
        reportSlips(headline, found);
        reported = headline;
      } else if (exact && headline.section() != null) {
        report(headline.section(), offset, found);
        reported = headline;
      }
    }
    return found;
  }

  private static void reportSlips(Headline headline, List<Problem> found) {
    for (NodeProperty property : headline.heading().properties()) {
      if (Suggestions.isSlip(Strings.upper(property.key()), KEY)) {
        found.add(
            Problem.warning(
                ProblemKind.NO_PAGE,
                property.span().locate(),
                "this heading gives no page; did you mean `" + PROPERTY + "`?"));
      }
    }
  }

  /** In a block or a list, the line is an example. */
  private static void report(Section section, int offset, List<Problem> found) {
    try {
      for (Element element : section.children()) {
        if (element.span().contains(offset)
            && (element instanceof Drawer || element instanceof Paragraph)) {
          found.add(
              Problem.warning(
                  ProblemKind.NO_PAGE,
                  section.span().source().locate(offset),
                  "Org does not read this as a property, so its heading gives no page; "
                      + remedy(section, element)));
        }
      }
    } catch (ProblemException tooDeep) {
      found.add(
          Problem.warning(
              ProblemKind.LIMIT, tooDeep.problem().location(), tooDeep.problem().message()));
    }
  }

  private static String remedy(Section section, Element holder) {
    if (!(holder instanceof Drawer drawer) || !drawer.name().equalsIgnoreCase("PROPERTIES")) {
      return "put it between a :PROPERTIES: line and an :END: line, directly under the heading";
    }
    String text = section.span().source().text();
    int lineAbove = Strings.lineStart(text, holder.span().begin() - 1);
    Element first = section.children().get(0);
    boolean placed =
        first instanceof Planning
            ? first.span().begin() == lineAbove
            : text.startsWith("*", lineAbove) && lineAbove < section.span().begin();
    return placed
        ? "every line of the drawer must have the form `:KEY: value`, with no blank line"
        : "move the drawer directly under the heading or its CLOSED or SCHEDULED line, with no blank line between";
  }
}
