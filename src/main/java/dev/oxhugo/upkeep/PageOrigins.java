package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Source;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the words of some old pages stand in the Org files now, and asks the verdict there.
 */
final class PageOrigins {
  /** One phrase of this length is not shared by chance. */
  private static final int TELLING_LETTERS = 12;

  private final Set<String> wanted = new HashSet<>();
  private final Set<String> open = new HashSet<>();
  private final Map<String, Visibility> hidden = new HashMap<>();

  PageOrigins(Collection<WrittenPage> pages) {
    for (WrittenPage page : pages) {
      wanted.addAll(Phrases.ofPage(page));
      wanted.add(titleOf(page));
    }
    wanted.remove("");
  }

  private static String titleOf(WrittenPage page) {
    return WrittenPage.letters(page.value("title"));
  }

  boolean hasHiddenText() {
    return !hidden.isEmpty();
  }

  /** Whether a post's title is among the pages' words. */
  boolean mayBeOf(Post post) {
    Headline headline = post.entry().headline();
    String title = post.options().value("TITLE");
    return (headline != null && wanted.contains(WrittenPage.letters(headline.heading().rawTitle())))
        || (title != null && wanted.contains(WrittenPage.letters(title)));
  }

  void search(PostFile file) {
    Source source = file.file().source();
    search(file, new Span(source, 0, source.text().length()));
  }

  void search(PostFile file, Span span) {
    String text = span.source().text();
    for (int start = span.begin(); start < span.end(); start = Strings.lineEnd(text, start) + 1) {
      String line = text.substring(start, Strings.lineEnd(text, start));
      Headline headline = line.startsWith("*") ? file.file().entryAt(start).headline() : null;
      if (headline != null && headline.span().begin() == start) {
        note(WrittenPage.letters(headline.heading().rawTitle()), file, start);
      } else if (Strings.startsWithIgnoreCase(line, 0, "#+title:")
          || Strings.startsWithIgnoreCase(line, Strings.skipBlanks(line, 0), ":EXPORT_TITLE:")) {
        note(
            WrittenPage.letters(line.substring(Strings.lower(line).indexOf("e:") + 1)),
            file,
            start);
      } else {
        for (String phrase : Phrases.ofOrgLine(line)) {
          note(phrase, file, start);
        }
      }
    }
  }

  private void note(String phrase, PostFile file, int offset) {
    if (wanted.contains(phrase)) {
      Visibility verdict = file.verdicts().of(file.file().entryAt(offset));
      if (verdict.isPublic()) {
        open.add(phrase);
      } else if (verdict.isPrivate() || !hidden.containsKey(phrase)) {
        hidden.put(phrase, verdict);
      }
    }
  }

  /** The verdict on the post that a page is of, going by its title or half its text; else null. */
  @Nullable Visibility ofPost(WrittenPage page) {
    Visibility found = null;
    int balance = 0;
    for (String phrase : Phrases.ofPage(page)) {
      Visibility verdict = barring(phrase, page);
      found = verdict != null ? verdict : found;
      balance += verdict != null ? phrase.length() : -phrase.length();
    }
    Visibility ofTitle = barring(titleOf(page), page);
    if (ofTitle != null && (found != null || page.body().isBlank())) {
      return ofTitle;
    }
    return balance >= 0 ? found : null;
  }

  /** The verdict on any telling words of a page that are hidden now; else null. */
  @Nullable Visibility ofAnyText(WrittenPage page) {
    boolean known = open.contains(titleOf(page));
    for (String phrase : Phrases.ofPage(page)) {
      Visibility verdict = barring(phrase, page);
      if (verdict != null && (known || phrase.length() >= TELLING_LETTERS)) {
        return verdict;
      }
    }
    Visibility ofTitle = barring(titleOf(page), page);
    return ofTitle != null ? ofTitle : ofPost(page);
  }

  /** Whether a page has the title of something public. */
  boolean hasOpenTitle(WrittenPage page) {
    return open.contains(titleOf(page));
  }

  private @Nullable Visibility barring(String phrase, WrittenPage page) {
    Visibility verdict = open.contains(phrase) ? null : hidden.get(phrase);
    return verdict == null || (page.isDraft() && !verdict.isPrivate()) ? null : verdict;
  }
}
