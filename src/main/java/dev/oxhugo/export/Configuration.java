package dev.oxhugo.export;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      return of(settings, folder, problems.toList());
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
    return of(file.context().options().settings(), file.file().folder(), file.context().problems());
  }

  /** Those of a post, with its properties. */
  public static Configuration ofPost(Sources sources, Post post) {
    Settings settings = post.options().settings();
    List<Problem> problems = new ArrayList<>(sources.problemsFor(List.of(post)));
    problems.addAll(post.problems());
    return of(settings, post.file().folder(), problems);
  }

  private static Configuration of(Settings settings, Path folder, List<Problem> problems) {
    Path site =
        settings.get(SiteSettings.BASE_DIR).or(() -> HugoConfig.findSite(folder)).orElse(null);
    return new Configuration(settings.describe(), site, ExportResult.inOrder(problems));
  }

  private static Configuration unknown(List<Problem> problems) {
    return new Configuration(List.of(), null, ExportResult.inOrder(problems));
  }
}
