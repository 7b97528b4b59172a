package dev.oxhugo.hugo;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The content files of a site: the planned ones, and those on disk. Folders are listed lazily. */
final class ContentTree {
  private static final int DEEPEST = 12;
  private static final Set<String> EXTENSIONS =
      Set.of(
          "md",
          "markdown",
          "mdown",
          "html",
          "htm",
          "org",
          "adoc",
          "asciidoc",
          "ad",
          "rst",
          "pandoc",
          "pdc");

  /** What one folder of the tree holds on disk, besides the files that are written now. */
  private record Listing(List<Path> files, List<String> otherNames) {}

  private final Path site;
  private final HugoConfig config;
  private final Disk disk;
  private final InputReader reader;
  private final PlannedContent planned;
  private final Problems problems;
  private final Once<Map<Path, Mount>> roots = new Once<>();
  private final Once<Map<Path, ContentFile>> current = new Once<>();
  private final Once<Map<Path, ContentFile>> allPlanned = new Once<>();
  private final Once<Map<String, List<ContentPath>>> plannedIndexes = new Once<>();
  private final Once<Map<String, String>> sections = new Once<>();
  private final Once<List<Pattern>> ignored = new Once<>();
  private final Map<Path, ContentFile> onDisk = new ConcurrentHashMap<>();
  private final Map<ContentFile, ContentPath> places = new ConcurrentHashMap<>();
  private final Map<String, Listing> listings = new ConcurrentHashMap<>();
  private final Map<String, List<ContentPath>> indexes = new ConcurrentHashMap<>();

  ContentTree(
      Path site,
      HugoConfig config,
      Disk disk,
      InputReader reader,
      PlannedContent planned,
      Problems problems) {
    this.site = site;
    this.config = config;
    this.disk = disk;
    this.reader = reader;
    this.planned = planned;
    this.problems = problems;
  }

  static boolean isContent(String name) {
    return EXTENSIONS.contains(Strings.lower(FileNames.extension(name)));
  }

  Map<Path, ContentFile> current() {
    return current.get(() -> byPath(planned.current()));
  }

  Map<Path, ContentFile> allPlanned() {
    return allPlanned.get(() -> byPath(planned.all()));
  }

  private static Map<Path, ContentFile> byPath(List<ContentFile> files) {
    Map<Path, ContentFile> found = new LinkedHashMap<>();
    for (ContentFile file : files) {
      found.put(file.path(), file);
    }
    return found;
  }

  ContentFile onDisk(Path file) {
    return onDisk.computeIfAbsent(file, unused -> PageOnDisk.at(file, reader));
  }

  /** What a file on disk will be; null if it is generated, and nothing gives it any more. */
  @Nullable ContentFile successorOf(Path file) {
    return planned.isGenerated(file) ? allPlanned().get(file) : onDisk(file);
  }

  private Map<Path, Mount> roots() {
    return roots.get(() -> config.folders().contentRoots(site, problems));
  }

  ContentPath locate(ContentFile file) {
    ContentPath known = places.get(file);
    if (known == null) {
      known = place(file);
      places.put(file, known);
    }
    return known;
  }

  private ContentPath place(ContentFile file) {
    Path source = null;
    for (Path root : roots().keySet()) {
      if (file.path().startsWith(root) && (source == null || root.startsWith(source))) {
        source = root;
      }
    }
    Mount mount = source == null ? null : roots().get(source);
    Path start = source != null ? source : Objects.requireNonNullElse(file.assumedRoot(), site);
    String below = FileNames.relative(start, file.path());
    String path = (mount == null ? "" : mount.below()) + (below.isEmpty() ? "" : "/" + below);
    String folder = ContentPath.parentOf(path);
    String stem = FileNames.withoutExtension(FileNames.lastPart(path));
    String name = withoutLanguage(stem);
    String language;
    if (!name.equals(stem)) {
      language = Strings.lower(FileNames.extension(stem));
    } else {
      String usual = config.defaultLanguage(problems);
      boolean own = mount != null && !Globs.select(mount.languages(), usual);
      language = own ? Objects.requireNonNull(mount).languages().get(0) : usual;
    }
    return new ContentPath(file, folder, name, language, kindOf(folder, name), mount);
  }

