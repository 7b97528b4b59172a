package dev.oxhugo.output.update;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.org.text.Journal;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Problems;
import dev.oxhugo.util.Groups;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Brings sites up to date with rendered pages. */
public final class OutputStage {
  private OutputStage() {}

  /**
   * Writes the pages and their assets. A file that cannot be written is an error in the result and
   * stops nothing else. Waits while another run writes to the same site.
   *
   * @param pages all pages of the run; those of one Org file in the order of that file
   */
  public static OutputResult write(
      List<PageOutput> pages, Coverage coverage, OutputOptions options) {
    return write(pages, coverage, options, AssetRenamer.NONE, SourceFacts.NONE, new StagedPages());
  }

  /**
   * The same, with a way to give an asset another name if its own is taken, to learn what is
   * private, and to use pages that are written already.
   */
  public static OutputResult write(
      List<PageOutput> pages,
      Coverage coverage,
      OutputOptions options,
      AssetRenamer renamer,
      SourceFacts facts,
      StagedPages staged) {
    RealPaths realPaths = new RealPaths();
    Problems problems = new Problems();
    @SuppressWarnings("deprecation") // The released OutputResult takes no other journal.
    Journal left = new Journal();
    Problems notices = new Problems();
    List<FileResult> files = new ArrayList<>();
    Map<Path, List<PageOutput>> bySite = new LinkedHashMap<>();
    for (PageOutput page : inPathOrder(pages)) {
      Groups.of(bySite, realPaths.folder(page.site())).add(page);
    }
    for (Path site : coverage.sites()) {
      Path root = realPaths.folder(site);
      if (Files.exists(root.resolve(SiteWriter.MANIFEST))
          || (!bySite.containsKey(root) && SubtreeMemory.isNeeded(root, realPaths, facts))) {
        Groups.of(bySite, root);
      } else if (!bySite.containsKey(root)) {
        left.note(DiskQuestion.EXISTS, root.resolve(SiteWriter.MANIFEST), false);
      }
    }
    // File locks belong to the process, so they do not keep its threads apart.
    synchronized (OutputStage.class) {
      for (Map.Entry<Path, List<PageOutput>> group : bySite.entrySet()) {
        try (SiteWriter site = new SiteWriter(group.getKey(), realPaths, options, left)) {
          files.addAll(
              new SiteUpdate(site, facts, problems, notices)
                  .run(group.getValue(), coverage, renamer, staged));
        }
      }
    }
    realPaths.noteIn(left);
    problems.addAll(notices.toList());
    return new OutputResult(
        Collections.unmodifiableList(files), problems.toList(), notices.toList(), left);
  }

  /** The folders of the Org files that a site's manifest names. */
  public static Set<Path> sourceFolders(Path folder) {
    Set<Path> folders = new TreeSet<>();
    try (SiteWriter site = SiteWriter.forReading(folder, new RealPaths())) {
      for (List<ManifestEntry> entries : Manifest.read(site, new Problems()).files()) {
        Path source = site.resolve(entries.get(0).source());
        Path parent = source == null ? null : source.getParent();
        if (parent != null) {
          folders.add(parent);
        }
      }
    }
    return folders;
  }

  private static List<PageOutput> inPathOrder(List<PageOutput> pages) {
    Map<Path, List<PageOutput>> bySource = new TreeMap<>();
    for (PageOutput page : pages) {
      Groups.of(bySource, page.sourceFile()).add(page);
    }
    List<PageOutput> ordered = new ArrayList<>(pages.size());
    for (List<PageOutput> ofSource : bySource.values()) {
      ordered.addAll(ofSource);
    }
    return ordered;
  }
}
