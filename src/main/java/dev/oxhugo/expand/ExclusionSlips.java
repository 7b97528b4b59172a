package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.settings.type.TaskFilter;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds headings that look excluded, or like drafts, to their writer but not to Org. Plain tests
 * come first throughout, as every exported heading passes through here.
 */
public final class ExclusionSlips {
  private static final String COMMENT = "COMMENT";
  private static final String NOEXPORT = "noexport";
  private static final char WIDE_COLON = '\uff1a';

  private final Keywords keywords;
  private final List<String> excluded;
  private final Set<String> openTasks = new TreeSet<>();
  private final TaskFilter tasks;
  private final Problems problems;

  public ExclusionSlips(OrgFile file, Settings settings, Problems problems) {
    this.excluded = settings.get(ExportOptions.EXCLUDE_TAGS);
    this.tasks = settings.get(ExportOptions.WITH_TASKS);
    this.problems = problems;
    this.keywords = file.keywords();
    for (Map.Entry<String, Boolean> keyword : file.syntax().todoKeywords().entrySet()) {
      if (!keyword.getValue()) {
        openTasks.add(keyword.getKey());
      }
    }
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
        checkSpelling(tag, line.at());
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
    String text = span.source().text();
    for (int at = text.indexOf("\n*", span.begin());
        at >= 0 && at < span.end() - 1;
        at = text.indexOf("\n*", at + 1)) {
      int after = at + 1;
      while (after < text.length() && text.charAt(after) == '*') {
        after++;
      }
      if (after < text.length() && isOddBlank(text.charAt(after))) {
        String line = text.substring(after + 1, Strings.lineEnd(text, after));
        if (line.startsWith(COMMENT) || startingTask(line) != null || mentionedTag(line) != null) {
          fail(
              new Position(span.source(), at + 1),
              "Org sees no heading here, because of "
                  + name(text.charAt(after))
                  + " after the stars; type a plain space");
        }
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
      checkKeyword(title, task, at);
    }
    checkKeyword(title, COMMENT, at);
    String tag = mentionedTag(title);
    if (tag != null) {
      checkTags(title, tag, at);
    }
    for (String own : heading.tags()) {
      checkSpelling(own, at);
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

  private void checkKeyword(String title, String keyword, Position at) {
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
              + name(title.charAt(0))
              + " before it; delete that");
    } else if (isOddBlank(next) || next == ':' || next == WIDE_COLON) {
      fail(
          at,
          "Org does not see `"
              + keyword
              + "` here, because of "
              + name(next)
              + " after it; type a plain space");
    }
  }

  /** An exclude tag that stands in a title after a colon, as a word of its own. */
  private @Nullable String mentionedTag(String title) {
    if (title.indexOf(':') >= 0 || title.indexOf(WIDE_COLON) >= 0) {
      for (String tag : excluded) {
        if (placeOf(tag, title) >= 0) {
          return tag;
        }
      }
    }
    return null;
  }

  /**
   * Where the tag starts, or -1. It needs a colon on both sides, or on one if it ends the title.
   */
  private static int placeOf(String tag, String title) {
    for (int at = title.lastIndexOf(tag); at > 0; at = title.lastIndexOf(tag, at - 1)) {
      int end = at + tag.length();
      String before = visible(title.substring(0, at)).replace(WIDE_COLON, ':');
      String after = visible(title.substring(end)).replace(WIDE_COLON, ':');
      boolean opened = before.endsWith(":") && !before.endsWith("::");
      boolean closed = after.startsWith(":");
      boolean ownWord = before.lastIndexOf(" :") >= before.lastIndexOf(' ');
      if ((opened && closed)
          || (opened && after.isBlank() && ownWord && before.contains(" :"))
          || (tag.equals(NOEXPORT) && before.endsWith(" ") && after.strip().equals(":"))) {
        return at;
      }
    }
    return -1;
  }

  private void checkTags(String title, String tag, Position at) {
    int place = placeOf(tag, title);
    int begin = place;
    while (begin > 0 && !Chars.isBlank(title.charAt(begin - 1))) {
      begin--;
    }
    String group = title.substring(begin);
    String word = Strings.words(group).get(0);
    if (word.contains("=:")
        || word.contains("~:")
        || "\"'(\u201c\u2018`".indexOf(word.charAt(0)) >= 0) {
      return; // The heading is about the tag.
    }
    String rest = visible(group.substring(word.length())).strip();
    String problem = "Org does not see the tag `" + tag + "` here, because of ";
    if (!rest.isEmpty() && Chars.isAlnum(rest.codePointAt(0)) && !rest.endsWith(":")) {
      problems.warning(
          ProblemKind.EXCLUSION_SLIP,
          at.locate(),
          problem
              + "the words after it, so the heading is published; move it to the end of the line, or write =:"
              + tag
              + ":= if it is text");
    } else {
      fail(at, problem + obstacle(group, place - begin));
    }
  }

  /** What keeps the end of a title from being tags, and the remedy. */
  private static String obstacle(String group, int tagStart) {
    int colon = group.replace(WIDE_COLON, ':').indexOf(':');
    if (colon > 0 && colon < tagStart) {
      char before = group.charAt(colon - 1);
      return name(before) + " before the colon; type a plain space there";
    }
    for (int c : group.codePoints().toArray()) {
      if (!Chars.isAlnum(c) && "_@#%:".indexOf(c) < 0) {
        return name(c)
            + "; tags end the line, as in :one:two:, and hold only letters, digits and _@#%";
      }
    }
    return group.startsWith(":") && group.endsWith(":")
        ? "the space before the next tags; join them, as in :one:two:"
        : "a missing `:`; put one on each side of it";
  }

  private void checkSpelling(String tag, Position at) {
    if (excluded.contains(tag)) {
      return;
    }
    if (tag.equals(NOEXPORT)) {
      problems.warning(
          ProblemKind.PRIVATE_DOUBT,
          at.locate(),
          "this is published, as the exclude tags were replaced and `noexport` is not among them; add it");
      return;
    }
    String bare = bare(tag);
    for (String meant : excluded) {
      if (bare.equals(bare(meant)) || (meant.equals(NOEXPORT) && Suggestions.isSlip(bare, meant))) {
        int odd =
            tag.codePoints()
                .filter(c -> !Chars.isAlnum(c) && meant.indexOf(c) < 0)
                .findFirst()
                .orElse(0);
        fail(
            at,
            "the tag `"
                + tag
                + "` is not the exclude tag `"
                + meant
                + "`"
                + (odd == 0 ? "" : ", because of " + name(odd))
                + "; correct it, or choose a tag less like it");
      }
    }
  }

  /** In lower case, and without the marks that a writer may think make no difference. */
  private static String bare(String tag) {
    return Strings.lower(visible(tag))
        .replace("_", "")
        .replace("-", "")
        .replace(",", "")
        .replace("\uff1a", "");
  }

  private void fail(Position at, String message) {
    problems.error(ProblemKind.EXCLUSION_SLIP, at.locate(), message);
  }

  private static int skipOddBlanks(String title) {
    int at = 0;
    while (at < title.length() && (isOddBlank(title.charAt(at)) || title.charAt(at) == ' ')) {
      at++;
    }
    return at;
  }

  private static String visible(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (!isOddBlank(text.charAt(at))) {
        kept.append(text.charAt(at));
      }
    }
    return kept.toString();
  }

  /** Looks like a space, or like nothing, but is no plain space. */
  private static boolean isOddBlank(int c) {
    return c == '\t'
        || (c > 0x7f && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private static String name(int c) {
    if (c == ' ' || c == '\t') {
      return c == ' ' ? "the space" : "the tab (U+0009)";
    }
    return c < 0x7f || Chars.isAlnum(c)
        ? "the `" + Character.toString(c) + "`"
        : String.format("the %s (U+%04X)", Strings.lower(String.valueOf(Character.getName(c))), c);
  }
}
