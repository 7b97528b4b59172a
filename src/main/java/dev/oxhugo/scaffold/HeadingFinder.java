package dev.oxhugo.scaffold;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds a heading by its title or by a path of titles, in any letter case. */
final class HeadingFinder {
  private HeadingFinder() {}

  /** A path may leave out its first parts, unless it starts with a slash. */
  static Entry find(OrgFile file, String wanted) {
    List<Entry> all = new ArrayList<>();
    collect(file.top(), file.document().headlines(), all);
    List<Entry> found = all.stream().filter(each -> matches(each, wanted)).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      String nearest = Suggestions.nearest(wanted, all.stream().map(HeadingFinder::title).toList());
      throw new ProblemException(
          ProblemKind.NEW_POST,
          Location.startOf(file.path()),
          "this file has no heading `"
              + wanted
              + (nearest == null
                  ? "`; add it, or name another"
                  : "`; did you mean `" + nearest + "`?"));
    }
    throw new ProblemException(
        ProblemKind.NEW_POST,
        headline(found.get(0)).span().locate(),
        "several headings are called `"
            + wanted
            + "`; rename one, or name it by its path: "
            + found.stream().map(each -> "`" + path(each) + "`").collect(Collectors.joining(", ")));
  }

  private static boolean matches(Entry entry, String wanted) {
    String rest = wanted;
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      String title = title(at);
      if (rest.equalsIgnoreCase(title)) {
        return true;
      }
      int slash = rest.length() - title.length() - 1;
      if (!Strings.startsWithIgnoreCase(rest, slash, "/" + title)) {
        return false;
      }
      rest = rest.substring(0, slash);
    }
    return rest.isEmpty();
  }

  /** Without a cookie such as {@code [2/5]}, which changes with each post. */
  private static String title(Entry entry) {
    StringBuilder out = new StringBuilder();
    for (Inline object : headline(entry).heading().title()) {
      out.append(object instanceof StatisticsCookie ? "" : object.span().text());
    }
    return Strings.trim(out.toString());
  }

  /** Such as {@code /Posts/Travel}. */
  private static String path(Entry entry) {
    Entry parent = entry.parent();
    return parent == null ? "" : path(parent) + "/" + title(entry);
  }

  private static void collect(Entry parent, List<Headline> headlines, List<Entry> all) {
    for (Headline headline : headlines) {
      Entry entry = parent.child(headline);
      all.add(entry);
      collect(entry, headline.headlines(), all);
    }
  }

  private static Headline headline(Entry entry) {
    return Objects.requireNonNull(entry.headline());
  }
}