  String withoutLanguage(String stem) {
    String suffix = Strings.lower(FileNames.extension(stem));
    return !suffix.isEmpty()
            && (config.hasLanguage(suffix, problems)
                || suffix.equals(config.defaultLanguage(problems)))
        ? FileNames.withoutExtension(stem)
        : stem;
  }

  private String kindOf(String folder, String name) {
    boolean branch = name.equalsIgnoreCase("_index");
    if (folder.isEmpty()) {
      return branch || name.equalsIgnoreCase("index") ? "home" : "page";
    }
    if (!branch) {
      return "page";
    }
    List<String> parts = Strings.split(ContentPath.normalized(folder), '/');
    if (!config.taxonomies(problems).contains(parts.get(1))) {
      return "section";
    }
    return parts.size() == 2 ? "taxonomy" : "term";
  }

  /** Why Hugo does not read a file that lies in a content folder; null if it does. */
  @Nullable String whySkipped(ContentPath page) {
    Mount mount = page.root();
    if (mount == null) {
      return null;
    }
    Path root = Objects.requireNonNull(FileNames.resolve(mount.source(), site));
    Path file = page.file().path();
    for (Path at = file; at != null && !at.equals(root); at = at.getParent()) {
      String name = FileNames.name(at);
      if (name.startsWith(".") || name.startsWith("#") || name.endsWith("~")) {
        return "has `" + name + "` in its path, which Hugo skips as a hidden or backup name";
      }
      for (Pattern pattern : ignored.get(this::ignoredPatterns)) {
        if (pattern.matcher(at.toString().replace('\\', '/')).find()) {
          return "matches `" + pattern + "` of Hugo's ignoreFiles";
        }
      }
    }
    return mount.takes(root, file) ? null : "is left out by the mount of " + mount.source();
  }

  private List<Pattern> ignoredPatterns() {
    List<Pattern> patterns = new ArrayList<>();
    for (String pattern : ConfigLayers.texts(config.layers().find(problems, "ignorefiles"))) {
      try {
        patterns.add(Pattern.compile(pattern));
      } catch (IllegalArgumentException reportedByHugo) {
        // Hugo builds nothing with it.
      }
    }
    return patterns;
  }

  /** The {@code index} and {@code _index} files of a folder, in all languages. */
  List<ContentPath> indexesOf(String folder) {
    List<ContentPath> found = indexes.get(folder);
    if (found != null) {
      return found;
    }
    found = new ArrayList<>(plannedIndexes().getOrDefault(folder, List.of()));
    for (Path file : listing(folder).files()) {
      ContentPath index = mayBeIndex(file) ? locate(onDisk(file)) : null;
      if (index != null && index.isIndex() && whySkipped(index) == null && stays(index)) {
        found.add(index);
      }
    }
    indexes.put(folder, found);
    return found;
  }

  /** Whether a folder at the top holds pages, and Hugo makes a list for it in a language. */
  boolean isBareSection(String key, String language) {
    String folder = sections.get(this::findSections).get(key);
    if (folder == null) {
      return false;
    }
    for (ContentPath index : indexesOf(folder)) {
      if (index.isLeafIndex() || index.language().equals(language)) {
        return false;
      }
    }
    List<Path> files = new ArrayList<>();
    walk(folder, 0, path -> true, Integer.MAX_VALUE, files);
    files.removeIf(file -> successorOf(file) == null);
    files.addAll(current().keySet());
    for (Path file : files) {
      ContentPath page = locate(onDisk(file));
      if (key.equals("/" + page.section()) && !page.key().equals(key) && whySkipped(page) == null) {
        return true;
      }
    }
    return false;
  }

