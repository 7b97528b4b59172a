package dev.oxhugo.run.store;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.run.ProgramOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result stores of one export, by site. Safe for many threads. */
public final class ResultStores {
  static final String FOLDER = ".oxhugo/results";

  private final Disk disk;
  private final InputReader reader;
  private final ProgramOptions programs;
  private final Map<Path, Optional<ResultStore>> stores = new HashMap<>();

  public ResultStores(Disk disk, InputReader reader, ProgramOptions programs) {
    // A watcher must not take the results that its own export makes for a change.
    DiskJournal unwatched = programs.run() ? new DiskJournal() : null;
    this.disk = unwatched == null ? disk : new Disk(unwatched);
    this.reader = unwatched == null ? reader : reader.notingIn(unwatched);
    this.programs = programs;
  }

  /** Null if the site keeps no results and none are to be made. */
  public synchronized @Nullable ResultStore of(Path site) {
    return stores.computeIfAbsent(site, this::open).orElse(null);
  }

  private Optional<ResultStore> open(Path site) {
    return programs.run() || disk.isFolder(site.resolve(FOLDER))
        ? Optional.of(new ResultStore(site, new ResultFolder(site, disk, reader), programs))
        : Optional.empty();
  }
}
