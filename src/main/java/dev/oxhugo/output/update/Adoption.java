package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.AdoptedPages;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Takes files that ox-hugo wrote into the manifest, so that an export replaces them without a
 * warning. Any of them may hold edits by hand, so those that the export will change are backed up
 * now. A file that no post gives is left out, and so is never pruned.
 */
public final class Adoption {
  /** The numbers of pages that were taken over, and of files that were backed up. */
  public record Counts(int pages, int backups) {}

  private final SiteWriter site;
  private final Manifest manifest;
  private final AdoptedPages adopted;
  private final Backups backups;
  private final List<ManifestEntry> entries = new ArrayList<>();
  private int pages;
  private int backedUp;

  private Adoption(SiteWriter site, Problems problems) {
    this.site = site;
    this.manifest = Manifest.read(site, problems);
    this.adopted = new AdoptedPages(site);
    this.backups = new Backups(site, manifest);
  }

  /** Adopts the existing files among those of a dry run. It writes only inside {@code folder}. */
  public static Counts adopt(List<FileResult> planned, Path folder, Problems problems) {
    RealPaths realPaths = new RealPaths();
    Map<Path, List<FileResult>> bySite = new LinkedHashMap<>();
    for (FileResult file : planned) {
      PageOutput page = file.page();
      boolean exists = file.status() == Status.UPDATED || file.status() == Status.UNCHANGED;
      if (page != null && exists) {
        Groups.of(bySite, realPaths.folder(page.site())).add(file);
      }
    }
    int pages = 0;
    int backups = 0;
    OutputOptions options = new OutputOptions(false, false, folder);
    for (Map.Entry<Path, List<FileResult>> group : bySite.entrySet()) {
      try (SiteWriter site =
          new SiteWriter(group.getKey(), realPaths, options, new DiskJournal())) {
        site.open(new StagedPages());
        Adoption adoption = new Adoption(site, problems);
        adoption.take(group.getValue());
        pages += adoption.pages;
        backups += adoption.backedUp;
      } catch (IOException e) {
        problems.error(
            ProblemKind.UNWRITABLE_FILE,
            Location.startOf(group.getKey()),
            "cannot take over the pages of this site: " + Refusal.explain(e));
      }
    }
    return new Counts(pages, backups);
  }

  private void take(List<FileResult> files) throws IOException {
    manifest.files().forEach(entries::addAll);
    for (FileResult file : files) {
      TargetFile target = site.locate(file.file());
      // A file that the manifest knows keeps its entry, so that edits since then are still noticed.
      if (manifest.entries(target.key()).isEmpty()) {
        take(file, Objects.requireNonNull(file.page()), target);
      }
    }
    adopted.save();
    manifest.save(entries);
  }

  private void take(FileResult file, PageOutput page, TargetFile target) throws IOException {
    boolean changes = file.status() == Status.UPDATED;
    if (file.kind() == Kind.ASSET && !changes) {
      return; // The export enters it, and knows whether it is a copy or the writer's own.
    }
    String hash = ContentHash.of(target.file());
    if (changes) {
      backups.beforeReplacing(target, hash);
      backedUp++;
    }
    String source = site.sourceKey(page.sourceFile());
    if (file.kind() == Kind.PAGE) {
      entries.add(new ManifestEntry(Kind.PAGE, target.key(), hash, source, page.postName(), ""));
      adopted.add(target.key(), page);
      pages++;
      return;
    }
    String owner = site.locate(page.file()).key();
    for (AssetCopy asset : page.assets()) {
      if (site.realPaths().entry(asset.to()).equals(file.file())) {
        String from = site.key(site.realPaths().target(asset.from()));
        entries.add(new ManifestEntry(Kind.ASSET, target.key(), hash, source, owner, from));
      }
    }
  }
}
