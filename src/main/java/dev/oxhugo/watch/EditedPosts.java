package dev.oxhugo.watch;

import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.export.Sources;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Guesses which pages the writer is waiting for: those of the posts whose own text changed. A wrong
 * guess costs only time, since every post is rendered afterwards.
 */
final class EditedPosts {
  /** More than these were not typed, and are as well left to the whole export. */
  private static final int MOST = 16;

  private record Owner(Path file, String name) {
    static Owner of(Post post) {
      return new Owner(post.file().path(), post.name());
    }
  }

  private record Version(Path file, int textHash) {}

  private Set<Version> versions = Set.of();
  private Set<Version> unwritten = Set.of();
  private Map<Path, Owner> owners = Map.of();

  /** The exported posts whose text is new since {@link #markWritten}. */
  List<Post> in(Sources sources) {
    Set<Version> next = new HashSet<>();
    List<Post> edited = new ArrayList<>();
    for (PostFile file : sources.files()) {
      for (Post post : file.posts()) {
        Span span = post.span();
        Version version = new Version(file.file().path(), span.text().hashCode());
        next.add(version);
        if (!versions.contains(version)) {
          edited.add(post);
        }
      }
    }
    boolean few = !versions.isEmpty() && edited.size() <= MOST;
    unwritten = next;
    return few ? edited.stream().filter(this::mayGoFirst).toList() : List.of();
  }

  void markWritten() {
    versions = unwritten;
  }

  /** Whether a page of the last whole export has no post among these. */
  boolean losesPage(List<RenderedPost> all) {
    return !ownersIn(all).keySet().containsAll(owners.keySet());
  }

  void remember(List<RenderedPost> all) {
    owners = ownersIn(all);
  }

  /** Only the whole export can settle which of two posts gets a page. */
  private boolean mayGoFirst(Post post) {
    try {
      Owner own = Owner.of(post);
      return post.isExported() && owners.getOrDefault(post.pageFile(), own).equals(own);
    } catch (ProblemException leftToTheWholeExport) {
      return false;
    }
  }

  private static Map<Path, Owner> ownersIn(List<RenderedPost> all) {
    Owner several = new Owner(Path.of(""), "");
    Map<Path, Owner> owners = new HashMap<>();
    for (RenderedPost each : all) {
      try {
        owners.merge(each.post().pageFile(), Owner.of(each.post()), (one, other) -> several);
      } catch (ProblemException noPlace) {
        // It owns no page.
      }
    }
    return owners;
  }
}
