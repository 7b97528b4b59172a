package dev.oxhugo.scaffold;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a folder what it lacks of a site. It never replaces a file. */
public final class NewSite {
  private static final List<String> LOOKS =
      List.of(
          "layouts/_default/baseof.html",
          "layouts/_default/list.html",
          "layouts/_default/single.html",
          "layouts/partials/meta.html",
          "static/style.css");

  /**
   * What was done.
   *
   * @param kept the files that would have been made, had they not been there
   */
  public record Result(List<Path> created, List<Path> kept) {}

  private NewSite() {}

  /**
   * Sets a site up in an absolute folder, which need not exist.
   *
   * @param problems gains an error for each file that could not be written, and any warnings
   */
  public static Result create(
      Path folder, @Nullable Pipeline pipeline, ZonedDateTime now, Problems problems) {
    if (FileEdit.exists(folder) && !Files.isDirectory(folder)) {
      throw new ProblemException(
          ProblemKind.UNWRITABLE_FILE, Location.startOf(folder), "this is not a folder; name one");
    }
    Map<String, String> files = files(folder, ExistingSite.of(folder, problems), now);
    if (pipeline != null) {
      files.put(pipeline.path, resource(pipeline.resource));
    }
    List<Path> created = new ArrayList<>();
    List<Path> kept = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      if (FileEdit.exists(path)) {
        kept.add(path);
        continue;
      }
      try {
        created.add(FileEdit.creating(path, file.getValue(), 1).apply().file());
      } catch (ProblemException unwritable) {
        problems.add(unwritable.problem());
      }
    }
    return new Result(created, kept);
  }

  private static Map<String, String> files(Path folder, ExistingSite found, ZonedDateTime now) {
    Map<String, String> files = new LinkedHashMap<>();
    if (!found.configured()) {
      files.put(
          "hugo.toml", resource("hugo.toml").replace("@TITLE@", Quoting.quoted(title(folder))));
    }
    files.put(SettingsLoader.CONFIG_NAME, settings(found.sources()));
    if (found.sources().isEmpty() && !namesSources(folder)) {
      // A site that is already public must not gain a page that nobody wrote.
      files.put(
          Workspace.SOURCE_FOLDER + "/" + Workspace.POSTS_FILE,
          resource(Workspace.POSTS_FILE)
              .replace("@STATE@", found.hasPages() ? "TODO" : "DONE")
              .replace("@DATE@", Draft.date(now)));
    }
    if (!found.hasLayouts()) {
      LOOKS.forEach(name -> files.put(name, resource(name)));
    }
    // Make prefers the other two names, and on some disks the second is the same file.
    String makefile =
        List.of("GNUmakefile", "makefile").stream()
            .filter(name -> FileEdit.exists(folder.resolve(name)))
            .findFirst()
            .orElse("Makefile");
    files.put(makefile, resource("Makefile"));
    files.put(".gitignore", resource("gitignore"));
    return files;
  }

  private static boolean namesSources(Path folder) {
    return FileEdit.exists(folder.resolve(SettingsLoader.CONFIG_NAME))
        && !new SettingsLoader(InputReader.unconfined(), null, List.of(), null)
            .forFolder(folder, new Problems())
            .get(SiteSettings.SOURCES)
            .isEmpty();
  }

  /** Posts that exist already must export as before, so for them the advice is commented out. */
  private static String settings(List<String> sources) {
    List<String> named = sources.isEmpty() ? List.of(Workspace.SOURCE_FOLDER) : sources;
    return resource("oxhugo.toml")
        .replace("@OFF@", sources.isEmpty() ? "" : "# ")
        .replace(
            "@SOURCES@", named.stream().map(Quoting::quoted).collect(Collectors.joining(", ")));
  }

  /** "My blog" for {@code my-blog}. */
  private static String title(Path folder) {
    String words = PlainText.line(FileNames.name(folder).replace('-', ' ').replace('_', ' '));
    if (words.isEmpty()) {
      return "My site";
    }
    int second = words.offsetByCodePoints(0, 1);
    return Strings.upper(words.substring(0, second)) + words.substring(second);
  }

  private static String resource(String name) {
    try (InputStream in = NewSite.class.getResourceAsStream("site/" + name)) {
      // A checkout on Windows may have given the resources its line ends.
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
