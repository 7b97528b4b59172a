package dev.oxhugo.settings;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.MigrationSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Binding;
import dev.oxhugo.settings.layer.CommandLineLayer;
import dev.oxhugo.settings.layer.DirLocalsLayer;
import dev.oxhugo.settings.layer.VariableLayer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds and merges the layers of settings. It reads each settings file once, so make a new loader
 * for each run. Threads can share it.
 *
 * <p>A settings file's problems are added once, to whichever caller first needs that file. The
 * exception is the first error of an oxhugo.toml, which is thrown to every caller instead: to
 * export without a setting such as {@code publish-tags} could publish what is private.
 */
public final class SettingsLoader {
  /** The name of the settings file. */
  public static final String CONFIG_NAME = "oxhugo.toml";

  private static final List<String> DIR_LOCALS_NAMES =
      List.of(".dir-locals.el", ".dir-locals-2.el");

  private final SettingsFiles files;
  private final ConfigFileFinder configs;
  private final List<Binding<?>> commandLine;

  private final Map<Path, Optional<DirLocalsLayer>> dirLocals = new HashMap<>();

  /** For the folders whose files all start from the same. */
  private final Map<Path, Settings> byFolder = new ConcurrentHashMap<>();

  /**
   * A loader for one run.
   *
   * @param configPath the {@code --config} file, which stands in for every oxhugo.toml
   * @param assignments each {@code KEY=VALUE} of {@code --set}
   * @param baseDir the {@code --base-dir}
   * @throws ProblemException if an assignment cannot be used, which is wrong usage
   */
  public SettingsLoader(
      InputReader reader,
      @Nullable Path configPath,
      List<String> assignments,
      @Nullable Path baseDir) {
    this(reader, configPath, assignments, baseDir, Path.of("").toAbsolutePath());
  }

  /** The same, with the folder at which relative paths in the assignments start. */
  public SettingsLoader(
      InputReader reader,
      @Nullable Path configPath,
      List<String> assignments,
      @Nullable Path baseDir,
      Path workingFolder) {
    this.files = new SettingsFiles(reader);
    this.configs =
        new ConfigFileFinder(
            files,
            configPath,
            baseDir == null
                ? List.of(workingFolder)
                : List.of(baseDir.toAbsolutePath().normalize(), workingFolder));
    this.commandLine = CommandLineLayer.read(assignments, baseDir, workingFolder);
  }

  /**
   * The settings of an Org file, short of its keywords.
   *
   * @throws ProblemException if a settings file cannot be read, or its oxhugo.toml has an error
   */
  public Settings forFile(FileSource orgFile, Problems problems) {
    Path file = orgFile.file().toAbsolutePath().normalize();
    Path folder = SettingsFiles.parentOf(file);
    Settings shared = shared(folder, String.valueOf(file.getFileName()), problems);
    List<Binding<?>> variables = new ArrayList<>();
    new VariableLayer(folder, problems, variables).setFrom(orgFile);
    return shared
        .with(Origin.Layer.FILE_VARIABLE, variables)
        .with(Origin.Layer.COMMAND_LINE, commandLine);
  }

  /**
   * The settings that any Org file in the folder starts from.
   *
   * @throws ProblemException as {@link #forFile} does
   */
  public Settings forFolder(Path folder, Problems problems) {
    return shared(folder.toAbsolutePath().normalize(), "", problems)
        .with(Origin.Layer.COMMAND_LINE, commandLine);
  }

  /** Every oxhugo.toml and .dir-locals.el read so far, sorted, with absolute paths. */
  public List<Path> filesRead() {
    return files.readSoFar();
  }

  /** The oxhugo.toml that applies to the Org files of a folder, if there is one. */
  public Optional<Path> configFile(Path folder, Problems problems) {
    ConfigFileFinder.Config config =
        configs.governing(folder.toAbsolutePath().normalize(), problems);
    return config == null ? Optional.empty() : Optional.of(config.file());
  }

  private Settings shared(Path folder, String fileName, Problems problems) {
    Settings known = byFolder.get(folder);
    if (known != null) {
      return known;
    }
    Settings settings = Settings.defaults(folder);
    ConfigFileFinder.Config config = configs.governing(folder, problems);
    if (config != null) {
      Problem error = config.firstError();
      if (error != null) {
        throw new ProblemException(error);
      }
      settings = settings.with(Origin.Layer.CONFIG_FILE, config.bindings());
      for (Binding<?> binding : config.bindings()) {
        if (binding.setting().equals(SiteSettings.BASE_DIR)
            && settings.get(MigrationSettings.FORCE_BASE_DIR)) {
          settings = settings.with(Origin.Layer.COMMAND_LINE, List.of(binding));
        }
      }
    }
    DirLocalsLayer locals = dirLocals(folder, problems).orElse(null);
    if (locals != null) {
      settings = settings.with(Origin.Layer.DIR_LOCALS, locals.bindings(folder, fileName));
    }
    if (locals == null || !locals.tellsFilesApart(folder)) {
      byFolder.put(folder, settings);
    }
    return settings;
  }

  /** As in Emacs, only the nearest folder that has such files counts. */
  private synchronized Optional<DirLocalsLayer> dirLocals(
      @Nullable Path folder, Problems problems) {
    if (folder == null) {
      return Optional.empty();
    }
    if (!dirLocals.containsKey(folder)) {
      List<FileSource> found = new ArrayList<>();
      for (String name : DIR_LOCALS_NAMES) {
        if (files.isPresent(folder.resolve(name))) {
          found.add(files.read(folder.resolve(name), problems));
        }
      }
      dirLocals.put(
          folder,
          found.isEmpty()
              ? dirLocals(folder.getParent(), problems)
              : Optional.of(new DirLocalsLayer(folder, found, problems)));
    }
    return dirLocals.getOrDefault(folder, Optional.empty());
  }
}
