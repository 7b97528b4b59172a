package dev.oxhugo.scaffold;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.decode.FileVariables;
import dev.oxhugo.org.tree.Comment;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a file a new subtree goes.
 *
 * @param offset the start of a line
 */
record Placement(Entry parent, int level, int offset) {
  /** After the last child of a heading, or of the file, but before what has to stay at the end. */
  static Placement in(OrgFile file, @Nullable String under, String footnoteSection) {
    Entry parent = under == null ? file.top() : HeadingFinder.find(file, under);
    Headline holder = parent.headline();
    List<Headline> siblings = holder == null ? file.document().headlines() : holder.headlines();
    int offset = holder == null ? file.source().text().length() : holder.span().end();
    int childLevel = holder == null ? 1 : holder.heading().level() + 1;
    // The level of its neighbours, so that it neither adopts one nor is adopted.
    int level =
        siblings.isEmpty() ? childLevel : siblings.get(siblings.size() - 1).heading().level();
    int variables = localVariables(file);
    for (int i = siblings.size() - 1;
        i >= 0 && staysLast(siblings.get(i), variables, footnoteSection);
        i--) {
      offset = siblings.get(i).span().begin();
      level = siblings.get(i).heading().level();
    }
    boolean reachesVariables = variables >= 0 && variables < offset;
    return new Placement(
        parent, level, reachesVariables && endsEntry(file, variables, offset) ? variables : offset);
  }

  private static boolean staysLast(Headline headline, int variables, String footnoteSection) {
    String title = headline.heading().rawTitle();
    boolean special =
        title.equals(footnoteSection)
            || Strings.startsWithIgnoreCase(title, 0, "local variables")
            || headline.span().contains(variables);
    return special
        && Nodes.collect(List.of(headline), Headline.class).stream()
            .allMatch(each -> each.heading().property(Draft.FILE_NAME) == null);
  }

  /** Whether only comments follow, so that a heading put before them takes no text from a post. */
  private static boolean endsEntry(OrgFile file, int variables, int end) {
    Section section = sectionAt(file, variables);
    return section != null
        && section.span().end() >= end
        && section.children().stream()
            .allMatch(each -> each.span().begin() <= variables || each instanceof Comment);
  }

  /** Where the Local Variables start, with any block around them; -1 if there are none. */
  private static int localVariables(OrgFile file) {
    String text = file.source().text();
    List<FileVariables.Line> lines = FileVariables.trailer(text);
    if (lines.isEmpty()) {
      return -1;
    }
    int start = Strings.lineStart(text, Strings.lineStart(text, lines.get(0).offset()) - 1);
    Section section = sectionAt(file, start);
    for (Element element : section == null ? List.<Element>of() : section.children()) {
      if (element.span().contains(start) && !(element instanceof Comment)) {
        return element.span().begin();
      }
    }
    return start;
  }

  private static @Nullable Section sectionAt(OrgFile file, int offset) {
    Headline headline = file.entryAt(offset).headline();
    return headline == null ? file.document().section() : headline.section();
  }
}
