package dev.oxhugo.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The text of every file in a folder, by its path with {@code /}. */
record Snapshot(SortedMap<String, String> files) {
  static final String MANIFEST = ".oxhugo/manifest";

  static Snapshot of(Path folder) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            files.put(
                folder.relativize(file).toString().replace('\\', '/'),
                Files.readString(file, ISO_8859_1));
            return FileVisitResult.CONTINUE;
          }
        });
    return new Snapshot(files);
  }

  /** Whether Hugo reads the file. */
  static boolean isInput(String path) {
    return path.startsWith("content/") || path.startsWith("static/");
  }

  static boolean isPage(String path) {
    return path.startsWith("content/") && path.endsWith(".md");
  }

  /** The words in a file's path and text, and none if there is no such file. */
  Set<String> wordsIn(String path) {
    return files.containsKey(path) ? Words.in(path + "\n" + files.get(path)) : Set.of();
  }

  boolean agreesWith(Snapshot other, String path) {
    return Objects.equals(files.get(path), other.files.get(path));
  }

  /** The paths whose file the other has changed, added or removed. */
  List<String> changedIn(Snapshot other) {
    Set<String> paths = new TreeSet<>(files.keySet());
    paths.addAll(other.files.keySet());
    return paths.stream().filter(path -> !agreesWith(other, path)).toList();
  }

  /** Makes one path of a folder as it is here. */
  void restore(Path folder, String path) throws IOException {
    Path file = folder.resolve(path);
    if (files.containsKey(path)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, files.get(path), ISO_8859_1);
    } else {
      Files.deleteIfExists(file);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
