package dev.oxhugo.output.file;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.OutputOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One site during one run. Every write needs a {@link TargetFile}, and only this gives them. */
public final class SiteWriter implements AutoCloseable {
  public static final String STATE_FOLDER = ".oxhugo";
  public static final String MANIFEST = STATE_FOLDER + "/manifest";

  private final Path root;
  private final RealPaths realPaths;
  private final OutputOptions options;
  private final DiskJournal left;
  private final Map<Path, TargetFolder> folders = new HashMap<>();
  private final Map<Path, String> sourceKeys = new HashMap<>();
  private final SiteLock lock = new SiteLock();

  public SiteWriter(Path root, RealPaths realPaths, OutputOptions options, DiskJournal left) {
    this.left = left;
    this.root = root;
    this.realPaths = realPaths;
    this.options = options;
  }

  /** For a site's paths and manifest. It is never opened, so it holds no lock. */
  public static SiteWriter forReading(Path folder, RealPaths realPaths) {
    return new SiteWriter(
        realPaths.folder(folder),
        realPaths,
        new OutputOptions(true, false, null),
        new DiskJournal());
  }

  public Path root() {
    return root;
  }

  public RealPaths realPaths() {
    return realPaths;
  }

  public OutputOptions options() {
    return options;
  }

  /** See {@code OutputResult#left}. */
  public DiskJournal left() {
    return left;
  }

  /** Takes the lock and clears away what a killed run left. */
  public void open() throws IOException {
    checkConfined(root);
    TargetFile lockFile = locateState(STATE_FOLDER + "/lock");
    if (options.dryRun()) {
      return;
    }
    try {
      lockFile.folder().create();
      List<String> interrupted = lock.acquire(lockFile.path());
      lockFile.folder().removeLeftovers();
      for (String key : interrupted) {
        removeLeftovers(key);
      }
      lock.forgetFolders();
      TargetFile ignore = locateState(STATE_FOLDER + "/.gitignore");
      ignore.createIfMissing("/lock\n/replaced/\n/" + StampFile.NAME + "\n*.tmp\n");
      left.note(DiskQuestion.IS_FILE, ignore.path(), true);
      // Any line of either branch is checked against the disk, so both may stay.
      locateState(STATE_FOLDER + "/.gitattributes").createIfMissing("/manifest merge=union\n");
    } catch (IOException e) {
      // A read-only site may be up to date. If it is not, each write reports its own error.
    }
  }

  private void removeLeftovers(String key) {
    try {
      folder(root.resolve(key)).removeLeftovers();
    } catch (IOException | InvalidPathException e) {
      // No run writes to such a folder, so nothing is left in it.
    }
  }

  /** Hugo needs no static folder, but ox-hugo and many scripts do. */
  public void createStaticFolder() {
    root.resolve("static").toFile().mkdir();
    left.note(DiskQuestion.EXISTS, root.resolve("static"), true);
  }

  /** Removes those above a file that has gone, short of content/, static/ and their like. */
  public void removeEmptyFoldersAbove(Path file) {
    Path folder = file.getParent();
    while (folder != null
        && folder.getNameCount() > root.getNameCount() + 1
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }

  public void checkConfined(Path real) throws IOException {
    Path confine = options.confine();
    if (confine != null && !real.startsWith(realPaths.folder(confine))) {
      throw new Refusal(real + " is outside " + confine + "; move it inside, or drop --confine");
    }
  }

  /** The place for a page or asset. */
  public TargetFile locate(Path file) throws IOException {
    Path absolute = file.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    TargetFile destination =
        new TargetFile(
            folder(parent == null ? absolute : parent), String.valueOf(absolute.getFileName()));
    String path = "/" + fold(destination.key()) + "/";
    if (path.contains("/.git/") || path.contains("/" + STATE_FOLDER + "/")) {
      throw new Refusal(".git and .oxhugo are not for pages or assets; choose another name");
    }
    return destination;
  }

  /** The place for one of oxhugo's own files, to which no link may lead. */
  public synchronized TargetFile locateState(String key) throws IOException {
    int slash = key.lastIndexOf('/');
    String folderKey = key.substring(0, slash);
    TargetFile destination =
        new TargetFile(folder(root.resolve(folderKey)), key.substring(slash + 1));
    if (!destination.key().equals(key)) {
      throw new Refusal(folderKey + " is behind a symbolic link; make it a plain folder");
    }
    return destination;
  }

  private TargetFolder folder(Path path) throws IOException {
    TargetFolder folder = folders.get(path);
    if (folder != null) {
      return folder;
    }
    Path real = realPaths.folder(path);
    if (!real.startsWith(root)) {
      throw new Refusal(
          real + " is outside the site " + root + "; choose a path that stays inside it");
    }
    if (realPaths.crossesBrokenLink(real)) {
      throw new Refusal(real + " is behind a broken symbolic link; mend or remove the link");
    }
    folder = real.equals(path) ? new TargetFolder(real, key(real), lock) : folder(real);
    folders.put(path, folder);
    return folder;
  }

  /** What the manifest calls an Org file. */
  public String sourceKey(Path source) {
    String key = sourceKeys.get(source);
    if (key == null) {
      key = key(realPaths.entry(source));
      sourceKeys.put(source, key);
    }
    return key;
  }

  /** A real path as the manifest has it: from the site, with forward slashes. */
  public String key(Path real) {
    Path drive = root.getRoot();
    Path relative = drive != null && real.startsWith(drive) ? root.relativize(real) : real;
    return relative.toString().replace(File.separatorChar, '/');
  }

  /** The inverse of {@link #key}, or null if this system has no such path. */
  public @Nullable Path resolve(String key) {
    try {
      return root.resolve(key).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Equal for names that differ only in letter case or in how accents are stored. */
  public static String fold(String name) {
    return UnicodeNames.composed(name).toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() {
    lock.release();
  }
}
