package dev.oxhugo.scaffold.init;

import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.FileEdit;
import dev.oxhugo.scaffold.Workspace;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a folder already has of a site.
 *
 * @param largestSection the folder of the content that has most in it, or ""
 * @param sources the files and folders directly in it that hold Org posts or notes; "." if notes
 *     lie in the folder itself
 * @param namesSources whether an oxhugo.toml is there that sets {@code sources}
 */
record ExistingSite(
    HugoConfig config,
    boolean configured,
    boolean hasLayouts,
    boolean hasPages,
    String largestSection,
    List<String> sources,
    boolean hasSettings,
    boolean namesSources) {
  /** Hugo publishes what is in the first two, and the Makefile deletes from the others. */
  private static final List<String> UNSAFE_FOR_NOTES =
      List.of("content", "static", "public", "resources/_gen");

  private static final Set<String> HUGO_FOLDERS =
      Set.of(
          "archetypes",
          "content",
          "node_modules",
          "public",
          "resources",
          "static",
          "themes",
          "_vendor");

  static ExistingSite of(Path folder, boolean notes, Problems problems) {
    Disk disk = new Disk(new DiskJournal());
    boolean configured = HugoConfig.findSite(folder).filter(folder::equals).isPresent();
    HugoConfig config = HugoConfig.read(folder, InputReader.unconfined(), problems);
    Path content = FileNames.resolve(config.contentDir(problems).orElse("content"), folder);
    if (notes && !configured) {
      refuseNotesInHugoFolders(folder, disk);
    }
    Path ownConfig = folder.resolve(SettingsLoader.CONFIG_NAME);
    Settings settings =
        FileEdit.exists(ownConfig)
            ? new SettingsLoader(InputReader.unconfined(), null, List.of(), null)
                .forFolder(folder, new Problems())
            : null;
    if (notes && settings != null && !PublishTags.of(settings).areRequired()) {
      throw new ProblemException(
          ProblemKind.BAD_SETTING,
          Location.startOf(ownConfig),
          "init never changes this file, and with it every note would be published; add"
              + " publish-tags = [\"public\"] at its top, or move it away, and run init again");
    }
    return new ExistingSite(
        config,
        configured,
        config.hasTheme(problems) || hasFiles(folder.resolve("layouts"), disk),
        content != null && hasFiles(content, disk),
        content == null ? "" : largestSection(content, disk),
        sources(folder, notes, disk),
        settings != null,
        settings != null && !settings.get(SiteSettings.SOURCES).isEmpty());
  }

  /** Whether settings may be chosen freely, since no post has to export as before. */
  boolean isFresh(boolean notes) {
    return notes || sources.isEmpty();
  }

  private static String largestSection(Path content, Disk disk) {
    String largest = "";
    int most = 0;
    for (String name : disk.list(content)) {
      Path section = FileNames.resolve("./" + name, content);
      List<String> pages = new ArrayList<>(section == null ? List.of() : disk.list(section));
      if (pages.contains("index.md")) {
        continue;
      }
      pages.removeIf(page -> page.startsWith("_index.") || page.startsWith("."));
      if (pages.size() > most) {
        largest = name;
        most = pages.size();
      }
    }
    return largest;
  }

  private static void refuseNotesInHugoFolders(Path folder, Disk disk) {
    for (String name : UNSAFE_FOR_NOTES) {
      List<Path> files = disk.orgFilesUnder(folder.resolve(name), new ArrayList<>());
      if (!files.isEmpty()) {
        throw new ProblemException(
            ProblemKind.PATH_CLASH,
            Location.startOf(files.get(0)),
            "Hugo would publish or delete the notes in "
                + name
                + "/; rename that folder, or make the site in the folder above");
      }
    }
  }

  private static List<String> sources(Path folder, boolean notes, Disk disk) {
    List<String> sources = new ArrayList<>();
    for (String name : disk.list(folder)) {
      Path path = FileNames.resolve("./" + name, folder);
      if (path == null || name.startsWith(".") || HUGO_FOLDERS.contains(name)) {
        continue;
      }
      boolean isOrgFile = FileNames.isOrg(name) && disk.isFile(path);
      if (notes && isOrgFile) {
        if (name.equalsIgnoreCase("README.org")) {
          continue;
        }
        return List.of(".");
      }
      List<Path> files = isOrgFile ? List.of(path) : disk.orgFilesUnder(path, new ArrayList<>());
      if (files.stream()
          .anyMatch(file -> notes || name.equals(Workspace.SOURCE_FOLDER) || isForHugo(file))) {
        sources.add(name);
      }
    }
    return sources;
  }

  /** A title alone says too little: a README has one too. */
  private static boolean isForHugo(Path file) {
    try {
      String text =
          Strings.lower(
              InputReader.unconfined().read(file, Location.startOf(file), new Problems()).text());
      return text.contains("\n#+hugo_")
          || text.startsWith("#+hugo_")
          || text.contains(":export_hugo_")
          || text.contains(":export_file_name:");
    } catch (ProblemException unreadable) {
      return false;
    }
  }

  private static boolean hasFiles(Path folder, Disk disk) {
    return disk.list(folder).stream()
        .filter(name -> !name.startsWith("."))
        .map(name -> FileNames.resolve("./" + name, folder))
        .anyMatch(path -> path == null || !disk.isFolder(path) || hasFiles(path, disk));
  }
}
