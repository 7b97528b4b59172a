package dev.oxhugo.migrate.draft;

import dev.oxhugo.io.FileNames;
import java.nio.file.Path;
import java.util.Objects;

/** Writes paths so that they mean the same in another checkout. */
public final class PortablePaths {
  private PortablePaths() {}

  /** From the folder if the path lies in it, else from {@code ~} if it lies there. */
  public static String of(Path path, Path folder) {
    if (!path.startsWith(folder) && path.startsWith(home(folder))) {
      return fromHome(path);
    }
    String relative = FileNames.relative(folder, path);
    return relative.isEmpty() ? "." : relative;
  }

  /** For a path inside the home folder. */
  public static String fromHome(Path path) {
    String below = FileNames.relative(home(path), path);
    return below.isEmpty() ? "~" : "~/" + below;
  }

  public static Path home(Path anyFolder) {
    return Objects.requireNonNull(FileNames.resolve("~", anyFolder));
  }
}
