package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the pages outside a site's manifest that are of a private post, or show hidden text. */
final class StrayPages {
  private final SourceSet sources;
  private final Site site;
  private final Set<Path> unknown = new HashSet<>();

  /** Those of them that lie where a failed or private post has its page. */
  private final Map<Path, Post> atPostPaths = new HashMap<>();

  private final Map<Path, Strays.Stray> found = new HashMap<>();

  StrayPages(SourceSet sources, Site site) {
    this.sources = sources;
    this.site = site;
  }

  /** {@code reported} has the real paths of the files that the run has dealt with. */
  Map<Path, Strays.Stray> find(Set<Path> reported, Set<Post> failed) {
    for (Post post : failed) {
      Path page = post.pageFileIfAny();
      if (page != null && page.startsWith(site.folder()) && page.toFile().isFile()) {
        atPostPaths.put(page, post);
      }
    }
    unknown.addAll(atPostPaths.keySet());
    unknown.addAll(sources.hugoOf(site).otherFiles());
    if (unknown.isEmpty() || (atPostPaths.isEmpty() && !sources.hidesAnything())) {
      return found;
    }
    unknown.removeIf(
        file ->
            !FileNames.name(file).endsWith(".md")
                || sources.history().knows(site.folder(), file)
                || reported.contains(sources.realPlaceOf(file)));
    atPostPaths.keySet().retainAll(unknown);
    if (unknown.isEmpty()) {
      return found;
    }
    List<PostFile> files = filesToSearch();
    for (PostFile file : files) {
      file.posts().forEach(this::findByPath);
    }
    findByWords(unknown.size() <= Strays.MOST_READ ? unknown : atPostPaths.keySet(), files);
    return found;
  }

  /** Skipped files are not read otherwise. */
  private List<PostFile> filesToSearch() {
    if (sources.skipped().size() <= Strays.MOST_READ) {
      return sources.withSkipped();
    }
    Set<String> names = new HashSet<>();
    unknown.forEach(page -> names.add(WrittenPage.nameOf(page.toString().replace('\\', '/'))));
    List<PostFile> files = new ArrayList<>(sources.opened().values());
    for (Path path : sources.skipped()) {
      String name = Strings.lower(FileNames.base(FileNames.name(path)));
      boolean named = names.contains(name) || names.contains(NoteName.of(path).slug());
      PostFile file = named ? sources.project().tryOpen(path) : null;
      if (file != null) {
        files.add(file);
      }
    }
    return files;
  }

  private void findByPath(Post post) {
    if (PrivatePosts.isMadePrivate(post) && unknown.contains(post.pageFileIfAny())) {
      atPostPaths.putIfAbsent(post.pageFile(), post);
      // An excluded path may hold files that never were posts.
      if (!post.privacy().reason().skipsFile()) {
        found.put(post.pageFile(), new Strays.Stray(post.privacy(), false));
      }
    }
  }

  private void findByWords(Set<Path> candidates, List<PostFile> files) {
    Map<Path, WrittenPage> pages = new HashMap<>();
    for (Path file : candidates) {
      WrittenPage page = WrittenPage.read(file, sources.pageReader());
      if (page != null) {
        pages.put(file, page);
      }
    }
    PageOrigins origins = new PageOrigins(pages.values());
    if (atPostPaths.isEmpty() && !origins.mayBeOfPostsIn(files)) {
      return;
    }
    files.forEach(origins::search);
    pages.forEach(
        (file, page) -> {
          Post post = atPostPaths.get(file);
          // With the title of a post, it is an old page of that post.
          Visibility verdict =
              post != null || origins.hasOpenTitle(page)
                  ? origins.ofAnyText(page, post)
                  : origins.ofPost(page);
          if (verdict != null) {
            found.put(file, new Strays.Stray(verdict, true));
          }
        });
  }
}
