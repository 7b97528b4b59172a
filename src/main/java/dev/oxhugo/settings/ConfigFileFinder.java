package dev.oxhugo.settings;

import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Binding;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the oxhugo.toml that governs a folder, and reads each once. Threads can share it. */
final class ConfigFileFinder {
  /** One that has been read. */
  record Config(Path file, List<Binding<?>> bindings, @Nullable Problem firstError) {
    Settings settings() {
      return Settings.defaults(folder()).with(Origin.Layer.CONFIG_FILE, bindings);
    }

    Path folder() {
      return SettingsFiles.parentOf(file);
    }
  }

  private final SettingsFiles files;
  private final @Nullable Path named;
  private final List<Path> homes;
  private final Map<Path, Optional<Config>> nearest = new HashMap<>();
  private @Nullable Config namedConfig;

  /** A file's problems but the first error wait here until it governs something. */
  private final Map<Path, List<Problem>> unreported = new HashMap<>();

  /**
   * A finder for one run.
   *
   * @param named a file that stands in for every other
   * @param homes folders whose oxhugo.toml also governs the {@code sources} that it names elsewhere
   */
  ConfigFileFinder(SettingsFiles files, @Nullable Path named, List<Path> homes) {
    this.files = files;
    this.named = named;
    this.homes = homes;
  }

  synchronized @Nullable Config governing(Path folder, Problems problems) {
    Config config = find(folder);
    List<Problem> waiting = config == null ? null : unreported.remove(config.file());
    if (waiting != null) {
      problems.addAll(waiting);
    }
    return config;
  }

  private @Nullable Config find(Path folder) {
    if (named != null) {
      if (namedConfig == null) {
        namedConfig = read(named.toAbsolutePath().normalize());
      }
      return namedConfig;
    }
    Config own = nearest(folder);
    for (Path home : homes) {

      Config config = folder.startsWith(home) ? null : nearest(home);
      Path source = config == null ? null : outsideSourceAround(folder, config);
      if (config != null && source != null) {
        return own != null && own.folder().startsWith(source) ? guarded(own, config) : config;
      }
    }
    return own;
  }

  private static @Nullable Path outsideSourceAround(Path folder, Config config) {
    for (Path source : config.settings().get(SiteSettings.SOURCES)) {
      Path root =
          Strings.lower(source.toString()).endsWith(".org")
              ? SettingsFiles.parentOf(source)
              : source;
      if (folder.startsWith(root) && !folder.startsWith(config.folder())) {
        return root;
      }
    }
    return null;
  }

  private @Nullable Config nearest(@Nullable Path folder) {
    if (folder == null) {
      return null;
    }
    if (!nearest.containsKey(folder)) {
      Path file = folder.resolve(SettingsLoader.CONFIG_NAME);
      Config config =
          files.isPresent(file)
              ? guarded(read(file), nearest(folder.getParent()))
              : nearest(folder.getParent());
      nearest.put(folder, Optional.ofNullable(config));
    }
    return nearest.getOrDefault(folder, Optional.empty()).orElse(null);
  }

  /** A nested file must not publish by saying nothing, so the settings that protect pass to it. */
  private static Config guarded(Config inner, @Nullable Config outer) {
    if (outer == null) {
      return inner;
    }
    List<Binding<?>> bindings = new ArrayList<>();
    for (Binding<?> binding : outer.bindings()) {
      if (binding.setting().isProtective()) {
        bindings.add(binding);
      }
    }
    bindings.addAll(inner.bindings());
    // A broken outer file may have lost the very line that protects.
    return new Config(
        inner.file(),
        bindings,
        inner.firstError() != null ? inner.firstError() : outer.firstError());
  }

  private Config read(Path file) {
    List<Problem> others = new ArrayList<>();
    unreported.put(file, others);
    Problems found = new Problems();
    List<Binding<?>> bindings =
        ConfigFileLayer.read(files.read(file, found), SettingsFiles.parentOf(file), found);
    Problem firstError = null;
    for (Problem problem : found.toList()) {
      if (firstError == null && problem.severity() == Severity.ERROR) {
        firstError = problem;
      } else {
        others.add(problem);
      }
    }
    return new Config(file, bindings, firstError);
  }
}
