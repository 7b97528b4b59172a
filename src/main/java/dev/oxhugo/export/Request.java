package dev.oxhugo.export;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.text.SourceReader;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.site.Environment;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to read, and with which settings. Start from {@link #of} and change what differs.
 *
 * @param paths Org files and folders; with none, the {@code sources} setting, else {@code
 *     content-org}
 * @param settings overrides, each as {@code key=value}
 * @param confine whether to refuse files outside the working folder
 */
public record Request(
    Path workingFolder,
    List<Path> paths,
    @Nullable Path config,
    @Nullable Path baseDir,
    List<String> settings,
    boolean confine,
    Environment environment) {
  public Request {
    workingFolder = workingFolder.toAbsolutePath().normalize();
    paths = List.copyOf(paths);
    settings = List.copyOf(settings);
  }

  public static Request of(Path workingFolder, List<Path> paths) {
    return new Request(
        workingFolder,
        paths,
        null,
        null,
        List.of(),
        false,
        new Environment(ZonedDateTime.now(ZoneId.systemDefault()), ""));
  }

  public Request withEnvironment(Environment changed) {
    return new Request(workingFolder, paths, config, baseDir, settings, confine, changed);
  }

  public Request withSettings(List<String> changed) {
    return new Request(workingFolder, paths, config, baseDir, changed, confine, environment);
  }

  public Request withBaseDir(@Nullable Path changed) {
    return new Request(workingFolder, paths, config, changed, settings, confine, environment);
  }

  public Request withConfig(@Nullable Path changed) {
    return new Request(workingFolder, paths, changed, baseDir, settings, confine, environment);
  }

  public Request withConfine(boolean changed) {
    return new Request(workingFolder, paths, config, baseDir, settings, changed, environment);
  }

  /** Internal. A reader that keeps to the confinement, if there is one. */
  public InputReader inputReader() {
    return confine ? InputReader.confinedTo(workingFolder) : InputReader.unconfined();
  }

  /** Internal. Throws a {@code ProblemException} if one of the overrides cannot be used. */
  public SettingsLoader settingsThrough(InputReader reader) {
    return new SettingsLoader(
        reader,
        config == null ? null : resolve(config),
        settings,
        baseDir == null ? null : resolve(baseDir),
        workingFolder);
  }

  @Nullable Path confinement() {
    return confine ? workingFolder : null;
  }

  public Path resolve(Path path) {
    return workingFolder.resolve(path).normalize();
  }

  /**
   * Internal.
   *
   * @deprecated callers have no need to read files through oxhugo
   */
  @Deprecated
  public SourceReader reader() {
    return new SourceReader(inputReader());
  }

  /**
   * Internal.
   *
   * @deprecated {@link Configuration} gives the settings
   */
  @Deprecated
  public SettingsLoader settingsLoader(SourceReader reader) {
    return settingsThrough(reader);
  }
}
