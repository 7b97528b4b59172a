package dev.oxhugo.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Every question that finding posts and rendering pages asks of the disk, apart from reading files.
 */
public final class Disk {
  /** Folders that hold other people's files. */
  private static final Set<String> SKIPPED = Set.of("node_modules");

  private final Map<Path, Path> realFolders = new ConcurrentHashMap<>();
  private final Map<Path, List<String>> sourcesByFolder = new ConcurrentHashMap<>();
  private final Map<Path, List<String>> namesByFolder = new ConcurrentHashMap<>();
  private final Set<Path> outputFolders = ConcurrentHashMap.newKeySet();
  private final DiskJournal journal;

  public Disk(DiskJournal journal) {
    this.journal = journal;
  }

  public boolean isFile(Path path) {
    return journal.note(DiskQuestion.IS_FILE, path, path.toFile().isFile());
  }

  public boolean isFolder(Path path) {
    return journal.note(DiskQuestion.IS_FOLDER, path, path.toFile().isDirectory());
  }

  public boolean exists(Path path) {
    return journal.note(DiskQuestion.EXISTS, path, path.toFile().exists());
  }

  /**
   * An absolute path with its accents composed or decomposed as the disk has them, or the path
   * itself if nothing there matches. A path in ASCII costs no system call.
   */
  public Path spelling(Path path) {
    Path parent = path.getParent();
    if (parent == null || UnicodeNames.isAscii(path.toString()) || exists(path)) {
      return path;
    }
    Path folder = spelling(parent);
    String name = FileNames.name(path);
    if (!UnicodeNames.isAscii(name) && !exists(folder.resolve(name))) {
      String wanted = UnicodeNames.composed(name);
      for (String found : list(folder)) {
        if (UnicodeNames.composed(found).equals(wanted)) {
          return folder.resolve(found);
        }
      }
    }
    return folder.resolve(name);
  }

  /** Whether a folder can be listed and entered. One that cannot would pass for empty. */
  public boolean isOpen(Path folder) {
    boolean open = folder.toFile().canRead() && folder.toFile().canExecute();
    if (!open) {
      journal.noteUnrepeatable();
    }
    return open;
  }

  /** The names in a folder, sorted and remembered; none if it cannot be read. */
  public List<String> list(Path folder) {
    List<String> names = namesByFolder.get(folder);
    if (names == null) {
      names = names(folder);
      journal.note(DiskQuestion.NAMES, folder, String.join("/", names));
      namesByFolder.put(folder, names);
    }
    return names;
  }

  /**
   * The names in a folder that the run may go on to write to. The journal gets them from {@link
   * #noteOutputFolders}, or the run's own files would count as a change.
   */
  public List<String> listOutput(Path folder) {
    outputFolders.add(folder);
    return names(folder);
  }

  /** For when everything is written. */
  public void noteOutputFolders() {
    for (Path folder : outputFolders) {
      if (!folder.toFile().isFile()) {
        list(folder);
      }
    }
  }

  private static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      return List.of();
    }
    Arrays.sort(names);
    return List.of(names);
  }

  /** At most so many bytes, and none if the file cannot be read. The journal hears nothing. */
  public byte[] firstBytes(Path file, int count) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] bytes = new byte[(int) Math.min(count, file.toFile().length())];
      return in.readNBytes(bytes, 0, bytes.length) == bytes.length ? bytes : new byte[0];
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  /** The path with its symbolic links resolved, as far as it exists. */
  public Path real(Path path) {
    Path real = resolveLinks(path);
    journal.note(DiskQuestion.REAL_PATH, path, real.toString());
    return real;
  }

  private Path resolveLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : realFolder(parent).resolve(FileNames.name(path));
    }
  }

  /** Like {@link #real}, and remembered. */
  public Path realFolder(Path folder) {
    Path real = realFolders.get(folder);
    if (real == null) {
      real = real(folder);
      realFolders.put(folder, real);
    }
    return real;
  }

  /**
   * The Org files in and under a folder. Hidden names, which take in Emacs's lock files, are
   * skipped.
   *
   * @param folders gains each folder that was walked
   */
  public List<Path> orgFilesUnder(Path folder, Collection<Path> folders) {
    List<Path> files = new ArrayList<>();
    walk(folder, files, folders, new HashSet<>());
    return files;
  }

  private void walk(Path folder, List<Path> files, Collection<Path> folders, Set<Path> seen) {
    if (!seen.add(realFolder(folder))) {
      return;
    }
    folders.add(folder);
    for (String name : sourcesIn(folder)) {
      if (name.endsWith("/")) {
        walk(folder.resolve(name), files, folders, seen);
      } else {
        files.add(folder.resolve(name));
      }
    }
  }

  /** The names of a folder's own Org files, and of its folders with a slash after each. */
  public List<String> sourcesIn(Path folder) {
    List<String> known = sourcesByFolder.get(folder);
    if (known != null) {
      return known;
    }
    List<String> sources = new ArrayList<>();
    File parent = folder.toFile();
    for (String name : names(folder)) {
      if (name.startsWith(".")
          || name.startsWith("#")
          || SKIPPED.contains(name)
          || (!UnicodeNames.isAscii(name) && FileNames.resolve("./" + name, folder) == null)) {
        continue;
      }
      if (new File(parent, name).isDirectory()) {
        sources.add(name + "/");
      } else if (FileNames.isOrg(name)) {
        sources.add(name);
      }
    }
    journal.note(DiskQuestion.SOURCES, folder, String.join("/", sources));
    sourcesByFolder.put(folder, List.copyOf(sources));
    return sources;
  }
}
