package dev.oxhugo.export;

import dev.oxhugo.expand.post.HeadingFilter;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Publication;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes the pages and assets of an earlier export that show what is now private. */
final class PrivatePages {
  private final Sources sources;
  private final Once<Withheld> withheld = new Once<>();

  /** The private posts' pages, the names of wholly private files, and all files with such posts. */
  private record Withheld(Set<String> pages, Set<String> noteNames, List<PostFile> files) {}

  PrivatePages(Sources sources) {
    this.sources = sources;
  }

  /** For a page that the run did not write. */
  boolean includes(String pathInSite, Path page, Path source, String postName) {
    PostFile file = sources.opened().get(source);
    if (file == null) {
      return sources.skipped().contains(source) || hasMovedOutOfSight(pathInSite, source);
    }
    Post post = postOf(file, pathInSite, postName);
    if (post == null) {
      return isWhollyPrivate(file);
    }
    return post.isExported()
        ? SiteWriter.fold(pathInSite).equals(pageOf(post))
            && showsTooMuch(post, WrittenPage.read(page))
        : isPrivate(post);
  }

  /** The post that has a page's path, else its name. An exported one comes first. */
  private static @Nullable Post postOf(PostFile file, String pathInSite, String name) {
    Post found = null;
    int best = 0;
    for (Post post : file.posts()) {
      if (post.name().equals(name)) {
        int score =
            (SiteWriter.fold(pathInSite).equals(pageOf(post)) ? 3 : 1)
                + (post.isExported() ? 1 : 0);
        found = score > best ? post : found;
        best = Math.max(best, score);
      }
    }
    return found;
  }

  /** A file that is held back for want of its subtree posts has not been made private. */
  private static boolean isPrivate(Post post) {
    return !post.isExported() && Publication.whyNotWhole(post) == null;
  }

  private static boolean isWhollyPrivate(PostFile file) {
    for (Post post : file.posts()) {
      if (!isPrivate(post)) {
        return false;
      }
    }
    return !file.posts().isEmpty();
  }

  /**
   * Denote makes a note private by renaming it; others encrypt it, or move it to a private folder.
   */
  private boolean hasMovedOutOfSight(String pathInSite, Path source) {
    Disk disk = sources.project().disk();
    Withheld all = withheld.get(this::findWithheld);
    return (all.pages().contains(SiteWriter.fold(pathInSite))
            || all.noteNames().contains(noteName(source))
            || (sources.covers(source)
                && disk.isFile(source.resolveSibling(FileNames.name(source) + ".gpg"))))
        && !disk.exists(source);
  }

  private Withheld findWithheld() {
    Withheld all = new Withheld(new HashSet<>(), new HashSet<>(), new ArrayList<>());
    for (Path file : sources.skipped()) {
      all.noteNames().add(noteName(file));
    }
    for (PostFile file : sources.opened().values()) {
      boolean any = false;
      for (Post post : file.posts()) {
        if (isPrivate(post)) {
          any = true;
          all.pages().add(pageOf(post));
        }
      }
      if (any) {
        all.files().add(file);
      }
      if (isWhollyPrivate(file)) {
        all.noteNames().add(noteName(file.file().path()));
      }
    }
    return all;
  }

  private static String noteName(Path file) {
    return Objects.requireNonNullElse(
        NoteName.of(file).identifier(), SiteWriter.fold(FileNames.name(file)));
  }

  /** The folded path from the site, or "" if the page has no place. */
  private static String pageOf(Post post) {
    Path page = PageFiles.fileOf(post);
    return page == null
        ? ""
        : SiteWriter.fold(FileNames.relative(post.path().site().folder(), page));
  }

  /** Whether the old page of a post that has failed shows what the post now holds back. */
  private static boolean showsTooMuch(Post post, @Nullable WrittenPage old) {
    if (old == null) {
      return false;
    }
    List<String> hidden = new ArrayList<>();
    Headline own = post.entry().headline();
    addHiddenTitles(
        own != null ? own.headlines() : post.file().document().headlines(),
        new HeadingFilter(post.options(), post.file().top()),
        hidden);
    try {
      if (post.isDraft() && !old.isDraft()) {
        return true;
      }
      for (Problem problem : post.expand().problems()) {
        if (problem.kind() == ProblemKind.PRIVATE_INCLUDE
            || (problem.kind() == ProblemKind.EXCLUSION_SLIP
                && problem.severity() == Severity.ERROR)) {
          return true;
        }
      }
    } catch (ProblemException reportedByItsExport) {
      // Its headings are all that is known of it.
    }
    for (String line : Strings.split(old.body(), '\n')) {
      String shown = line.startsWith("#") || line.startsWith("- ") ? WrittenPage.letters(line) : "";
      for (String title : hidden) {
        if (!shown.isEmpty() && shown.contains(title)) {
          return true;
        }
      }
    }
    return false;
  }

  private static void addHiddenTitles(
      List<Headline> headlines, HeadingFilter filter, List<String> titles) {
    for (Headline headline : headlines) {
      if (filter.drops(headline.heading())) {
        titles.add(WrittenPage.letters(headline.heading().rawTitle()));
      } else {
        addHiddenTitles(headline.headlines(), filter, titles);
      }
    }
  }

  /**
   * Whether an asset that has left the pages of {@code source} is still named there or in a private
   * post.
   */
  boolean mention(Path asset, Path source) {
    Pattern name = Pattern.compile("[/:\\[]" + Pattern.quote(FileNames.name(asset)));
    List<PostFile> files = new ArrayList<>(withheld.get(this::findWithheld).files());
    PostFile own = sources.opened().get(source);
    if (own != null) {
      files.add(own);
    }
    for (PostFile file : files) {
      if (name.matcher(file.file().source().text()).find()) {
        return true;
      }
    }
    return false;
  }
}
