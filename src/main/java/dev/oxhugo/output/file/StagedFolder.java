package dev.oxhugo.output.file;

import dev.oxhugo.io.ContentHash;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a folder that does not exist yet, kept in {@code .oxhugo} until they may appear. It
 * is only a shortcut: whatever fails here is left to the ordinary write, which also reports it.
 */
public final class StagedFolder {
  static final String PREFIX = "staged-";

  /** What decides the rights that a new file takes from its folder, and keeps when it is moved. */
  private static final List<String> INHERITED = List.of("unix:gid", "unix:mode");

  /** The hash is null until the file is whole. */
  private record Entry(String name, String text, @Nullable String hash) {}

  private final File folder;

  /** By folded name, since some disks would make one file of two spellings. */
  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  private StagedFolder(File folder) {
    this.folder = folder;
  }

  /** Null if the site has no room for one, or if the rights of folders cannot be compared. */
  static @Nullable StagedFolder create(Path site) {
    if (!site.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return null;
    }
    Path state = site.resolve(SiteWriter.STATE_FOLDER);
    state.toFile().mkdir();
    File folder = new File(state.toFile(), TempFile.uniqueName(PREFIX));
    return !Files.isSymbolicLink(state) && folder.mkdir() ? new StagedFolder(folder) : null;
  }

  File file() {
    return folder;
  }

  /** Of several texts for one name, it keeps the first. */
  void add(String name, String text) {
    String folded = SiteWriter.fold(name);
    if (entries.putIfAbsent(folded, new Entry(name, text, null)) != null) {
      return;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (OutputStream out = new FileOutputStream(new File(folder, name))) {
      out.write(bytes);
    } catch (IOException failure) {
      return;
    }
    entries.put(folded, new Entry(name, text, ContentHash.of(bytes)));
  }

  /** The hash of the file that was staged for a target, if it has this text. */
  public @Nullable String hashOf(TargetFile target, String text) {
    Entry entry = entries.get(SiteWriter.fold(target.name()));
    return entry != null && entry.name().equals(target.name()) && entry.text().equals(text)
        ? entry.hash()
        : null;
  }

  /**
   * Creates a target's folder, and tells whether files from here would have the rights of its own.
   */
  public boolean prepareFolderOf(TargetFile target) {
    try {
      target.folder().prepare();
      for (String attribute : INHERITED) {
        if (!Files.getAttribute(folder.toPath(), attribute)
            .equals(Files.getAttribute(target.folder().path(), attribute))) {
          return false;
        }
      }
      return true;
    } catch (IOException | UnsupportedOperationException failure) {
      return false;
    }
  }

  /**
   * Drops all files but those of some targets, and takes the place of their folder if that is
   * empty.
   */
  public boolean moveAll(List<TargetFile> targets) {
    if (targets.size() < entries.size()) {
      Map<String, Entry> unwanted = new HashMap<>(entries);
      for (TargetFile target : targets) {
        unwanted.remove(SiteWriter.fold(target.name()));
      }
      for (Entry entry : unwanted.values()) {
        if (!new File(folder, entry.name()).delete()) {
          return false;
        }
      }
    }
    return folder.renameTo(targets.get(0).folder().file());
  }

  /** Replaces no file. */
  public boolean move(TargetFile target) {
    try {
      return !target.exists() && new File(folder, target.name()).renameTo(target.file());
    } catch (IOException failure) {
      return false;
    }
  }

  /**
   * Renames it first, so that a run that is still filling it cannot take the rest for the whole.
   */
  static void remove(File folder) {
    File doomed = new File(folder.getParentFile(), TempFile.uniqueName(PREFIX));
    if (folder.renameTo(doomed)) {
      File[] files = Files.isSymbolicLink(doomed.toPath()) ? null : doomed.listFiles();
      for (File file : files == null ? new File[0] : files) {
        file.delete();
      }
      doomed.delete();
    }
  }
}
