package dev.oxhugo.hugo;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where Hugo looks for a site's pages and static files, and in which language it takes them. */
record SiteFolders(Path site, ConfigLayers layers) {
  Optional<String> contentDir(Problems problems) {
    if (!layers.mayHave("contentdir", problems) && !layers.mayHave("mounts", problems)) {
      return Optional.empty();
    }
    Optional<String> own = languageContentDir(defaultLanguage(problems), problems);
    return own.isPresent() ? own : contentDirOf("", problems);
  }

  Optional<String> languageContentDir(String language, Problems problems) {
    return language.isEmpty() ? Optional.empty() : contentDirOf(Strings.lower(language), problems);
  }

  private Optional<String> contentDirOf(String language, Problems problems) {
    List<Mount> mounts = mounts("content", problems);
    if (!mounts.isEmpty()) {
      return Optional.ofNullable(Mount.folder(mounts, "content", language));
    }
    return language.isEmpty()
        ? layers.text(problems, "contentdir")
        : layers.text(problems, "languages", language, "contentdir");
  }

  void warnIfUnmounted(Path pages, Problems problems) {
    List<Mount> mounts = mounts("content", problems);
    for (Mount mount : mounts) {
      if (isFolder(mount.source(), pages, true)) {
        return;
      }
    }
    if (!mounts.isEmpty()) {
      warnOfMissingMount(FileNames.relative(site, pages), "content", problems);
    }
  }

  String staticDir(Problems problems) {
    List<Mount> mounts = mounts("static", problems);
    if (!mounts.isEmpty()) {
      String folder = Mount.folder(mounts, "static", "");
      folder = folder != null ? folder : Mount.folder(mounts, "static", defaultLanguage(problems));
      for (Mount mount : mounts) {
        if (mount.below().isEmpty() && mount.source().equals(folder)) {
          return mount.source();
        }
      }
      warnOfMissingMount("static", "static", problems);
      return "static";
    }
    List<String> folders = ConfigLayers.texts(layers.find(problems, "staticdir"));
    return folders.isEmpty() || folders.contains("static") ? "static" : folders.get(0);
  }

  private List<Mount> mounts(String component, Problems problems) {
    return layers.mayHave("mounts", problems) ? Mount.of(component, layers, problems) : List.of();
  }

  private void warnOfMissingMount(String folder, String component, Problems problems) {
    Path file = site;
    for (HugoConfigFile each : layers.files()) {
      file = each.mentions("mounts", problems) ? each.path() : file;
    }
    problems.warning(
        ProblemKind.HUGO_CONFIG,
        Location.startOf(file),
        "files go to `"
            + folder
            + "`, where no mount lets Hugo see them; add one to module.mounts, with the source \""
            + component
            + "\" and the target \""
            + component
            + "\"");
  }

  private boolean isFolder(String written, Path folder, boolean orAbove) {
    Path named = FileNames.resolve(written, site);
    return named != null && (orAbove ? folder.startsWith(named) : folder.equals(named));
  }

  String defaultLanguage(Problems problems) {
    Optional<String> named = layers.text(problems, "defaultcontentlanguage");
    if (named.isPresent()) {
      return Strings.lower(named.get());
    }
    String first = "en";
    long least = Long.MAX_VALUE;
    for (String language : layers.keysOf(problems, "languages")) {
      long weight = language.equals("en") ? Long.MIN_VALUE : weight(language, problems);
      if (weight < least && !isDisabled(language, problems)) {
        first = language;
        least = weight;
      }
    }
    return first;
  }

  /** A language without a weight comes last. */
  private long weight(String language, Problems problems) {
    ConfigValue value = layers.find(problems, "languages", language, "weight");
    long weight = 0;
    if (value instanceof ConfigValue.Whole whole) {
      weight = whole.value();
    } else if (value instanceof ConfigValue.Text text) {
      weight = Strings.leadingNumber(text.value(), 0);
    }
    return weight == 0 ? Integer.MAX_VALUE : weight;
  }

  boolean isDisabled(String language, Problems problems) {
    return ConfigLayers.isTrue(layers.find(problems, "languages", language, "disabled"))
        || layers.words(problems, "disablelanguages").contains(language);
  }

  /** The folders that Hugo reads pages from. Of two mounts of one folder, the first counts. */
  Map<Path, Mount> contentRoots(Path from, Problems problems) {
    List<Mount> mounts = new ArrayList<>(mounts("content", problems));
    if (mounts.isEmpty()) {
      String shared = contentDirOf("", problems).orElse("content");
      String usual = defaultLanguage(problems);
      mounts.add(new Mount(contentDirOf(usual, problems).orElse(shared), "", List.of(), List.of()));
      for (String language : layers.keysOf(problems, "languages")) {
        String own = contentDirOf(language, problems).orElse(shared);
        mounts.add(new Mount(own, "", List.of(language), List.of()));
      }
    }
    Map<Path, Mount> roots = new LinkedHashMap<>();
    for (Mount mount : mounts) {
      Path root = FileNames.resolve(mount.source(), from);
      if (root != null) {
        roots.putIfAbsent(root, mount);
      }
    }
    return roots;
  }

  /** Whether Hugo copies a file to the site as it is. */
  boolean isStatic(Path file, Problems problems) {
    List<Mount> mounts = new ArrayList<>(mounts("static", problems));
    if (mounts.isEmpty()) {
      List<String> named = ConfigLayers.texts(layers.find(problems, "staticdir"));
      for (String folder : named.isEmpty() ? List.of("static") : named) {
        mounts.add(new Mount(folder, "", List.of(), List.of()));
      }
    }
    for (Mount mount : mounts) {
      Path root = FileNames.resolve(mount.source(), site);
      if (root != null && file.startsWith(root) && mount.takes(root, file)) {
        return true;
      }
    }
    return false;
  }
}
