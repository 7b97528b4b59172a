package dev.oxhugo.hugo;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of {@code module.mounts}. Once a component such as {@code content} has a mount, Hugo reads it
 * from its mounts alone, and ignores {@code contentDir} or {@code staticDir}.
 *
 * @param below the target without its component: "", or such as {@code /posts}
 * @param languages empty if it is for all
 * @param filter globs for the paths of its files, as {@link Globs#select} takes them
 */
public record Mount(String source, String below, List<String> languages, List<String> filter) {
  static List<Mount> of(String component, ConfigLayers layers, Problems problems) {
    List<Mount> mounts = new ArrayList<>();
    for (ConfigValue mount : ConfigLayers.items(layers.find(problems, "module", "mounts"))) {
      String target = tidy(String.join("", texts(mount, "target")));
      if (target.startsWith("/")) {
        target = target.substring(1);
      }
      if (target.equals(component) || target.startsWith(component + "/")) {
        List<String> languages = texts(mount, "lang");
        languages.addAll(texts(mount, "sites", "matrix", "languages"));
        languages.replaceAll(Strings::lower);
        languages.removeAll(List.of("*", "**"));
        List<String> filter = new ArrayList<>();
        for (String excluded : texts(mount, "excludefiles")) {
          filter.add("! " + rooted(excluded));
        }
        List<String> patterns = texts(mount, "includefiles");
        patterns.addAll(texts(mount, "files"));
        for (String pattern : patterns) {
          filter.add(
              pattern.startsWith("! ") ? "! " + rooted(pattern.substring(2)) : rooted(pattern));
        }
        mounts.add(
            new Mount(
                tidy(String.join("", texts(mount, "source"))),
                target.substring(component.length()),
                languages,
                filter));
      }
    }
    return mounts;
  }

  /**
   * The folder that stands for the whole component, among the mounts for a language, or for all
   * languages if that is "". Null if there is none.
   */
  static @Nullable String folder(List<Mount> mounts, String component, String language) {
    Mount best = null;
    for (Mount mount : mounts) {
      if ((language.isEmpty() ? mount.languages.isEmpty() : mount.languages.contains(language))
          && mount.source.endsWith(mount.below)
          && !mount.source.contains("node_modules/")
          && (best == null || mount.rank(component) < best.rank(component))) {
        best = mount;
      }
    }
    return best == null
        ? null
        : best.source.substring(0, best.source.length() - best.below.length());
  }

  private static String rooted(String glob) {
    return glob.startsWith("/") || glob.startsWith("**") ? glob : "/" + glob;
  }

  /** Whether the filter lets a file through, and excludes no folder on the way to it. */
  boolean takes(Path root, Path file) {
    if (filter.isEmpty()) {
      return true;
    }
    String path = "/" + FileNames.relative(root, file);
    List<String> forFolders = new ArrayList<>(filter);
    forFolders.add("**");
    for (String at = ContentPath.parentOf(path); !at.isEmpty(); at = ContentPath.parentOf(at)) {
      if (!Globs.select(forFolders, at)) {
        return false;
      }
    }
    return Globs.select(filter, path);
  }

  /** A whole, unfiltered folder inside the site comes first, and then the usual name. */
  private int rank(String component) {
    return (below.isEmpty() ? 0 : 8)
        + (Globs.select(filter, "") ? 0 : 4)
        + (source.startsWith("..") || source.startsWith("/") ? 2 : 0)
        + (source.equals(component) ? 0 : 1);
  }

  private static List<String> texts(ConfigValue mount, String... keys) {
    return ConfigLayers.texts(ConfigLayers.at(mount, List.of(keys)));
  }

  private static String tidy(String path) {
    List<String> parts = Strings.split(path.replace('\\', '/'), '/');
    parts.removeAll(List.of("", "."));
    return (path.startsWith("/") ? "/" : "") + (parts.isEmpty() ? "." : String.join("/", parts));
  }
}
