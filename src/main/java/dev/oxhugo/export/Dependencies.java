package dev.oxhugo.export;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.update.Depfile;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import dev.oxhugo.upkeep.Outputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Tells Make what an export was made from. */
public final class Dependencies {
  private Dependencies() {}

  /**
   * Writes a rule for each page, and one that makes the depfile itself depend on all that the run
   * read. Unchanged pages keep their time, so that is the target to ask Make for.
   */
  public static List<Problem> write(Path file, Sources sources, ExportResult result) {
    Path home = sources.request().workingFolder();
    Depfile depfile = new Depfile(home);
    Set<Path> everything = filesRead(sources);
    everything.addAll(sources.folders());
    for (RenderedPost each : result.posts()) {
      Post post = each.post();
      Page page = each.page();
      if (page != null) {
        List<Path> inputs = new ArrayList<>(page.inputs());
        inputs.addAll(sources.settingsFiles());
        inputs.addAll(post.path().site().config().files());
        // A folder changes when a missing input arrives in it, and when an output is deleted.
        for (Path input : inputs) {
          if (!input.toFile().exists()) {
            addFolderAbove(input, home, everything);
          }
        }
        addFolderAbove(post.pageFile(), home, everything);
        // Make would rebuild for ever for the sake of a file that does not exist.
        inputs.removeIf(input -> !input.toFile().exists());
        depfile.addPage(Outputs.of(post, page), inputs);
        everything.addAll(inputs);
        for (Asset asset : page.assets()) {
          everything.add(asset.from());
          addFolderAbove(asset.to(), home, everything);
        }
      }
    }
    if (everything.contains(file)) {
      return List.of(
          Problem.error(
              ProblemKind.DEPFILE,
              Location.startOf(file),
              "the export reads this file, so it cannot be the depfile; choose another name"));
    }
    depfile.add(file, everything);
    List<Problem> problems = depfile.write(file);
    if (everything.contains(file.getParent())) {
      // Its arrival has made its folder, on which it depends, newer than itself.
      file.toFile().setLastModified(System.currentTimeMillis() + 1);
    }
    return problems;
  }

  /** Folders outside the one that Make runs in change for too many other reasons. */
  private static void addFolderAbove(Path file, Path home, Set<Path> prerequisites) {
    Path folder = file.getParent();
    while (folder != null && !folder.toFile().isDirectory()) {
      folder = folder.getParent();
    }
    if (folder != null && folder.startsWith(home)) {
      prerequisites.add(folder);
    }
  }

  private static Set<Path> filesRead(Sources sources) {
    Set<Path> files = new TreeSet<>();
    for (Map.Entry<Path, String> read :
        sources.project().reader().journal().answers(DiskQuestion.CONTENT).entrySet()) {
      if (!read.getValue().equals(DiskJournal.NO_CONTENT)) {
        files.add(read.getKey());
      }
    }
    return files;
  }
}
