package dev.oxhugo.output.file;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves symbolic links in paths that need not exist, asking once for each folder. */
public final class RealPaths {
  private final Map<Path, Path> folders = new HashMap<>();
  private final Map<Path, Path> links = new HashMap<>();
  private final Set<Path> brokenLinks = new HashSet<>();

  /** Where a folder really is. As in Emacs, ".." undoes the name before it, link or not. */
  public Path folder(Path folder) {
    Path real = folders.get(folder);
    if (real == null) {
      real = target(folder);
      folders.put(folder, real);
    }
    return real;
  }

  /** Resolves the folders above a file but not the file itself. */
  public Path entry(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    return parent == null ? absolute : folder(parent).resolve(absolute.getFileName());
  }

  /** Resolves the file too, if it is a link. */
  public Path target(Path file) {
    Path entry = entry(file);
    try {
      if (!Files.isSymbolicLink(entry)) {
        return entry;
      }
      Path real = entry.toRealPath();
      links.put(entry, real);
      return real;
    } catch (IOException e) {
      brokenLinks.add(entry);
      return entry;
    }
  }

  public void noteIn(DiskJournal journal) {
    for (Map<Path, Path> resolved : List.of(folders, links)) {
      for (Map.Entry<Path, Path> path : resolved.entrySet()) {
        journal.note(DiskQuestion.REAL_PATH, path.getKey(), path.getValue().toString());
      }
    }
  }

  /** Whether a resolved path lies under a link to nowhere, which might yet come to lead outside. */
  boolean crossesBrokenLink(Path real) {
    if (!brokenLinks.isEmpty()) {
      for (Path at = real; at != null; at = at.getParent()) {
        if (brokenLinks.contains(at)) {
          return true;
        }
      }
    }
    return false;
  }
}
