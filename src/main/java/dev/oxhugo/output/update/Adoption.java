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
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.AdoptedPages;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.manifest.PostDigest;
import dev.oxhugo.output.plan.Backups;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes files that ox-hugo wrote into the manifest, so that an export replaces them without a
 * warning. Any of them may hold edits by hand, so those that the export will change are backed up
 * now. A file that no post gives is left out, and so is never pruned.
 */
public final class Adoption {
  /** A page that stays as it was committed while its post has this digest. */
  public record Kept(Post post, PostDigest digest) {}

  private final SiteWriter site;
  private final Manifest manifest;
  private final AdoptedPages adopted;
  private final Backups backups;
  private final List<ManifestEntry> entries = new ArrayList<>();
  private boolean backedUp;

  private Adoption(SiteWriter site, Problems problems) {
    this.site = site;
    this.manifest = Manifest.read(site, problems);
    this.adopted = new AdoptedPages(site);
    this.backups = new Backups(site, manifest);
  }

  /**
   * Adopts the kept pages, and the existing files among those of a dry run. It writes only inside
   * {@code folder}. Returns whether it backed any up.
   */
  public static boolean adopt(
      List<FileResult> planned, List<Kept> kept, Path folder, Problems problems) {
    RealPaths realPaths = new RealPaths();
    Map<Path, List<FileResult>> bySite = new LinkedHashMap<>();
    for (FileResult file : planned) {
      PageOutput page = file.page();
      boolean exists = file.status() == Status.UPDATED || file.status() == Status.UNCHANGED;
      if (page != null && exists) {
        Groups.of(bySite, realPaths.folder(page.site())).add(file);
      }
    }
    Map<Path, List<Kept>> keptBySite = new HashMap<>();
    for (Kept page : kept) {
      Path root = realPaths.folder(page.post().path().site().folder());
      Groups.of(bySite, root);
      Groups.of(keptBySite, root).add(page);
    }
    boolean backedUp = false;
    OutputOptions options = new OutputOptions(false, false, folder);
    for (Map.Entry<Path, List<FileResult>> group : bySite.entrySet()) {
      try (SiteWriter site =
          new SiteWriter(group.getKey(), realPaths, options, new DiskJournal())) {
        site.open();
        Adoption adoption = new Adoption(site, problems);
        adoption.take(group.getValue(), Groups.of(keptBySite, group.getKey()));
        backedUp |= adoption.backedUp;
      } catch (IOException e) {
        problems.error(
            ProblemKind.UNWRITABLE_FILE,
            Location.startOf(group.getKey()),
            "cannot take over the pages of this site: " + Refusal.explain(e));
      }
    }
    return backedUp;
  }

  private void take(List<FileResult> files, List<Kept> kept) throws IOException {
    manifest.files().forEach(entries::addAll);
    for (FileResult file : files) {
      TargetFile target = site.locate(file.file());
      // A file that the manifest knows keeps its entry, so that edits since then are still noticed.
      if (manifest.entries(target.key()).isEmpty()) {
        take(file, Objects.requireNonNull(file.page()), target);
      }
    }
    Set<String> entered = entries.stream().map(ManifestEntry::path).collect(Collectors.toSet());
    for (Kept page : kept) {
      Post post = page.post();
      adopted.keep(post.pageFile(), page.digest());
      TargetFile target = site.locate(post.pageFile());
      // The dry run gave no page for a post that fails.
      if (!entered.contains(target.key())) {
        String hash = ContentHash.of(target.file());
        PlanExecutor.backUp(site, target, backups.placeFor(target, hash));
        String source = site.sourceKey(post.file().path());
        entries.add(new ManifestEntry(Kind.PAGE, target.key(), hash, source, post.name(), ""));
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
      PlanExecutor.backUp(site, target, backups.placeFor(target, hash));
      backedUp = true;
    }
    String source = site.sourceKey(page.sourceFile());
    if (file.kind() == Kind.PAGE) {
      entries.add(new ManifestEntry(Kind.PAGE, target.key(), hash, source, page.postName(), ""));
      adopted.add(target.key(), page);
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
