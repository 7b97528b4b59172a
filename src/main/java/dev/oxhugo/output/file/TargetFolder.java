package dev.oxhugo.output.file;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** A folder in a site. It is listed once, which saves a system call for each new file. */
final class TargetFolder {
  private final Path path;
  private final File file;
  private final String prefix;
  private final SiteLock lock;
  private final Set<String> foldedNames = new HashSet<>();
  private boolean listed;
  private boolean unlistable;
  private boolean prepared;

  TargetFolder(Path path, String key, SiteLock lock) {
    this.path = path;
    this.file = path.toFile();
    this.prefix = key.isEmpty() ? "" : key + "/";
    this.lock = lock;
  }

  Path path() {
    return path;
  }

  File file() {
    return file;
  }

  /** The folder's path from the site, ready for a name to be appended. */
  String prefix() {
    return prefix;
  }

  /** False only if there is surely no such file, even where letter case or accents are ignored. */
  synchronized boolean mayContain(String name) {
    if (!listed) {
      removeLeftovers();
    }
    if (unlistable || foldedNames.contains(SiteWriter.fold(name))) {
      return true;
    }
    boolean ascii = name.getBytes(StandardCharsets.UTF_8).length == name.length();
    return !ascii && !foldedNames.isEmpty();
  }

  /** Lists the folder. Under the lock no other run is writing, so temporary files are leftovers. */
  synchronized void removeLeftovers() {
    listed = true;
    String[] names = file.list();
    if (names == null) {
      unlistable = file.exists();
      return;
    }
    for (String name : names) {
      if (lock.isHeld() && TempFile.isNamed(name, TempFile.IN_SITE)) {
        new File(file, name).delete();
      } else {
        foldedNames.add(SiteWriter.fold(name));
      }
    }
  }

  /** Makes the folder ready for temporary files. */
  synchronized void prepare() throws IOException {
    if (!prepared) {
      if (!listed) {
        removeLeftovers();
      }
      create();
      lock.noteFolder(prefix);
      prepared = true;
    }
  }

  void create() throws IOException {
    if (!file.mkdir() && !file.isDirectory()) {
      Files.createDirectories(path);
    }
  }
}
