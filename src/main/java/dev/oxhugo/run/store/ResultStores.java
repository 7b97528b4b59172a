package dev.oxhugo.run.store;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.run.ProgramOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The result stores of one export, by site. Safe for many threads. */
public final class ResultStores {
  public ResultStores(Disk disk, InputReader reader, ProgramOptions programs) {}

  /** Null if the site keeps no results and none are to be made. */
  public @Nullable ResultStore of(Path site) {
    return null;
  }
}
