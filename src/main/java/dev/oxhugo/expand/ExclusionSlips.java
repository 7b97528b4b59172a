package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.settings.type.TaskFilter;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds headings that look excluded, or like drafts, to their writer but not to Org. Plain tests
 * come first throughout, as every exported heading passes through here.
 */
public final class ExclusionSlips {
  private static final String COMMENT = "COMMENT";

  private final Keywords keywords;
  private final TagSlips tags;
  private final List<String> openTasks;
  private final List<Integer> falseHeadings;
  private final TaskFilter tasks;
  private final Problems problems;

  public ExclusionSlips(OrgFile file, Settings settings, Problems problems) {
    this.tags = new TagSlips(settings.get(ExportOptions.EXCLUDE_TAGS), problems);
    this.tasks = settings.get(ExportOptions.WITH_TASKS);
    this.problems = problems;
    this.keywords = file.keywords();
    this.openTasks = file.openTaskKeywords();
    this.falseHeadings = file.document().landmarks().falseHeadings();
  }

  /**
   * Checks the headings of a post's exported body, its own, those above it, and its file's tags.
   */
  public void checkPost(Entry post, Span text, List<Element> body) {
    checkWithin(body);
    checkStars(text);
    for (Entry at = post; at != null; at = at.parent()) {
      Headline headline = at.headline();
      if (headline != null) {
        check(headline, at.isAt(post.headline()));
      }
    }
    for (Assignment line : keywords.all("FILETAGS")) {
      for (String tag : Strings.words(line.value().replace(':', ' '))) {
        tags.checkSpelling(tag, line.at());
      }
    }
  }

  private void checkWithin(List<? extends Element> elements) {
    for (Element element : elements) {
      if (element instanceof Headline headline) {
        check(headline, false);
        checkWithin(headline.headlines());
      }
    }
  }

  /** Checks for lines that are no headings only because of the character after their stars. */
  private void checkStars(Span span) {
    if (falseHeadings.isEmpty()) {
      return;
    }
    String text = span.source().text();
    int found = Collections.binarySearch(falseHeadings, span.begin());
    for (int at : falseHeadings.subList(found >= 0 ? found : -found - 1, falseHeadings.size())) {
      if (at >= span.end()) {
        break;
      }
      int after = at;
      while (text.charAt(after) == '*') {
        after++;
      }
      String line = text.substring(after + 1, Strings.lineEnd(text, after));
      if (TagSlips.isOddBlank(text.charAt(after))
          && (line.startsWith(COMMENT)
              || startingTask(line) != null
              || tags.mentionedTag(line) != null)) {
        fail(
            new Position(span.source(), at),
            "Org sees no heading here, because of "
                + TagSlips.name(text.charAt(after))
                + " after the stars; type a plain space");
      }
    }
  }

  /** Checks one heading. A task keyword makes a draft only if it {@code isPost}. */
  public void check(Headline headline, boolean isPost) {
    Heading heading = headline.heading();
    Position at = headline.span().start();
    String title = heading.rawTitle();
    String task = heading.todo() == null ? startingTask(title) : null;
    if (task != null && (isPost || !tasks.keeps(task, false))) {
      checkKeyword(title, task, true, at);
    }
    // "COMMENT: " also labels remarks that are meant to be read.
    checkKeyword(title, COMMENT, isPost, at);
    tags.checkTitle(title, at);
    for (String own : heading.tags()) {
      tags.checkSpelling(own, at);
    }
  }

  private @Nullable String startingTask(String title) {
    int start = skipOddBlanks(title);
    for (String task : openTasks) {
      int end = start + task.length();
      if (title.startsWith(task, start)
          && (end == title.length() || !Chars.isAlnum(title.charAt(end)))) {
        return task;
      }
    }
    return null;
  }

  private void checkKeyword(String title, String keyword, boolean colonToo, Position at) {
    int start = skipOddBlanks(title);
    int end = start + keyword.length();
    if (!title.startsWith(keyword, start) || end == title.length()) {
      return;
    }
    char next = title.charAt(end);
    if (start > 0 && !Chars.isAlnum(next)) {
      fail(
          at,
          "Org does not see `"
              + keyword
              + "` here, because of "
              + TagSlips.name(title.charAt(0))
              + " before it; delete that");
    } else if (TagSlips.isOddBlank(next)
        || (colonToo && (next == ':' || next == TagSlips.WIDE_COLON))) {
      fail(
          at,
          "Org does not see `"
              + keyword
              + "` here, because of "
              + TagSlips.name(next)
              + " after it; type a plain space");
    }
  }

  private void fail(Position at, String message) {
    problems.error(ProblemKind.EXCLUSION_SLIP, at.locate(), message);
  }

  private static int skipOddBlanks(String title) {
    int at = 0;
    while (at < title.length()
        && (TagSlips.isOddBlank(title.charAt(at)) || title.charAt(at) == ' ')) {
      at++;
    }
    return at;
  }
}
