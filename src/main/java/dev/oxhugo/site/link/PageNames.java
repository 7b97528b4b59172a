package dev.oxhugo.site.link;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The names by which Hugo's {@code relref} can find a page. Safe for many threads. */
public final class PageNames {
  private static final int DEEPEST = 12;

  private final Disk disk;
  private final Map<Notebook, Once<Set<List<String>>>> ofPosts = new ConcurrentHashMap<>();
  private final Map<Path, Once<Set<String>>> onDisk = new ConcurrentHashMap<>();

  public PageNames(Disk disk) {
    this.disk = disk;
  }

  /** Whether a post of the same notebook gives a page of that name in a language. */
  boolean hasPost(Post from, String name, String language) {
    Notebook notebook = from.project().notebookOf(from.file());
    return ofPosts
        .computeIfAbsent(notebook, unused -> new Once<>())
        .get(() -> namesIn(notebook))
        .contains(List.of(stem(name), language));
  }

  /** Whether the content folder has a page of that name, perhaps one written by hand. */
  boolean hasFile(Path contentFolder, String name) {
    return onDisk
        .computeIfAbsent(contentFolder, unused -> new Once<>())
        .get(() -> namesUnder(contentFolder, 0, new HashSet<>()))
        .contains(stem(name));
  }

  private static Set<List<String>> namesIn(Notebook notebook) {
    Set<List<String>> names = new HashSet<>();
    for (PostFile file : notebook.files()) {
      for (Post post : file.posts()) {
        try {
          if (post.isExported()) {
            names.add(List.of(stem(post.path().shortRef()), Languages.of(post)));
          }
        } catch (ProblemException reportedByItsExport) {
          // It gives no page.
        }
      }
    }
    return names;
  }

  private Set<String> namesUnder(Path folder, int depth, Set<String> names) {
    for (String name : disk.list(folder)) {
      names.add(stem(name));
      Path inner = name.indexOf('.') < 0 ? FileNames.resolve("./" + name, folder) : null;
      if (inner != null && depth < DEEPEST && disk.isFolder(inner)) {
        namesUnder(inner, depth + 1, names);
      }
    }
    return names;
  }

  /** Without an extension or a language. */
  private static String stem(String name) {
    int dot = name.indexOf('.');
    return Strings.lower(dot < 0 ? name : name.substring(0, dot));
  }
}
