package dev.oxhugo.export;

import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.SetupRules;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The posts that share a notebook with a partial export, and are not in it. */
final class OtherPosts {
  private final Sources sources;
  private final List<Post> exported;
  private final Set<Notebook> notebooks = new LinkedHashSet<>();

  /** With {@code complete}, the exported posts are all that the sources have. */
  OtherPosts(Sources sources, List<Post> exported, boolean complete) {
    this.sources = sources;
    this.exported = exported;
    Set<Path> folders = new HashSet<>();
    for (PostFile file : sources.files()) {
      if (folders.add(file.file().folder()) && !(complete && coversNotebookOf(file))) {
        notebooks.add(sources.project().notebookOf(file.file()));
      }
    }
  }

  /** False if the export is known to be whole. It reads no further file. */
  boolean mayExist() {
    return !notebooks.isEmpty();
  }

  /** Of several posts with one page, the last has it. */
  List<Post> all() {
    Map<Path, Post> byPage = new LinkedHashMap<>();
    for (Notebook notebook : notebooks) {
      for (PostFile file : notebook.files()) {
        Problems ofFile = new Problems();
        ofFile.addAll(file.context().problems());
        ofFile.addAll(SetupRules.missingIn(file, sources.project()));
        for (Post post : ofFile.hasErrors() ? List.<Post>of() : file.posts()) {
          Path page = post.isExported() ? post.pageFileIfAny() : null;
          if (page != null) {
            byPage.put(page, post);
          }
        }
      }
    }
    for (Post post : exported) {
      byPage.remove(post.pageFileIfAny());
    }
    return List.copyOf(byPage.values());
  }

  private boolean coversNotebookOf(PostFile file) {
    boolean covered = sources.covers(sources.project().rootOf(file.file()));
    for (Path root : file.file().baseSettings().get(SiteSettings.SOURCES)) {
      covered &= sources.covers(root);
    }
    return covered;
  }
}
