package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Source;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the words of some old pages stand in the Org files now, and asks the verdict there.
 */
public final class PageOrigins {
  /** A shorter phrase, such as a keyword of some code, may be shared by chance. */
  private static final int TELLING_LETTERS = 7;

  private final Set<String> wanted = new HashSet<>();
  private final Set<String> open = new HashSet<>();
  private final Map<String, Visibility> hidden = new HashMap<>();

  public PageOrigins(Collection<WrittenPage> pages) {
    for (WrittenPage page : pages) {
      wanted.addAll(Phrases.ofPage(page));
      wanted.add(titleOf(page));
    }
    wanted.remove("");
  }

  private static String titleOf(WrittenPage page) {
    return WrittenPage.letters(page.value("title"));
  }

  /** A quick look, at the titles of all posts and at the text of those that are not public. */
  boolean mayBeOfPostsIn(List<PostFile> files) {
    for (PostFile file : files) {
      for (Post post : file.posts()) {
        if (!post.visibility().isPublic()) {
          search(file, post.span());
        }
        if (!hidden.isEmpty() || hasWantedTitle(post)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasWantedTitle(Post post) {
    Headline headline = post.entry().headline();
    String title = post.options().value("TITLE");
    return (headline != null && wanted.contains(WrittenPage.letters(headline.heading().rawTitle())))
        || (title != null && wanted.contains(WrittenPage.letters(title)));
  }

  public void search(PostFile file) {
    Source source = file.file().source();
    search(file, new Span(source, 0, source.text().length()));
  }

  private void search(PostFile file, Span span) {
    Phrases.forEachIn(file.file(), span, (phrase, offset) -> note(phrase, file, offset));
  }

  private void note(String phrase, PostFile file, int offset) {
    if (wanted.contains(phrase)) {
      Visibility verdict = file.verdicts().at(offset);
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
    int hiddenLetters = 0;
    int otherLetters = 0;
    for (String phrase : Phrases.ofPage(page)) {
      Visibility verdict = barring(phrase, page.isDraft());
      if (verdict != null) {
        found = verdict;
        hiddenLetters += phrase.length();
      } else {
        otherLetters += phrase.length();
      }
    }
    boolean titled = barring(titleOf(page), page.isDraft()) != null;
    return titled || hiddenLetters >= Math.max(otherLetters, 2 * TELLING_LETTERS) ? found : null;
  }

  /**
   * The verdict on any telling words of a page that are hidden now; else null.
   *
   * @param owner the post whose page it is, if that is known
   */
  public @Nullable Visibility ofAnyText(WrittenPage page, @Nullable Post owner) {
    boolean heldBack =
        page.isDraft()
            || (owner != null
                && owner.isExported()
                && !owner.visibility().isPublic()
                && !OldPageCheck.isAheadOf(owner, page));
    for (String phrase : Phrases.ofPage(page)) {
      Visibility verdict = barring(phrase, heldBack);
      if (verdict != null && phrase.length() >= TELLING_LETTERS) {
        return verdict;
      }
    }
    return barring(titleOf(page), heldBack);
  }

  /** Whether a page has the title of something that is as visible as it is. */
  boolean hasOpenTitle(WrittenPage page) {
    Visibility held = hidden.get(titleOf(page));
    return open.contains(titleOf(page)) || (page.isDraft() && held != null && !held.isPrivate());
  }

  private @Nullable Visibility barring(String phrase, boolean onHeldBackPage) {
    Visibility verdict = open.contains(phrase) ? null : hidden.get(phrase);
    return verdict == null || (onHeldBackPage && !verdict.isPrivate()) ? null : verdict;
  }
}
