package dev.oxhugo.site;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.ResultLibrary;
import dev.oxhugo.expand.file.FileLoader;
import dev.oxhugo.expand.post.FileContext;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.run.ProgramOptions;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.run.store.ResultStores;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files, posts and sites of one run, each read when first needed. Safe for many threads. */
public final class Project implements ResultLibrary {
  private final FileLoader loader;
  private final SettingsLoader settings;
  private final Environment environment;
  private final ProgramOptions programs;
  private final Disk disk;
  private final List<Path> given;
  private final Problems problems = new Problems();
  private final Map<Path, Once<PostFile>> files = new ConcurrentHashMap<>();
  private final Map<Path, Once<GitHistory>> histories = new ConcurrentHashMap<>();
  private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();
  private final Map<Path, Site> sites = new ConcurrentHashMap<>();
  private final Map<Path, Optional<Path>> siteAbove = new ConcurrentHashMap<>();
  private final Map<Path, Notebook> notebookOfFolder = new ConcurrentHashMap<>();
  private final Map<List<Path>, Notebook> notebooks = new ConcurrentHashMap<>();

  /** Links also resolve into the {@code given} files and folders, wherever they are. */
  public Project(
      InputReader reader,
      SettingsLoader settings,
      Disk disk,
      Environment environment,
      List<Path> given) {
    this(reader, settings, disk, environment, ProgramOptions.NONE, given);
  }

  public Project(
      InputReader reader,
      SettingsLoader settings,
      Disk disk,
      Environment environment,
      ProgramOptions programs,
      List<Path> given) {
    this.loader = new FileLoader(reader, settings);
    this.settings = settings;
    this.disk = disk;

    this.environment = environment;
    this.programs = programs;
    this.given = given;
  }

  public Environment environment() {
    return environment;
  }

  public ProgramOptions programs() {
    return programs;
  }

  public ResultStores results() {
    return shared(ResultStores.class, unused -> new ResultStores(disk, reader(), programs));
  }

  @Override
  public @Nullable ResultStore resultsFor(OrgFile file, Settings chosen) {
    Site site = siteFor(file, chosen);
    return site == null ? null : results().of(site.folder());
  }

  /** Whether a page on disk is oxhugo's own, and so lasts only as long as a post gives it. */
  public boolean writtenEarlier(Site site, Path page) {
    return ExportHistory.of(this).wrote(site.folder(), page);
  }

  public Disk disk() {
    return disk;
  }

  public InputReader reader() {
    return loader.reader();
  }

  /** What is wrong with the sites' own configuration. */
  public Problems problems() {
    return problems;
  }

  /** Takes an absolute, normalized path. Throws a {@code ProblemException} if it cannot be read. */
  public PostFile open(Path path) {
    Once<PostFile> fresh = new Once<>();
    Once<PostFile> known = files.putIfAbsent(path, fresh);
    return (known == null ? fresh : known)
        .get(
            () -> {
              OrgFile file = loader.load(path, Location.startOf(path));
              return new PostFile(
                  this,
                  new FileContext(
                      file, loader, this, TimeZones.now(environment, file.baseSettings())));
            });
  }

  /** Null if the file is missing or cannot be read. */
  public @Nullable PostFile tryOpen(Path path) {
    try {
      Path spelled = files.containsKey(path) ? path : disk.spelling(path);
      return files.containsKey(spelled) || disk.isFile(spelled) ? open(spelled) : null;
    } catch (ProblemException unreadable) {
      return null;
    }
  }

  /** When the lines of a file were last committed; asks git once. */
  public GitHistory history(Path file) {
    return histories
        .computeIfAbsent(file, unused -> new Once<>())
        .get(() -> GitHistory.of(disk().real(file)));
  }

  /** The one object of a class that all posts of this run share, for packages above this one. */
  public <T> T shared(Class<T> type, Function<Project, T> create) {
    Object known = shared.get(type);
    return type.cast(
        known != null ? known : shared.computeIfAbsent(type, unused -> create.apply(this)));
  }

  /** The readable Org files that the run was given. */
  public List<PostFile> givenFiles() {
    return new Notebook(this, List.of(), given).files();
  }

