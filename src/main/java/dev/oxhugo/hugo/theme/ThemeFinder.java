package dev.oxhugo.hugo.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for themes where Hugo does: in {@code _vendor}, its module cache and {@code themes}. */
final class ThemeFinder {
  private static final String MODULES = "/modules/filecache/modules/pkg/mod/";

  final List<Theme> found = new ArrayList<>();
  final List<String> missing = new ArrayList<>();

  private final Path site;
  private final HugoConfig config;
  private final Map<String, String> variables;
  private final InputReader reader;
  private final Disk disk;
  private final Set<String> seen = new HashSet<>();

  /** What is wrong with a theme's files is not the user's to mend. */
  private final Problems unreported = new Problems();

  ThemeFinder(Path site, HugoConfig config, Map<String, String> variables, InputReader reader) {
    this.site = site;
    this.config = config;
    this.variables = variables;
    this.reader = reader;
    this.disk = new Disk(reader.journal());
    addImportsOf(config, site);
  }

  private void addImportsOf(HugoConfig importer, Path importerFolder) {
    for (String name : importer.themes(unreported)) {
      if (!seen.add(name)) {
        continue;
      }
      Path folder = folderOf(name, importerFolder);
      if (folder == null) {
        missing.add(name);
      } else {
        Theme theme = new Theme(name, folder, HugoConfig.read(folder, reader, unreported));
        found.add(theme);
        addImportsOf(theme.config(), folder);
      }
    }
  }

  private @Nullable Path folderOf(String name, Path importerFolder) {
    String themes = String.join("", config.texts(unreported, "themesdir"));
    Path themesFolder = FileNames.resolve(themes.isEmpty() ? "themes" : themes, site);
    Path folder = themesFolder == null ? null : existing(replaced(name), themesFolder);
    for (Path owner : List.of(site, importerFolder)) {
      if (folder == null) {
        folder = existing("_vendor/" + name, owner);
      }
    }
    for (Path owner : List.of(site, importerFolder)) {
      if (folder == null) {
        folder = asModule(name, owner);
      }
    }
    return folder != null || themesFolder == null ? folder : existing(name, themesFolder);
  }

  private @Nullable String replaced(String name) {
    String rules = String.join(",", config.texts(unreported, "module", "replacements"));
    for (String rule : Strings.split(rules, ',')) {
      int arrow = rule.indexOf("->");
      if (arrow > 0 && Strings.trim(rule.substring(0, arrow)).equals(name)) {
        return Strings.trim(rule.substring(arrow + 2));
      }
    }
    return null;
  }

  /** By the folder that go.mod puts in its place, or by the version that go.mod requires. */
  private @Nullable Path asModule(String name, Path owner) {
    String versioned = null;
    for (String line : Strings.split(text(owner.resolve("go.mod")), '\n')) {
      List<String> words = new ArrayList<>(Strings.words(line.replace('"', ' ')));
      words.removeAll(List.of("require", "replace"));
      if (words.size() < 2 || !words.get(0).equals(name)) {
        continue;
      }
      int target = words.indexOf("=>") + 1;
      boolean hasVersion = target + 1 < words.size() && words.get(target + 1).startsWith("v");
      if (hasVersion && (target > 0 || versioned == null)) {
        versioned = words.get(target) + "@" + words.get(target + 1);
      } else if (target > 0 && target < words.size()) {
        return existing(words.get(target), owner);
      }
    }
    for (String cache : versioned == null ? List.<String>of() : caches()) {
      Path folder = existing(cache + MODULES + escaped(String.valueOf(versioned)), site);
      if (folder != null) {
        return folder;
      }
    }
    return null;
  }

  /** Where Hugo keeps its cache, on any system and in any release. */
  private List<String> caches() {
    List<String> caches = new ArrayList<>(config.texts(unreported, "cachedir"));
    addCache(caches, "HUGO_CACHEDIR", "");
    addCache(caches, "XDG_CACHE_HOME", "/hugo_cache");
    addCache(caches, "HOME", "/.cache/hugo_cache");
    addCache(caches, "HOME", "/Library/Caches/hugo_cache");
    addCache(caches, "LOCALAPPDATA", "/hugo_cache");
    String temporary = variables.getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir"));
    caches.add(temporary + "/hugo_cache_" + variables.getOrDefault("USER", ""));
    caches.add(temporary + "/hugo_cache");
    return caches;
  }

  private void addCache(List<String> caches, String variable, String below) {
    String folder = Strings.nonBlank(variables.get(variable));
    if (folder != null) {
      caches.add(folder + below);
    }
  }

  /** Go writes a capital letter as {@code !} and the small one. */
  private static String escaped(String module) {
    StringBuilder escaped = new StringBuilder();
    for (char c : module.toCharArray()) {
      escaped.append(c >= 'A' && c <= 'Z' ? "!" + Character.toLowerCase(c) : String.valueOf(c));
    }
    return escaped.toString();
  }

  private @Nullable Path existing(@Nullable String name, Path from) {
    Path folder = name == null ? null : FileNames.resolve(name, from);
    // An empty folder is a git submodule that was never fetched.
    return folder != null && reader.allows(folder) && !disk.list(folder).isEmpty() ? folder : null;
  }

  private String text(Path file) {
    try {
      return disk.isFile(file) ? reader.read(file, Location.startOf(file), unreported).text() : "";
    } catch (ProblemException unreadable) {
      return "";
    }
  }
}
