package dev.oxhugo.scaffold;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a folder already has of a site.
 *
 * @param sources the files and folders directly in it that hold Org posts
 */
record ExistingSite(
    boolean configured, boolean hasLayouts, boolean hasPages, List<String> sources) {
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

  static ExistingSite of(Path folder, Problems problems) {
    Disk disk = new Disk(new DiskJournal());
    boolean configured = HugoConfig.findSite(folder).filter(folder::equals).isPresent();
    HugoConfig config = HugoConfig.read(folder, InputReader.unconfined(), problems);
    Path content = FileNames.resolve(config.contentDir(problems).orElse("content"), folder);
    if (configured && !config.allowsRawHtml(problems) && !config.files().isEmpty()) {
      problems.warning(
          ProblemKind.HTML_DROPPED,
          Location.startOf(config.files().get(0)),
          "Hugo will drop the HTML that underlines, captions and special blocks become; set"
              + " markup.goldmark.renderer.unsafe to true");
    }
    return new ExistingSite(
        configured,
        config.hasTheme(problems) || hasFiles(folder.resolve("layouts"), disk),
        content != null && hasFiles(content, disk),
        sources(folder, disk));
  }

  private static List<String> sources(Path folder, Disk disk) {
    List<String> sources = new ArrayList<>();
    for (String name : disk.list(folder)) {
      Path path = FileNames.resolve("./" + name, folder);
      if (path == null || name.startsWith(".") || HUGO_FOLDERS.contains(name)) {
        continue;
      }
      List<Path> files =
          FileNames.isOrg(name) && disk.isFile(path)
              ? List.of(path)
              : disk.orgFilesUnder(path, new ArrayList<>());
      if (files.stream()
          .anyMatch(file -> name.equals(Workspace.SOURCE_FOLDER) || isForHugo(file))) {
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
