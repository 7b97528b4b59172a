package dev.oxhugo.export;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Publication;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.util.Groups;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes the pages and assets of an earlier export that show what is now private. */
final class PrivatePages {
  private final Sources sources;
  private final Map<PostFile, Map<String, List<Post>>> postsByName = new HashMap<>();
  private final Once<Withheld> withheld = new Once<>();
  private final Once<Set<String>> skippedPages = new Once<>();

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
        ? SiteWriter.fold(pathInSite).equals(pageOf(post)) && OldPageCheck.showsTooMuch(post, page)
        : isPrivate(post);
  }

  /** The post that has a page's path, else its name. An exported one comes first. */
  private @Nullable Post postOf(PostFile file, String pathInSite, String name) {
    Map<String, List<Post>> byName = postsByName.get(file);
    if (byName == null) {
      byName = new HashMap<>();
      for (Post post : file.posts()) {
        Groups.of(byName, SiteWriter.fold(post.name())).add(post);
      }
      postsByName.put(file, byName);
    }
    Post found = null;
    int best = 0;
    for (Post post : byName.getOrDefault(SiteWriter.fold(name), List.of())) {
      int score =
          (SiteWriter.fold(pathInSite).equals(pageOf(post)) ? 3 : 1) + (post.isExported() ? 1 : 0);
      found = score > best ? post : found;
      best = Math.max(best, score);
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
    String page = SiteWriter.fold(pathInSite);
    if (all.pages().contains(page) || all.noteNames().contains(noteName(source))) {
      return !disk.exists(source);
    }
    return sources.covers(source)
        && !disk.exists(source)
        && (disk.isFile(source.resolveSibling(FileNames.name(source) + ".gpg"))
            || skippedPages.get(this::findSkippedPages).contains(page));
  }

  /** Reads the skipped files, since the manifest may not say what a missing one was called. */
  private Set<String> findSkippedPages() {
    Set<String> pages = new HashSet<>();
    for (Path path : sources.skipped()) {
      PostFile file = sources.project().tryOpen(path);
      for (Post post : file == null ? List.<Post>of() : file.posts()) {
        pages.add(pageOf(post));
      }
    }
    return pages;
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
      String text = file.file().source().text();
      if (text.contains(FileNames.name(asset)) && name.matcher(text).find()) {
        return true;
      }
    }
    return false;
  }
}
