package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.hugo.PageOnDisk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.report.Source;
import dev.oxhugo.site.Audience;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.link.SitePages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A page that is not rendered anew may stay, unless it shows what its post now holds back. */
public final class OldPageCheck {
  private final Post post;
  private final Audience audience;
  private final String shown;
  private final List<String> hidden = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();

  private OldPageCheck(Post post, WrittenPage old) {
    this.shown = WrittenPage.letters(old.body());
    this.post = post;
    this.audience = new Audience(post);
  }

  public static boolean showsTooMuch(Post post, Path page) {
    WrittenPage old = WrittenPage.read(page);
    return old != null && showsTooMuch(post, old);
  }

  public static boolean showsTooMuch(Post post, WrittenPage old) {
    return isAheadOf(post, old)
        || post.visibility().isPrivate()
        || new OldPageCheck(post, old).findsHiddenText();
  }

  /** Whether Hugo would build the old page of a post that is held back now. */
  static boolean isAheadOf(Post post, WrittenPage old) {
    Path file = post.pageFileIfAny();
    if (file == null || old.isDraft() || post.visibility().isPublic()) {
      return false;
    }
    return SitePages.around(post).hugo().whyNotBuilt(PageOnDisk.withText(file, old.text())) == null;
  }

  private boolean findsHiddenText() {
    Set<Path> borrowed = new HashSet<>();
    try {
      Content content = post.expand();
      borrowed.addAll(content.dependencies());
      for (Problem problem : content.problems()) {
        if (isSlipBeyondHeading(problem)) {
          return true;
        }
      }
    } catch (ProblemException reportedByItsExport) {
      // Its own text is all that is known of it.
    }
    sort(post.holder(), post.span());
    for (Path path : borrowed) {
      PostFile other = FileNames.isOrg(FileNames.name(path)) ? post.project().tryOpen(path) : null;
      if (other != null) {
        Source text = other.file().source();
        sort(other, new Span(text, 0, text.text().length()));
      }
    }
    String kept = open.toString();
    return hidden.stream().anyMatch(phrase -> !kept.contains(phrase));
  }

  /** A slip at a heading has that heading's verdict; any other may concern the whole post. */
  private boolean isSlipBeyondHeading(Problem problem) {
    if (problem.kind() != ProblemKind.EXCLUSION_SLIP || problem.severity() != Severity.ERROR) {
      return false;
    }
    PostFile file = post.project().tryOpen(problem.location().file());
    if (file == null) {
      return true;
    }
    Source source = file.file().source();
    int line = ((FileSource) source).lineStartBelow(0, problem.location().line() - 1);
    return file.verdicts().at(line).reason() != Visibility.Reason.SLIP;
  }

  private void sort(PostFile file, Span span) {
    Phrases.forEachIn(
        file.file(),
        span,
        (phrase, offset) -> {
          if (!isBarred(file, offset)) {
            open.append(phrase);
          } else if (shown.contains(phrase)) {
            hidden.add(phrase);
          }
        });
  }

  private boolean isBarred(PostFile file, int offset) {
    NoteLibrary.Place place =
        new NoteLibrary.Place(file.file(), file.file().entryAt(offset).headline());
    return file.verdicts().at(offset).isPrivate()
        || audience.barring(place, NoteLibrary.Route.COPY) != null;
  }
}
