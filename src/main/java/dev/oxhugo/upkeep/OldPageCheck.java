package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.hugo.PageOnDisk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.site.Audience;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.link.SitePages;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A page that is not rendered anew may stay, unless it shows what its post now holds back. */
public final class OldPageCheck {
  private final Post post;
  private final Audience audience;
  private final List<Location> slips = new ArrayList<>();
  private final List<String> hiddenLines = new ArrayList<>();
  private final StringBuilder kept = new StringBuilder();

  private OldPageCheck(Post post) {
    this.post = post;
    this.audience = new Audience(post);
  }

  public static boolean showsTooMuch(Post post, Path page) {
    WrittenPage old = WrittenPage.read(page);
    return old != null && showsTooMuch(post, old);
  }

  static boolean showsTooMuch(Post post, WrittenPage old) {
    return isAheadOf(post, old) || new OldPageCheck(post).findsHiddenTextIn(old);
  }

  /** Whether Hugo would build the old page of a post that is held back now. */
  public static boolean isAheadOf(Post post, WrittenPage old) {
    Path file = post.pageFileIfAny();
    if (file == null || old.isDraft() || post.visibility().isPublic()) {
      return false;
    }
    return SitePages.around(post).hugo().whyNotBuilt(PageOnDisk.withText(file, old.text())) == null;
  }

  private boolean findsHiddenTextIn(WrittenPage old) {
    try {
      Content content = post.expand();
      for (Problem problem : content.problems()) {
        if (problem.kind() == ProblemKind.EXCLUSION_SLIP && problem.severity() == Severity.ERROR) {
          slips.add(problem.location());
        }
      }
      for (Path path : content.dependencies()) {
        sortBorrowed(path);
      }
    } catch (ProblemException reportedByItsExport) {
      // Its own headings are all that is known of it.
    }
    Headline own = post.entry().headline();
    sort(
        new NoteLibrary.Place(post.file(), own),
        post.span(),
        own != null ? own.headlines() : post.file().document().headlines(),
        false);
    // A slip that was at none of those headings may concern the whole post.
    return !slips.isEmpty() || showsHiddenLine(WrittenPage.letters(old.body()));
  }

  private void sortBorrowed(Path path) {
    PostFile other = FileNames.isOrg(FileNames.name(path)) ? post.project().tryOpen(path) : null;
    if (other != null) {
      OrgFile file = other.file();
      NoteLibrary.Place whole = new NoteLibrary.Place(file, null);
      Span text = new Span(file.source(), 0, file.source().text().length());
      sort(whole, text, file.document().headlines(), isBarred(whole));
    }
  }

  /** Divides a span, which ends with some headings, into what is hidden and what is kept. */
  private void sort(NoteLibrary.Place place, Span span, List<Headline> headlines, boolean hidden) {
    int end = headlines.isEmpty() ? span.end() : headlines.get(0).span().begin();
    String own = span.source().text().substring(span.begin(), end);
    if (hidden) {
      hiddenLines.addAll(Strings.split(own, '\n'));
    } else {
      kept.append(own);
    }
    for (Headline headline : headlines) {
      NoteLibrary.Place inner = new NoteLibrary.Place(place.file(), headline);
      Location at = headline.span().locate();
      boolean slipped =
          slips.removeIf(slip -> slip.file().equals(at.file()) && slip.line() == at.line());
      if (slipped || isBarred(inner)) {
        hiddenLines.add(Strings.split(headline.heading().rawTitle(), ':').get(0));
      }
      if (slipped) {
        hiddenLines.addAll(Strings.split(headline.span().text(), '\n'));
      } else {
        sort(inner, headline.span(), headline.headlines(), isBarred(inner));
      }
    }
  }

  private boolean isBarred(NoteLibrary.Place place) {
    return audience.barring(place, NoteLibrary.Route.COPY) != null;
  }

  private boolean showsHiddenLine(String shown) {
    String open = WrittenPage.letters(kept.toString());
    for (String line : hiddenLines) {
      for (String phrase : Phrases.ofOrgLine(line)) {
        if (shown.contains(phrase) && !open.contains(phrase)) {
          return true;
        }
      }
    }
    return false;
  }
}