  /** The notes that a file's links can reach by id or title. */
  public Notebook notebookOf(OrgFile file) {
    Notebook notebook = notebookOfFolder.get(file.folder());
    if (notebook == null) {
      Set<Path> roots = new TreeSet<>(file.baseSettings().get(SiteSettings.SOURCES));
      roots.add(rootOf(file));
      List<Path> own = List.copyOf(roots);
      Notebook fresh = new Notebook(this, own, given);
      notebook = Objects.requireNonNullElse(notebooks.putIfAbsent(own, fresh), fresh);
      notebookOfFolder.put(file.folder(), notebook);
    }
    return notebook;
  }

  /** What the site's own oxhugo.toml says. */
  Settings settingsOf(Site site) {
    return settings.forFolder(site.folder(), new Problems());
  }

  /** The folder that holds a file and its fellow sources, whichever of them a run exports. */
  public Path rootOf(OrgFile file) {
    Path folder = file.folder();
    for (Path source : file.baseSettings().get(SiteSettings.SOURCES)) {
      if (folder.startsWith(source)) {
        return source;
      }
    }
    Site site = siteFor(file, open(file.path()).context().options().settings());
    if (site != null && folder.startsWith(site.folder())) {
      return folder.equals(site.folder())
          ? folder
          : site.folder().resolve(site.folder().relativize(folder).getName(0));
    }
    Optional<Path> configFile = settings.configFile(folder, new Problems());
    Path config = configFile.isPresent() ? configFile.get().getParent() : null;
    if (config != null && folder.startsWith(config)) {
      return config;
    }
    for (Path above = folder;
        above != null && !above.equals(FileNames.resolve("~", folder));
        above = above.getParent()) {
      if (disk.exists(above.resolve(".dir-locals.el")) || disk.exists(above.resolve(".git"))) {
        return above;
      }
    }
    return folder;
  }

  /** The oxhugo.toml that governs a post, or the place for one in its site. */
  Path settingsFileFor(Post post) {
    return settings
        .configFile(post.file().folder(), new Problems())
        .orElse(post.path().site().folder().resolve(SettingsLoader.CONFIG_NAME));
  }

  /** The site that some settings of a file name, else the nearest above it. */
  public @Nullable Site siteFor(OrgFile file, Settings chosen) {
    Path named = namedSite(chosen);
    Path folder =
        named == null || isElsewhere(named, file, chosen) ? siteAround(file.folder()) : named;
    return folder == null ? null : site(folder);
  }

  static @Nullable Path namedSite(Settings chosen) {
    Optional<Path> named = chosen.get(SiteSettings.BASE_DIR);
    if (named.isEmpty()) {
      return null;
    }
    return chosen.isForced(SiteSettings.BASE_DIR)
        ? named.get()
        : chosen.get(SiteSettings.PATHS).apply(named.get());
  }

  /**
   * Whether a base dir written for Emacs names no site on this machine, while the file lies in one.
   */
  private boolean isElsewhere(Path named, OrgFile file, Settings chosen) {
    Origin.Layer layer = chosen.origin(SiteSettings.BASE_DIR).layer();
    if (layer == Origin.Layer.CONFIG_FILE
        || layer == Origin.Layer.COMMAND_LINE
        || named.equals(siteAround(named))) {
      return false;
    }
    Path around = siteAround(file.folder());
    // A folder of the site itself may be a module that the site mounts.
    return around != null && !(named.startsWith(around) && disk.isFolder(named));
  }

  private @Nullable Path siteAround(Path folder) {
    return siteAbove
        .computeIfAbsent(folder, start -> HugoConfig.findSite(start, reader()))
        .orElse(null);
  }

  public Site site(Path folder) {
    Site site = sites.get(folder);
    if (site == null) {
      Site fresh =
          new Site(
              folder,
              disk.isFolder(folder),
              HugoConfig.read(folder, loader.reader(), environment.variables(), problems));
      site = Objects.requireNonNullElse(sites.putIfAbsent(folder, fresh), fresh);
    }
    return site;
  }
}
