package dev.oxhugo.cite.bib;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.type.PathMap;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that one post's citations need, and remembers which they were. */
public final class CitationInputs {
  private final BibliographyCache cache;
  private final Path folder;
  private final PathMap paths;
  private final Problems problems;
  private final Set<Path> read = new LinkedHashSet<>();

  /** Relative names start from {@code folder}, which is that of the post's file. */
  public CitationInputs(BibliographyCache cache, Path folder, PathMap paths, Problems problems) {
    this.paths = paths;
    this.cache = cache;
    this.folder = folder;
    this.problems = problems;
  }

  public List<Path> read() {
    return List.copyOf(read);
  }

  /** Looks beside the file that gives the name, which may be a setup file, then beside the post. */
  public @Nullable Path find(String name, Location writtenAt) {
    Path beside = Objects.requireNonNull(writtenAt.file().toAbsolutePath().getParent());
    Path found = findIn(beside, name);
    return found != null ? found : findIn(folder, name);
  }

  public @Nullable Path findIn(Path place, String name) {
    Path path = paths.resolve(name, place);
    return path != null && cache.has(path) ? path : null;
  }

  /** Like {@link #find}, with a warning if the file is missing. */
  public @Nullable Path findBibliography(String name, Location writtenAt) {
    Path file = find(name, writtenAt);
    if (file == null) {
      problems.warning(
          ProblemKind.MISSING_BIBLIOGRAPHY,
          writtenAt,
          name.contains("://")
              ? "oxhugo fetches nothing; save " + name + " in the project and name that file"
              : "there is no bibliography `" + name + "`; check the path");
    }
    return file;
  }

  public FileSource text(Path file, Location wantedAt) {
    FileSource source = cache.text(file, wantedAt, problems);
    read.add(file);
    return source;
  }

  Bibliography works(Path file, Location wantedAt) {
    Bibliography bibliography = cache.bibliography(file, wantedAt, problems);
    read.add(file);
    return bibliography;
  }
}
