package dev.oxhugo.scaffold;

import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.PostFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The site and the Org files around a folder. */
public final class Workspace {
  public static final String SOURCE_FOLDER = "content-org";
  public static final String POSTS_FILE = "all-posts.org";

  private final Request request;
  private final SettingsLoader loader;
  private final Problems problems;
  private final Settings settings;
  private final @Nullable Path site;
  private final List<Path> roots;

  Workspace(Request request, Path folder, Problems problems) {
    this.request = request;
    this.problems = problems;
    this.loader =
        new SettingsLoader(
            InputReader.unconfined(), request.config(), request.settings(), request.baseDir());
    this.settings = loader.forFolder(folder, problems);
    this.site =
        settings.get(SiteSettings.BASE_DIR).or(() -> HugoConfig.findSite(folder)).orElse(null);
    Path here = folder.resolve(SOURCE_FOLDER);
    List<Path> named = settings.get(SiteSettings.SOURCES);
    if (!named.isEmpty()) {
      this.roots = named;
    } else if (Files.isDirectory(here)) {
      this.roots = List.of(here);
    } else {
      this.roots = site == null ? List.of() : List.of(site.resolve(SOURCE_FOLDER));
    }
  }

  Settings settings() {
    return settings;
  }

  NewFile newFile(Path path) {
    return new NewFile(path, loader.forFolder(Objects.requireNonNull(path.getParent()), problems));
  }

  /** Whether a plain {@code oxhugo export} takes the file in. */
  boolean exports(Path file) {
    return roots.stream().anyMatch(file::startsWith);
  }

  /** The site's Org files, and one more that may lie elsewhere. */
  Sources read(@Nullable Path also) {
    List<Path> paths = new ArrayList<>(roots);
    if (also != null && Files.isRegularFile(also)) {
      paths.add(also);
    }
    return new Sources(
        new Request(
            request.workingFolder(),
            paths,
            request.config(),
            request.baseDir(),
            request.settings(),
            false,
            request.environment()));
  }

  /** The folder of Hugo's pages, if there is a site. */
  Optional<Path> contentFolder() {
    if (site == null) {
      return Optional.empty();
    }
    String name = settings.get(SiteSettings.CONTENT_FOLDER);
    if (!settings.isSet(SiteSettings.CONTENT_FOLDER)) {
      name =
          HugoConfig.read(site, InputReader.unconfined(), problems)
              .contentDir(problems)
              .orElse(name);
    }
    return Optional.ofNullable(FileNames.resolve(name, site));
  }

  /** Whether there is a site, and Hugo would not take this suffix of a name for a language. */
  boolean lacksLanguage(String language) {
    return site != null
        && !HugoConfig.read(site, InputReader.unconfined(), problems)
            .hasLanguage(language, problems);
  }

  /** Where new Org files go. */
  Path sourceFolder() {
    if (roots.isEmpty()) {
      throw new ScaffoldException(
          "there is no Hugo site here; run `oxhugo init` first, or name an Org file with --file");
    }
    Path first = roots.get(0);
    return roots.stream()
        .filter(root -> !FileNames.isOrg(root.toString()))
        .findFirst()
        .orElse(Objects.requireNonNullElse(first.getParent(), first));
  }

  /** The file that takes subtrees when none is named. It may not exist yet. */
  Path postsFile(List<PostFile> files) {
    Path usual = sourceFolder().resolve(POSTS_FILE);
    List<Path> candidates =
        files.stream()
            .filter(
                file ->
                    file.posts().stream().anyMatch(post -> post.isSubtree() && !post.isRoamNode()))
            .map(file -> file.file().path())
            .toList();
    if (candidates.size() > 1 && !candidates.contains(usual)) {
      throw new ScaffoldException(
          "several files hold posts ("
              + candidates.stream()
                  .limit(5)
                  .map(path -> FileNames.relative(request.workingFolder(), path))
                  .collect(Collectors.joining(", "))
              + (candidates.size() > 5 ? ", …" : "")
              + "); choose one with --file, or with `file` under [templates.default] in oxhugo.toml");
    }
    if (candidates.isEmpty() && FileNames.isOrg(roots.get(0).toString())) {
      return roots.get(0);
    }
    return candidates.size() == 1 ? candidates.get(0) : usual;
  }
}
