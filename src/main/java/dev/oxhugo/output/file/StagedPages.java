package dev.oxhugo.output.file;

import dev.oxhugo.io.FileNames;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the pages of new folders while others are still being rendered, and without the site's
 * lock. None is in the site's content before its {@link StagedFolder} moves. Safe for many threads.
 */
public final class StagedPages implements AutoCloseable {
  /** To switch between rendering and writing for each page takes longer than to write last. */
  public static final int BATCH = 64;

  private record Waiting(Path site, Path file, String text) {}

  private final List<Waiting> waiting = new ArrayList<>();
  private final Map<Path, Optional<StagedFolder>> byDestination = new HashMap<>();
  private final Set<String> ownNames = new HashSet<>();

  /**
   * The page is left alone if its folder exists, if its site does not, or if its batch never fills.
   */
  public void offer(Path site, Path file, String text) {
    for (Waiting page : fullBatch(new Waiting(site, file, text))) {
      StagedFolder folder = stage(page.site(), Objects.requireNonNull(page.file().getParent()));
      if (folder != null) {
        folder.add(FileNames.name(page.file()), page.text());
      }
    }
  }

  private synchronized List<Waiting> fullBatch(Waiting page) {
    waiting.add(page);
    if (waiting.size() < BATCH) {
      return List.of();
    }
    List<Waiting> batch = List.copyOf(waiting);
    waiting.clear();
    return batch;
  }

  private synchronized @Nullable StagedFolder stage(Path site, Path destination) {
    Optional<StagedFolder> folder = byDestination.get(destination);
    if (folder == null) {
      folder =
          Optional.ofNullable(destination.toFile().exists() ? null : StagedFolder.create(site));
      byDestination.put(destination, folder);
      if (folder.isPresent()) {
        ownNames.add(folder.get().file().getName());
      }
    }
    return folder.orElse(null);
  }

  /** The folder in which a page may have been staged. */
  public synchronized @Nullable StagedFolder folderOf(Path file) {
    return ownNames.isEmpty()
        ? null
        : byDestination.getOrDefault(file.getParent(), Optional.empty()).orElse(null);
  }

  /** Removes what other runs have staged in a site, whether they were killed or are still busy. */
  synchronized void removeOthers(File stateFolder) {
    String[] names = stateFolder.list();
    for (String name : names == null ? new String[0] : names) {
      if (TempFile.isNamed(name, StagedFolder.PREFIX) && !ownNames.contains(name)) {
        StagedFolder.remove(new File(stateFolder, name));
      }
    }
  }

  /** Removes whatever was not moved. */
  @Override
  public synchronized void close() {
    for (Optional<StagedFolder> folder : byDestination.values()) {
      if (folder.isPresent()) {
        StagedFolder.remove(folder.get().file());
      }
    }
  }
}
