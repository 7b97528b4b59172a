package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.type.TaskFilter;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what looks excluded, or like a draft, to its writer but not to Org: see {@link NearMiss}.
 * Plain tests come first throughout, as every exported heading passes through here.
 */
public final class ExclusionSlips {
  private static final String COMMENT = "COMMENT";
  private static final Set<String> YES = Set.of("t", "true", "yes", "y", "on", "1");

  private final List<LooseLine> fileLines;
  private final TagSlips tags;
  private final List<String> openTasks;
  private final List<Integer> falseHeadings;
  private final TaskFilter tasks;
  private final Problems problems;

  public ExclusionSlips(OrgFile file, Settings settings, Problems problems) {
    this.tags = new TagSlips(settings.get(ExportOptions.EXCLUDE_TAGS), problems);
    this.tasks = settings.get(ExportOptions.WITH_TASKS);
    this.problems = problems;
    this.fileLines = file.looseLines();
    this.openTasks = file.openTaskKeywords();
    this.falseHeadings = file.document().landmarks().falseHeadings();
  }

  /** Checks the headings of a post's exported body, its own, those above it, and its keywords. */
  public void checkPost(Entry post, Options options, Span text, List<Element> body) {
    for (LooseLine line : fileLines) {
      checkLine(line, post, options);
    }
    for (Entry at = post; at != null; at = at.parent()) {
      for (NodeProperty property : at.properties()) {
        LooseLine line = LooseLine.of(property);
        if (line != null) {
          checkLine(line, post, options);
        }
      }
    }
    checkWithin(body);
    checkStars(text);
    for (Entry at = post; at != null; at = at.parent()) {
      Headline headline = at.headline();
      if (headline != null) {
        check(headline, at.isAt(post.headline()));
      }
    }
    for (LooseLine line : fileLines) {
      if (line.key() == LooseLine.Key.FILETAGS) {
        checkFileTags(line, post);
      }
    }
  }

  private void checkFileTags(LooseLine line, Entry post) {
    List<String> seenByOrg = post.fileTags();
    for (String word : line.words()) {
      String meant = tags.meantBy(word);
      if (meant == null && !tags.isMissed(word)) {
        continue;
      }
      if (seenByOrg.contains(word)) {
        tags.checkTag(word, line.at());
      } else if (meant != null && !seenByOrg.contains(meant)) {
        problems.add(line.error(":" + String.join(":", line.words()).replace(word, meant) + ":"));
      }
    }
  }

  private void checkLine(LooseLine line, Entry post, Options options) {
    switch (line.key()) {
      case EXCLUDE_TAGS -> tags.noteExclusion(line);
      case HUGO_DRAFT -> {
        // A task keyword, or the line written right, has the say anyway.
        Headline headline = post.headline();
        if (!line.isNamedRight()
            && !line.words().isEmpty()
            && YES.contains(Strings.lower(line.words().get(0)))
            && options.first("HUGO_DRAFT") == null
            && (headline == null || headline.heading().todo() == null)) {
          problems.add(line.error("true"));
        }
      }
      default -> {}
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
      if (NearMiss.isOddBlank(text.charAt(after))
          && (line.startsWith(COMMENT)
              || startingTask(line) != null
              || tags.mentionIn(line) != null)) {
        problems.add(
            NearMiss.unseen(
                new Position(span.source(), at),
                "a heading",
                NearMiss.name(text.charAt(after)) + " after the stars; type a plain space"));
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
      tags.checkTag(own, at);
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
    String what = "`" + keyword + "`";
    if (start > 0 && !Chars.isAlnum(next)) {
      problems.add(
          NearMiss.unseen(at, what, NearMiss.name(title.charAt(0)) + " before it; delete that"));
    } else if (NearMiss.isOddBlank(next)
        || (colonToo && (next == ':' || next == NearMiss.WIDE_COLON))) {
      problems.add(
          NearMiss.unseen(at, what, NearMiss.name(next) + " after it; type a plain space"));
    }
  }

  private static int skipOddBlanks(String title) {
    int at = 0;
    while (at < title.length()
        && (NearMiss.isOddBlank(title.charAt(at)) || title.charAt(at) == ' ')) {
      at++;
    }
    return at;
  }
}
