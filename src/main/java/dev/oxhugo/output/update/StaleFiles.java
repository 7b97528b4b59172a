package dev.oxhugo.output.update;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Settles the manifest's entries that this run did not give again: keeps, prunes or forgets. */
final class StaleFiles {
  private final SiteWriter site;
  private final Manifest manifest;
  private final PruneScope scope;
  private final Problems problems;
  private final Problems notices;
  private final Map<String, PageJob> pagesByFoldedPath;
  private final List<ManifestEntry> next = new ArrayList<>();
  private final List<FileResult> results = new ArrayList<>();
  private final Map<String, String> writtenHashes = new HashMap<>();
  private final Set<String> writtenUses = new HashSet<>();

  /** Pages that show what is now private. */
  private final Set<String> withdrawnPages = new HashSet<>();

  /** Stale pages that stay for now, and with them their assets. */
  private final Set<String> lingeringPages = new HashSet<>();

  StaleFiles(
      SiteWriter site,
      Manifest manifest,
      PruneScope scope,
      Problems problems,
      Problems notices,
      Map<String, PageJob> pagesByFoldedPath) {
    this.notices = notices;
    this.pagesByFoldedPath = pagesByFoldedPath;
    this.site = site;
    this.manifest = manifest;
    this.scope = scope;
    this.problems = problems;
  }

  List<FileResult> results() {
    return results;
  }

  /** Returns the entries of the next manifest. */
  List<ManifestEntry> settle(List<ManifestEntry> written) {
    next.addAll(written);
    if (manifest.files().isEmpty()) {
      return next;
    }
    for (ManifestEntry entry : written) {
      writtenHashes.put(entry.path(), entry.hash());
      if (entry.kind() == Kind.ASSET) {
        writtenUses.add(use(entry));
      }
    }
    findWithdrawnPages();
    List<List<ManifestEntry>> stale = new ArrayList<>();
    List<List<ManifestEntry>> inUse = new ArrayList<>();
    for (List<ManifestEntry> entries : manifest.files()) {
      (isStale(entries) ? stale : inUse).add(entries);
    }
    if (!stale.isEmpty()) {
      prune(stale, new Pruner(site, manifest, problems, written, inUse));
    }
    for (List<ManifestEntry> entries : inUse) {
      carryOver(entries);
    }
    return next;
  }

  /** An old page that links to a withdrawn one goes too: it may show its title, and fails Hugo. */
  private void findWithdrawnPages() {
    List<ManifestEntry> others = new ArrayList<>();
    for (List<ManifestEntry> entries : manifest.files()) {
      ManifestEntry entry = entries.get(0);
      if (entry.kind() == Kind.PAGE && !writtenHashes.containsKey(entry.path())) {
        if (scope.withdraws(entry)) {
          withdrawnPages.add(entry.path());
        } else {
          others.add(entry);
        }
      }
    }
    Set<String> names = new HashSet<>();
    for (String page : withdrawnPages) {
      names.add(WrittenPage.nameOf(page));
    }
    for (ManifestEntry entry : names.isEmpty() ? List.<ManifestEntry>of() : others) {
      Path file = scope.concerns(entry) ? site.resolve(entry.path()) : null;
      WrittenPage page = file == null ? null : WrittenPage.read(file);
      if (page != null && !Collections.disjoint(page.linkedNames(), names)) {
        withdrawnPages.add(entry.path());
      }
    }
  }

  private static String use(ManifestEntry asset) {
    return asset.path() + '\0' + asset.page();
  }

  private boolean isStale(List<ManifestEntry> entries) {
    if (writtenHashes.containsKey(entries.get(0).path())) {
      return false;
    }
    for (ManifestEntry entry : entries) {
      if (isWanted(entry)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWanted(ManifestEntry entry) {
    boolean asset = entry.kind() == Kind.ASSET;
    return (!withdrawnPages.contains(entry.page())
            && (!scope.decides(entry) || (asset && isLastCopy(entry))))
        || (asset && servesKeptPage(entry));
  }

  /** An asset that a kept page's own post has come to hold back goes all the same. */
  private boolean servesKeptPage(ManifestEntry asset) {
    PageJob user = pagesByFoldedPath.get(SiteWriter.fold(asset.page()));
    return scope.keeps(asset) && !(user != null && user.kept && scope.withdrawsCopy(asset));
  }

  private boolean isWithdrawn(List<ManifestEntry> entries) {
    for (ManifestEntry entry : entries) {
      if (withdrawnPages.contains(entry.page())
          || (entry.kind() == Kind.ASSET && scope.withdrawsCopy(entry))) {
        return true;
      }
    }
    return false;
  }

  /** The page still names an asset whose source has gone missing, so ours may be the only copy. */
  private boolean isLastCopy(ManifestEntry asset) {
    PageJob user = pagesByFoldedPath.get(SiteWriter.fold(asset.page()));
    String name = asset.path().substring(asset.path().lastIndexOf('/') + 1);
    if (user == null || !user.page.text().contains(name)) {
      return false;
    }
    Path from = site.resolve(asset.from());
    return from == null || !site.left().note(DiskQuestion.EXISTS, from, Files.exists(from));
  }

  private void prune(List<List<ManifestEntry>> stale, Pruner pruner) {
    for (Kind kind : List.of(Kind.PAGE, Kind.ASSET)) {
      for (List<ManifestEntry> entries : stale) {
        if (entries.get(0).kind() != kind) {
          continue;
        }
        FileResult result =
            pruner.settle(entries, servesLingeringPage(entries), isWithdrawn(entries));
        if (result != null) {
          results.add(result);
          if (result.status() != Status.REMOVED) {
            site.left().noteUnrepeatable();
            next.addAll(entries);
            lingeringPages.add(entries.get(0).path());
          }
        }
      }
    }
    pruner.report(notices);
  }

  private boolean servesLingeringPage(List<ManifestEntry> entries) {
    for (ManifestEntry entry : entries) {
      if (lingeringPages.contains(entry.page())) {
        return true;
      }
    }
    return false;
  }

  private void carryOver(List<ManifestEntry> entries) {
    String newHash = writtenHashes.get(entries.get(0).path());
    for (ManifestEntry entry : entries) {
      boolean superseded =
          entry.kind() == Kind.PAGE ? newHash != null : writtenUses.contains(use(entry));
      if (!superseded && (isWanted(entry) || lingeringPages.contains(entry.page()))) {
        next.add(newHash == null ? entry : entry.withHash(newHash));
      }
    }
  }
}
