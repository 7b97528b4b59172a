package dev.oxhugo.settings;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads settings files, and remembers which. Threads can share it. */
final class SettingsFiles {
  private final InputReader reader;
  private final Set<Path> read = new TreeSet<>();

  SettingsFiles(InputReader reader) {
    this.reader = reader;
  }

  /** Files in the folders above a confinement are passed over, as if they were not there. */
  boolean isPresent(Path file) {
    return reader.isFile(file) && reader.allows(parentOf(file));
  }

  synchronized FileSource read(Path file, Problems problems) {
    read.add(file);
    return reader.read(file, Location.startOf(file), problems);
  }

  synchronized List<Path> readSoFar() {
    return List.copyOf(read);
  }

  static Path parentOf(Path file) {
    Path parent = file.getParent();
    return parent != null ? parent : file;
  }
}
