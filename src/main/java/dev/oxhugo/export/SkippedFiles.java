package dev.oxhugo.export;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.site.PrivateFiles;
import dev.oxhugo.site.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Picks out the Org files that give no page whatever they hold, so that they need not be read. */
final class SkippedFiles {
  private final Project project;
  private final SettingsLoader settings;
  private final Problems problems;
  private final Map<Path, Optional<Settings>> byFolder = new HashMap<>();

  private SkippedFiles(Project project, SettingsLoader settings, Problems problems) {
    this.project = project;
    this.settings = settings;
    this.problems = problems;
  }

  /**
   * The conflict copies, and the files under {@code exclude-paths}. {@code asked} were named on the
   * command line.
   */
  static Set<Path> among(
      Set<Path> paths,
      Set<Path> asked,
      Project project,
      SettingsLoader settings,
      Problems problems) {
    SkippedFiles check = new SkippedFiles(project, settings, problems);
    Set<Path> skipped = new HashSet<>();
    for (Path path : paths) {
      if (check.skips(path, asked.contains(path))) {
        skipped.add(path);
      }
    }
    return skipped;
  }

  private boolean skips(Path file, boolean asked) {
    // The folder decides, as the file may be a link that leads out of the confinement.
    Path folder = Objects.requireNonNullElse(file.getParent(), file);
    Optional<Settings> own =
        project.reader().allows(folder) ? settingsIn(folder) : Optional.empty();
    if (own.isPresent() && PrivateFiles.isExcludedPath(file, own.get())) {
      if (asked) {
        problems.warning(
            ProblemKind.NO_PAGE,
            Location.startOf(file),
            "this file gives no page, as it matches exclude-paths");
      }
      return true;
    }
    boolean copy = PrivateFiles.isConflictCopy(project, file);
    if (copy) {
      problems.warning(
          ProblemKind.CONFLICT_COPY,
          Location.startOf(file),
          "this seems to be a conflict copy of another file and was skipped; merge and delete it, or rename it");
    }
    return copy;
  }

  private Optional<Settings> settingsIn(Path folder) {
    Optional<Settings> known = byFolder.get(folder);
    if (known == null) {
      try {
        known = Optional.of(settings.forFolder(folder, problems));
      } catch (ProblemException reportedByItsFiles) {
        known = Optional.empty();
      }
      byFolder.put(folder, known);
    }
    return known;
  }
}
