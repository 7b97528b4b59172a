package dev.oxhugo.migrate.infer;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.migrate.draft.PortablePaths;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.util.Groups;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files and Hugo sites in the folder to migrate. */
public final class FolderSurvey {
  private static final Set<String> FOREIGN = Set.of("node_modules", "_vendor", "exampleSite");

  /** In a site, these hold other people's files or Hugo's output. */
  private static final Set<String> NOT_THE_WRITERS = Set.of("themes", "public", "resources");

  private final Path root;
  private final Disk disk = new Disk(new DiskJournal());
  private final List<Path> files = new ArrayList<>();
  private final Map<String, List<Path>> byName = new HashMap<>();
  private final List<Path> skipped = new ArrayList<>();
  private final List<Path> sites = new ArrayList<>();

  public FolderSurvey(Path root) {
    this.root = root;
    walk(root);
    // A site's configuration may be kept elsewhere.
    for (Path page : withExtension("md")) {
      if (sites.stream().noneMatch(page::startsWith)) {
        folderAround(page, "content").ifPresent(sites::add);
      }
    }
    sites.sort(Comparator.comparing(site -> -pagesIn(site.resolve("content"))));
  }

  private void walk(Path folder) {
    boolean site = HugoConfig.findSite(folder).filter(folder::equals).isPresent();
    if (site && !folder.endsWith("config/_default")) {
      sites.add(folder);
    }
    for (String name : disk.list(folder)) {
      Path path = FileNames.resolve("./" + name, folder);
      if (path == null || name.startsWith(".") || name.startsWith("#")) {
        continue;
      }
      if (!disk.isFolder(path)) {
        files.add(path);
        Groups.of(byName, name).add(path);
      } else if (Files.isSymbolicLink(path)
          || FOREIGN.contains(name)
          || (site && NOT_THE_WRITERS.contains(name))) {
        skipped.add(path);
      } else {
        walk(path);
      }
    }
  }

  private Optional<Path> folderAround(Path file, String name) {
    for (Path at = file; at != null && !at.equals(root); at = at.getParent()) {
      if (at.endsWith(name)) {
        return Optional.ofNullable(at.getParent());
      }
    }
    return Optional.empty();
  }

  public Path root() {
    return root;
  }

  /** The one with the most pages comes first. */
  public List<Path> sites() {
    return sites;
  }

  /** Whether a post's page goes to one of the sites. */
  boolean isSiteOf(Comparison post) {
    return post.file() != null && sites.contains(post.post().path().site().folder());
  }

  public List<Path> withExtension(String extension) {
    return files.stream()
        .filter(file -> FileNames.extension(FileNames.name(file)).equalsIgnoreCase(extension))
        .toList();
  }

  /** The folders below one that were not looked into, where an export would find Org files. */
  public List<Path> skippedUnder(Path folder) {
    return skipped.stream()
        .filter(path -> path.startsWith(folder) && !path.endsWith("node_modules"))
        .filter(path -> !disk.orgFilesUnder(path, new ArrayList<>()).isEmpty())
        .toList();
  }

  public List<Path> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** A path as oxhugo.toml should have it. */
  public String written(Path path) {
    return PortablePaths.of(path, root);
  }

  /** The pattern for {@code exclude-paths} that matches just this path. */
  public String pattern(Path path) {
    String name = written(path).replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0");
    return path.startsWith(root) ? "./" + name : name;
  }

  private long pagesIn(Path folder) {
    return withExtension("md").stream().filter(file -> file.startsWith(folder)).count();
  }
}
