package dev.oxhugo.export;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.post.HeadingFilter;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A post that fails keeps its old page, unless that shows what the post now holds back. */
final class OldPageCheck {
  /** Shorter lines, such as {@code :END:}, prove nothing. */
  private static final int LEAST_LETTERS = 4;

  private final Post post;
  private final HeadingFilter filter;
  private final List<Location> slips = new ArrayList<>();
  private final List<String> hiddenLines = new ArrayList<>();
  private final StringBuilder kept = new StringBuilder();

  private OldPageCheck(Post post) {
    this.post = post;
    this.filter = new HeadingFilter(post.options(), post.file().top());
  }

  static boolean showsTooMuch(Post post, Path page) {
    WrittenPage old = WrittenPage.read(page);
    return old != null && showsTooMuch(post, old);
  }

  static boolean showsTooMuch(Post post, WrittenPage old) {
    return new OldPageCheck(post).findsPrivateTextIn(old);
  }

  private boolean findsPrivateTextIn(WrittenPage old) {
    try {
      if (post.isDraft() && !old.isDraft()) {
        return true;
      }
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
        post.file(),
        post.span(),
        own != null ? own.headlines() : post.file().document().headlines());
    // A slip that was at none of those headings may concern the whole post.
    return !slips.isEmpty() || showsHiddenLine(WrittenPage.letters(old.body()));
  }

  private void sortBorrowed(Path path) {
    PostFile other =
        FileNames.isOrg(FileNames.name(path)) && !path.equals(post.file().path())
            ? post.project().tryOpen(path)
            : null;
    if (other == null) {
      return;
    }
    OrgFile file = other.file();
    String text = file.source().text();
    if (isWithheld(new NoteLibrary.Place(file, null))) {
      hiddenLines.addAll(Strings.split(text, '\n'));
    } else {
      sort(file, new Span(file.source(), 0, text.length()), file.document().headlines());
    }
  }

  /** Divides a span, which ends with some headings, into what is hidden and what is kept. */
  private void sort(OrgFile file, Span span, List<Headline> headlines) {
    kept.append(
        file.source().text(),
        span.begin(),
        headlines.isEmpty() ? span.end() : headlines.get(0).span().begin());
    for (Headline headline : headlines) {
      Location at = headline.span().locate();
      if (slips.removeIf(slip -> slip.file().equals(at.file()) && slip.line() == at.line())
          || filter.drops(headline.heading())
          || (file != post.file() && isWithheld(new NoteLibrary.Place(file, headline)))) {
        hiddenLines.add(Strings.split(headline.heading().rawTitle(), ':').get(0));
        hiddenLines.addAll(Strings.split(headline.span().text(), '\n'));
      } else {
        sort(file, headline.span(), headline.headlines());
      }
    }
  }

  private boolean isWithheld(NoteLibrary.Place place) {
    return post.project().withholds(place, post.file())
        || post.project().withholdsTranscluded(place, post.file());
  }

  /** A line's links and markup look otherwise on a page, so each stretch between them counts. */
  private boolean showsHiddenLine(String shown) {
    String open = WrittenPage.letters(kept.toString());
    for (String line : hiddenLines) {
      for (String stretch :
          line.startsWith("#+")
              ? new String[0]
              : line.split("\\[\\[(?:file:)?|\\]\\[|\\]\\]", -1)) {
        String letters = WrittenPage.letters(stretch);
        if (letters.length() >= LEAST_LETTERS
            && shown.contains(letters)
            && !open.contains(letters)) {
          return true;
        }
      }
    }
    return false;
  }
}
