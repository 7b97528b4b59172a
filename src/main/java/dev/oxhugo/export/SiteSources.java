package dev.oxhugo.export;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Internal. Tells whether an export of a whole site would read some Org file. */
public final class SiteSources {
  private SiteSources() {}

  /**
   * The file as the sources of its site spell it, which may be through a symbolic link, or null if
   * it is not among them. Throws a {@code ProblemException} if its settings cannot be used.
   */
  public static @Nullable Path find(Path file, Request request) {
    InputReader reader = request.inputReader();
    Disk disk = new Disk(reader.journal());
    Path folder = Objects.requireNonNullElse(file.getParent(), file);
    List<Path> sources = new ArrayList<>();
    Problems leftToTheExport = new Problems();
    for (Path root :
        GivenPaths.sourcesFrom(folder, request.settingsThrough(reader), reader, leftToTheExport)) {
      if (reader.allows(root)) {
        sources.addAll(
            disk.isFolder(root) ? disk.orgFilesUnder(root, new ArrayList<>()) : List.of(root));
      }
    }
    if (sources.contains(file)) {
      return file;
    }
    Path real = disk.real(file);
    for (Path source : sources) {
      if (disk.real(source).equals(real)) {
        return source;
      }
    }
    return null;
  }
}
