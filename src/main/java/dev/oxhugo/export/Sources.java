package dev.oxhugo.export;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.text.Journal;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.page.frontmatter.DecidingFields;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.ExportHistory;
import dev.oxhugo.site.FrontMatterPreview;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.upkeep.SourceSet;
import dev.oxhugo.util.Once;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The files that a request names, read and split into posts. */
public final class Sources {
  private static final int POSTS_WORTH_THREADS = 1000;

  private final Request request;
  private final SettingsLoader settings;
  private final Project project;
  private final Problems problems = new Problems();
  private final List<Path> roots = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final List<PostFile> files = new ArrayList<>();
  private final List<Path> unreadable = new ArrayList<>();
  private final Set<Path> skipped;
  private final Map<Path, PostFile> opened = new ConcurrentHashMap<>();
  private final EarlierExports history;
  private final Once<SourceSet> set = new Once<>();

  /** Throws a {@code ProblemException} only if the request's own settings cannot be used. */
  public Sources(Request request) {
    this(request, Progress.NONE);
  }

  public Sources(Request request, Progress progress) {
    this(request, new DiskJournal(), progress);
  }

  /**
   * Internal.
   *
   * @deprecated use {@link #Sources(Request)}
   */
  @Deprecated
  public Sources(Request request, Journal journal) {
    this(request, journal, Progress.NONE);
  }

  /**
   * Internal.
   *
   * @deprecated use {@link #Sources(Request, Progress)}
   */
  @Deprecated
  public Sources(Request request, Journal journal, Progress progress) {
    this(request, (DiskJournal) journal, progress);
  }

  /** Internal. The journal learns what is asked of the disk, now and while posts are rendered. */
  public Sources(Request request, DiskJournal journal, Progress progress) {
    this(request, request.inputReader().notingIn(journal), progress);
  }

  /** Internal. Reads all files through the given reader. */
  public Sources(Request request, InputReader reader, Progress progress) {
    this.request = request;
    DiskJournal journal = reader.journal();
    this.settings = request.settingsThrough(reader);
    Disk disk = new Disk(journal);
    List<Path> given = new ArrayList<>();
    for (Path path : GivenPaths.of(request, settings, reader, problems)) {
      given.add(disk.spelling(path));
    }
    this.project =
        new Project(reader, settings, disk, request.environment(), request.programs(), given);
    this.history = new EarlierExports(reader);
    project.shared(ExportHistory.class, unused -> history);
    project.shared(FrontMatterPreview.class, unused -> new DecidingFields());
    Set<Path> paths = new TreeSet<>();
    Set<Path> named = new HashSet<>();
    for (Path path : given) {
      if (project.disk().isFolder(path) && reader.allows(path)) {
        roots.add(path);
        paths.addAll(project.disk().orgFilesUnder(path, folders));
      } else if (reader.allows(path) && !project.disk().exists(path)) {
        problems.add(GivenPaths.missing(path, request));
        unreadable.add(path);
      } else {
        paths.add(path);
        named.add(path);
      }
    }
    for (Path folder : folders) {
      if (!project.disk().isOpen(folder)) {
        problems.error(
            ProblemKind.UNREADABLE_FILE,
            Location.startOf(folder),
            "cannot read this folder: permission denied; make it readable");
      }
    }
    skipped =
        SkippedFiles.among(
            paths, request.paths().isEmpty() ? Set.of() : named, project, settings, problems);
    paths.removeAll(skipped);
    read(List.copyOf(paths), named, progress);
  }

  public Request request() {
    return request;
  }

  /** Internal. */
  public Project project() {
    return project;
  }

  /** The files that could be read, in path order. */
  public List<PostFile> files() {
    return Collections.unmodifiableList(files);
  }

  /** The posts that are exported, in the order of their files. */
  public List<Post> posts() {
    List<Post> all = new ArrayList<>();
    for (PostFile file : files) {
      all.addAll(file.posts());
    }
    if (all.size() > POSTS_WORTH_THREADS) {
      Workers.forEach(all.size(), index -> all.get(index).state());
    }
    List<Post> posts = new ArrayList<>();
    for (Post post : all) {
      if (post.isExported()) {
        posts.add(post);
      }
    }
    return Collections.unmodifiableList(posts);
  }

  /** Internal. The folders that were asked for. */
  public List<Path> roots() {
    return Collections.unmodifiableList(roots);
  }

  /** Internal. Those folders and every folder under them. */
  public List<Path> folders() {
    return Collections.unmodifiableList(folders);
  }

  /** The files that failed as a whole. */
  public List<Path> unreadable() {
    return Collections.unmodifiableList(unreadable);
  }