  /** The folders at the top, by their keys. */
  private Map<String, String> findSections() {
    Map<String, String> folders = new HashMap<>();
    for (String name : listing("").otherNames()) {
      folders.put(ContentPath.normalized("/" + name), "/" + name);
    }
    for (ContentFile file : current().values()) {
      ContentPath page = locate(file);
      if (!page.section().isEmpty()) {
        folders.put("/" + page.section(), "/" + Strings.split(page.folder(), '/').get(1));
      }
    }
    return folders;
  }

  /** It takes all sources to tell, so a section's page that affects no other is not looked into. */
  private boolean stays(ContentPath index) {
    Path file = index.file().path();
    return !planned.isGenerated(file)
        || (index.isBranchIndex() && index.file().facts().cascade().isEmpty())
        || allPlanned().containsKey(file);
  }

  private static boolean mayBeIndex(Path file) {
    String name = FileNames.name(file);
    return Strings.startsWithIgnoreCase(name, name.startsWith("_") ? 1 : 0, "index.");
  }

  private Map<String, List<ContentPath>> plannedIndexes() {
    return plannedIndexes.get(
        () -> {
          Map<String, List<ContentPath>> byFolder = new HashMap<>();
          for (ContentFile file : current().values()) {
            ContentPath index = mayBeIndex(file.path()) ? locate(file) : null;
            if (index != null && index.isIndex() && whySkipped(index) == null) {
              Groups.of(byFolder, index.folder()).add(index);
            }
          }
          return byFolder;
        });
  }

  /**
   * The content files on disk that are not written now, or just over {@code most} of them.
   *
   * @param wanted says which files and folders to take, by their path in the tree
   */
  List<Path> otherFiles(Predicate<String> wanted, int most) {
    List<Path> files = new ArrayList<>();
    walk("", 0, wanted, most, files);
    return files;
  }

  private void walk(
      String folder, int depth, Predicate<String> wanted, int most, List<Path> files) {
    Listing listing = listing(folder);
    for (Path file : listing.files()) {
      if (files.size() <= most && wanted.test(folder + "/" + FileNames.name(file))) {
        files.add(file);
      }
    }
    for (String name : listing.otherNames()) {
      String below = folder + "/" + name;
      if (depth < DEEPEST && files.size() <= most && !isPlannedLeaf(below) && wanted.test(below)) {
        walk(below, depth + 1, wanted, most, files);
      }
    }
  }

  /** Only translations of its index are pages there. */
  private boolean isPlannedLeaf(String folder) {
    List<ContentPath> own = plannedIndexes().get(folder);
    return own != null && own.get(0).isLeafIndex() && !config.isMultilingual(problems);
  }

  private Listing listing(String folder) {
    Listing known = listings.get(folder);
    if (known != null) {
      return known;
    }
    List<Path> files = new ArrayList<>();
    Set<String> others = new TreeSet<>();
    for (Map.Entry<Path, Mount> root : roots().entrySet()) {
      String below = root.getValue().below();
      if (below.startsWith(folder + "/")) {
        others.add(Strings.split(below.substring(folder.length() + 1), '/').get(0));
      } else if ((folder + "/").startsWith(below + "/")) {
        Path directory = FileNames.resolve("." + folder.substring(below.length()), root.getKey());
        if (directory != null && reader.allows(directory)) {
          list(directory, files, others);
        }
      }
    }
    Listing listing = new Listing(files, List.copyOf(others));
    listings.put(folder, listing);
    return listing;
  }

  private void list(Path directory, List<Path> files, Set<String> others) {
    for (String name : disk.listOutput(directory)) {
      Path file = name.startsWith(".") ? null : FileNames.resolve("./" + name, directory);
      if (file == null || current().containsKey(file)) {
        continue;
      }
      if (isContent(name)) {
        files.add(file);
      } else if (!roots().containsKey(file)) {
        others.add(name);
      }
    }
  }
}
