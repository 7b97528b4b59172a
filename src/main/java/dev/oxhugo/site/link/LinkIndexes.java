package dev.oxhugo.site.link;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The tables about links that the posts of a run share. Each is built on first use. */
public final class LinkIndexes {

  private final Map<Notebook, Once<LinkGraph>> graphs = new ConcurrentHashMap<>();
  private final Map<Path, SitePages> pages = new ConcurrentHashMap<>();

  private final Map<Path, Once<Map<String, Path>>> denoteFiles = new ConcurrentHashMap<>();

  private LinkIndexes() {}

  /** Which exported posts link to which, among the notes that a post's links can reach. */
  public static LinkGraph graphAround(Post post) {
    Notebook notebook = post.project().notebookOf(post.file());
    return of(post.project())
        .graphs
        .computeIfAbsent(notebook, unused -> new Once<>())
        .get(() -> new LinkGraph(notebook.files()));
  }

  public static SitePages pagesOf(Project project, Site site) {
    Map<Path, SitePages> pages = of(project).pages;
    SitePages known = pages.get(site.folder());
    return known != null
        ? known
        : pages.computeIfAbsent(site.folder(), unused -> new SitePages(project, site));
  }

  /** The files other than Org's that have a Denote name, by its identifier. */
  static Map<String, Path> denoteFilesAround(Post post) {
    Path root = post.project().rootOf(post.file());
    return of(post.project())
        .denoteFiles
        .computeIfAbsent(root, unused -> new Once<>())
        .get(() -> denoteFiles(root, post.project().disk()));
  }

  private static Map<String, Path> denoteFiles(Path root, Disk disk) {
    List<Path> folders = new ArrayList<>();
    disk.orgFilesUnder(root, folders);
    Map<String, Path> files = new HashMap<>();
    for (Path folder : folders) {
      for (String name : disk.list(folder)) {
        Path file =
            FileNames.isOrg(name) || name.endsWith("~")
                ? null
                : FileNames.resolve("./" + name, folder);
        String identifier = file == null ? null : NoteName.of(file).identifier();
        if (file != null && identifier != null) {
          files.putIfAbsent(identifier, file);
        }
      }
    }
    return files;
  }

  private static LinkIndexes of(Project project) {
    return project.shared(LinkIndexes.class, unused -> new LinkIndexes());
  }
}