  /** Internal. The settings files that were read so far. */
  public List<Path> settingsFiles() {
    return settings.filesRead();
  }

  /** What is wrong with whole files, rather than with single posts. */
  public List<Problem> problems() {
    return problems.toList();
  }

  /** Internal. The same, less what lies in Org files that hold none of some posts. */
  public List<Problem> problemsFor(List<Post> posts) {
    Set<Path> others = new HashSet<>();
    for (PostFile file : files) {
      others.add(file.file().path());
    }
    for (Path path : unreadable) {
      if (covers(path)) {
        others.add(path);
      }
    }
    for (Post post : posts) {
      others.remove(post.file().path());
      others.removeAll(post.setupFiles());
    }
    List<Problem> relevant = new ArrayList<>();
    for (Problem problem : problems()) {
      if (posts.isEmpty() || !others.contains(problem.location().file())) {
        relevant.add(problem);
      }
    }
    return List.copyOf(relevant);
  }

  /** Internal. */
  public SourceSet set() {
    return set.get(
        () ->
            new SourceSet(
                project,
                files(),
                opened,
                skipped,
                unreadable(),
                sites(),
                history,
                request.inputReader()));
  }

  /**
   * Whether an Org file outside this run has ceased to be one of the site's. Only the {@code
   * sources} of the site's own settings file speak for the whole site, and not for a folder that
   * another such file exports to it.
   */
  boolean isDropped(Path file) {
    Path config = request.config();
    if (!request.paths().isEmpty()
        || (config != null && !FileNames.name(config).equals(SettingsLoader.CONFIG_NAME))) {
      return false;
    }
    Settings own = settingsIn(request.workingFolder());
    Settings theirs = settingsIn(Objects.requireNonNullElse(file.getParent(), file));
    if (own == null
        || theirs == null
        || own.origin(SiteSettings.SOURCES).layer() != Origin.Layer.CONFIG_FILE) {
      return false;
    }
    for (Path source : theirs.get(SiteSettings.SOURCES)) {
      if (file.startsWith(source)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a path lies in a folder that was asked for. */
  boolean covers(Path path) {
    for (Path root : roots) {
      if (path.startsWith(root)) {
        return true;
      }
    }
    return false;
  }

  /** The sites of the files, and those of the folders, which may have no file left. */
  private List<Path> sites() {
    Set<Path> sites = new LinkedHashSet<>();
    for (PostFile file : new TreeMap<>(opened).values()) {
      Site site = project.siteFor(file.file(), file.context().options().settings());
      if (site != null) {
        sites.add(site.folder());
      }
    }
    for (Path root : roots) {
      Settings own = settingsIn(root);
      if (own != null) {
        Optional<Path> site = Configuration.baseDir(own);
        site = site.isPresent() ? site : HugoConfig.findSite(root, project.reader());
        sites.add(site.orElse(request.workingFolder()));
      }
    }
    return List.copyOf(sites);
  }

  /** For the problems of the run as a whole, which belong to no post or Org file. */
  @Nullable Settings generalSettings() {
    return files.isEmpty()
        ? settingsIn(request.workingFolder())
        : files.get(0).file().baseSettings();
  }

  /** Null if the folder's settings have an error. */
  @Nullable Settings settingsIn(Path folder) {
    try {
      return settings.forFolder(folder, new Problems());
    } catch (ProblemException reportedByItsFiles) {
      return null;
    }
  }

  private void read(List<Path> paths, Set<Path> named, Progress progress) {
    @Nullable PostFile[] read = new PostFile[paths.size()];
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        paths.size(),
        index -> {
          read[index] = read(paths.get(index), named);
          progress.advanced(Progress.Stage.READING, done.incrementAndGet(), read.length);
        });
    for (int i = 0; i < read.length; i++) {
      PostFile file = read[i];
      if (file != null) {
        files.add(file);
      } else {
        unreadable.add(paths.get(i));
      }
    }
  }

  private @Nullable PostFile read(Path path, Set<Path> named) {
    try {
      PostFile file = project.open(path);
      opened.put(path, file);
      Problems own = new Problems();
      own.addAll(file.problems());
      if (file.posts().isEmpty() && named.contains(path) && file.missingPages().isEmpty()) {
        own.warning(
            ProblemKind.NO_PAGE,
            Location.startOf(path),
            "this file holds no post; give it a #+title:, or give a heading an EXPORT_FILE_NAME property");
      }
      List<Problem> reported = ProblemPolicy.ofFile(file, own.toList());
      problems.addAll(reported);
      return Problems.hasErrors(reported) ? null : file;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      problems.add(Failures.describe(failure, Location.startOf(path)));
      return null;
    }
  }
}
