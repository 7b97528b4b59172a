package dev.oxhugo.export;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.text.SourceReader;
import dev.oxhugo.run.ProgramOptions;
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
 * @param programs whether to run code, and what to pass pages through
 */
public record Request(
    Path workingFolder,
    List<Path> paths,
    @Nullable Path config,
    @Nullable Path baseDir,
    List<String> settings,
    boolean confine,
    Environment environment,
    ProgramOptions programs) {
  /** Throws an {@code IllegalArgumentException} if it is confined and would start programs. */
  public Request {
    if (confine && programs.startsPrograms()) {
      throw new IllegalArgumentException(
          "a confined request can neither run code nor filter pages");
    }
    workingFolder = workingFolder.toAbsolutePath().normalize();
    paths = List.copyOf(paths);
    settings = List.copyOf(settings);
  }

  /** A request that starts no program. */
  public Request(
      Path workingFolder,
      List<Path> paths,
      @Nullable Path config,
      @Nullable Path baseDir,
      List<String> settings,
      boolean confine,
      Environment environment) {
    this(
        workingFolder, paths, config, baseDir, settings, confine, environment, ProgramOptions.NONE);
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

  Request withPaths(List<Path> changed) {
    return new Request(
        workingFolder, changed, config, baseDir, settings, confine, environment, programs);
  }

  public Request withEnvironment(Environment changed) {
    return new Request(workingFolder, paths, config, baseDir, settings, confine, changed, programs);
  }

  public Request withSettings(List<String> changed) {
    return new Request(
        workingFolder, paths, config, baseDir, changed, confine, environment, programs);
  }

  public Request withBaseDir(@Nullable Path changed) {
    return new Request(
        workingFolder, paths, config, changed, settings, confine, environment, programs);
  }

  public Request withConfig(@Nullable Path changed) {
    return new Request(
        workingFolder, paths, changed, baseDir, settings, confine, environment, programs);
  }

  public Request withConfine(boolean changed) {
    return new Request(
        workingFolder, paths, config, baseDir, settings, changed, environment, programs);
  }

  public Request withPrograms(ProgramOptions changed) {
    return new Request(
        workingFolder, paths, config, baseDir, settings, confine, environment, changed);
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
