package dev.oxhugo.export;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The files and folders that a request stands for. */
final class GivenPaths {
  private static final String DEFAULT_FOLDER = "content-org";

  private GivenPaths() {}

  /** Its own, else the {@code sources} setting, else the default folder here or in the site. */
  static List<Path> of(
      Request request, SettingsLoader settings, InputReader reader, Problems problems) {
    List<Path> given = new ArrayList<>();
    for (Path path : request.paths()) {
      given.add(request.resolve(path));
    }
    try {
      return given.isEmpty()
          ? sourcesFrom(request.workingFolder(), settings, reader, problems)
          : given;
    } catch (ProblemException unusable) {
      problems.add(unusable.problem());
      return List.of();
    }
  }

  /** What a run in some folder reads when it is given no paths. */
  static List<Path> sourcesFrom(
      Path folder, SettingsLoader settings, InputReader reader, Problems problems) {
    List<Path> sources = settings.forFolder(folder, problems).get(SiteSettings.SOURCES);
    return sources.isEmpty() ? List.of(defaultFolder(folder, reader)) : sources;
  }

  private static Path defaultFolder(Path workingFolder, InputReader reader) {
    Path here = workingFolder.resolve(DEFAULT_FOLDER);
    Optional<Path> site =
        reader.isFolder(here) ? Optional.empty() : HugoConfig.findSite(workingFolder, reader);
    Path inSite = site.isEmpty() ? here : site.get().resolve(DEFAULT_FOLDER);
    return reader.isFolder(inSite) ? inSite : here;
  }

  static Problem missing(Path path, Request request) {
    String name = FileNames.name(path);
    Path folder = path.getParent();
    String[] beside = folder == null ? null : folder.toFile().list();
    String nearest =
        beside == null ? null : Suggestions.nearest(name, new TreeSet<>(List.of(beside)));
    String advice;
    if (request.paths().isEmpty() && name.equals(DEFAULT_FOLDER)) {
      advice = "name your Org files, set `sources` in oxhugo.toml, or run `oxhugo init`";
    } else if (nearest != null && !nearest.equals(name)) {
      advice = "did you mean `" + nearest + "`?";
    } else {
      advice = request.paths().isEmpty() ? "check the `sources` setting" : "check the path";
    }
    return Problem.error(
        ProblemKind.UNREADABLE_FILE,
        Location.startOf(path),
        "there is no such file or folder; " + advice);
  }
}
