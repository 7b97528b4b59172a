package dev.oxhugo.export;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Internal. Tells whether an export of a whole site would look for posts in some Org file. */
public final class SiteSources {
  private SiteSources() {}

  /**
   * The file as the sources of its site spell it, which may be through a symbolic link, or null if
   * it is not among them or is just their setup file. Throws a {@code ProblemException} if its
   * settings cannot be used.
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
    Path source = spellingAmong(sources, file, disk);
    return source == null || isOnlySetupFile(source, sources, request, disk) ? null : source;
  }

  private static @Nullable Path spellingAmong(List<Path> sources, Path file, Disk disk) {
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

  /** Whether a file holds no post, and another source names it in a {@code #+setupfile:} line. */
  private static boolean isOnlySetupFile(
      Path file, List<Path> sources, Request request, Disk disk) {
    if (mayDeclarePost(file, request.inputReader())) {
      return false;
    }
    Path real = disk.real(file);
    boolean holdsNoPost = false;
    boolean isNamed = false;
    for (PostFile each : new Sources(request.withPaths(sources)).files()) {
      holdsNoPost |= each.file().path().equals(file) && each.posts().isEmpty();
      for (Path setupFile : each.file().setupFiles()) {
        isNamed |= disk.real(setupFile).equals(real);
      }
    }
    return holdsNoPost && isNamed;
  }

  /** Spares the usual saved file the reading of all the others. */
  private static boolean mayDeclarePost(Path file, InputReader reader) {
    try {
      String text = Strings.lower(reader.read(file, Location.startOf(file), new Problems()).text());
      return text.contains("#+title:") || text.contains(":export_file_name:");
    } catch (ProblemException leftToTheExport) {
      return true;
    }
  }
}
