package dev.oxhugo.export;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings that hold in one place.
 *
 * @param settings none if an error kept them from being read
 * @param site the folder of the Hugo site that pages would go to
 */
public record Configuration(
    List<Settings.Description> settings, @Nullable Path site, List<Problem> problems) {
  public Configuration {
    settings = List.copyOf(settings);
    problems = List.copyOf(problems);
  }

  /** What any Org file in a folder starts from. */
  public static Configuration ofFolder(Request request, Path folder) {
    Problems problems = new Problems();
    try {
      Settings settings =
          request.settingsThrough(request.inputReader()).forFolder(folder, problems);
      Path site = baseDir(settings).or(() -> HugoConfig.findSite(folder)).orElse(null);
      return new Configuration(settings.describe(), site, Problems.inOrder(problems.toList()));
    } catch (ProblemException unusable) {
      problems.add(unusable.problem());
      return unknown(problems.toList());
    }
  }

  /** Those of the one file of the sources, with its keywords. */
  public static Configuration ofFile(Sources sources) {
    if (sources.files().size() != 1) {
      return unknown(sources.problems());
    }
    PostFile file = sources.files().get(0);
    return of(sources, file.file(), file.context().options().settings(), file.context().problems());
  }

  /** Those of a post, with its properties. */
  public static Configuration ofPost(Sources sources, Post post) {
    Settings settings = post.options().settings();
    List<Problem> problems = new ArrayList<>(sources.problemsFor(List.of(post)));
    problems.addAll(post.problems());
    return of(sources, post.file(), settings, problems);
  }

  /** The {@code base-dir} as it is on this machine. */
  static Optional<Path> baseDir(Settings settings) {
    Optional<Path> named = settings.get(SiteSettings.BASE_DIR);
    return named.isEmpty() || settings.isForced(SiteSettings.BASE_DIR)
        ? named
        : Optional.of(settings.get(SiteSettings.PATHS).apply(named.get()));
  }

  private static Configuration of(
      Sources sources, OrgFile file, Settings settings, List<Problem> problems) {
    Site site = sources.project().siteFor(file, settings);
    return new Configuration(
        settings.describe(), site == null ? null : site.folder(), Problems.inOrder(problems));
  }

  private static Configuration unknown(List<Problem> problems) {
    return new Configuration(List.of(), null, Problems.inOrder(problems));
  }
}
