package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.notes.NoteName;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The private posts of a run's files, by the pages that they would have. */
final class PrivatePosts {
  private final Set<String> pages = new HashSet<>();

  /** Of the files that are private throughout. */
  private final Set<String> noteNames = new HashSet<>();

  PrivatePosts(SourceSet sources) {
    for (Path file : sources.skipped()) {
      noteNames.add(noteName(file));
    }
    for (PostFile file : sources.opened().values()) {
      boolean all = !file.posts().isEmpty();
      for (Post post : file.posts()) {
        Path page = isMadePrivate(post) ? post.pageFileIfAny() : null;
        if (page != null) {
          pages.add(keyOf(sources.realPlaceOf(page)));
        }
        all &= isMadePrivate(post);
      }
      if (all) {
        noteNames.add(noteName(file.file().path()));
      }
    }
  }

  /** A file that is held back for want of its subtree posts has not been made private. */
  static boolean isMadePrivate(Post post) {
    return !post.isExported() && post.privacy().reason() != Visibility.Reason.NOT_WHOLE;
  }

  /** Whether a page, by its real path, or the Org file that it was made from is now private. */
  boolean had(Path page, Path source) {
    return pages.contains(keyOf(page))
        || (!noteNames.isEmpty() && noteNames.contains(noteName(source)));
  }

  private static String keyOf(Path page) {
    return SiteWriter.fold(page.toString());
  }

  /** Denote makes a note private by renaming it; others move it to a private folder. */
  private static String noteName(Path file) {
    return Objects.requireNonNullElse(
        NoteName.of(file).identifier(), SiteWriter.fold(FileNames.name(file)));
  }
}
