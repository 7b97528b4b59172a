package dev.oxhugo.output.plan;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which files of the old manifest that this run does not give are still wanted. */
final class Leftovers {
  private final OldState old;
  private final RunScope scope;
  private final Findings findings;
  private final Map<String, PageClaim> pagesByFoldedPath;
  private final List<ManifestEntry> written;
  private final Problems problems;
  private final List<ManifestEntry> next;
  private final Map<String, String> writtenHashes = new HashMap<>();
  private final Set<String> writtenUses = new HashSet<>();

  /** Stale files that stay for now, and with the pages among them their assets. */
  private final Set<String> lingering = new HashSet<>();

  Leftovers(
      OldState old,
      RunScope scope,
      Findings findings,
      Map<String, PageClaim> pagesByFoldedPath,
      List<ManifestEntry> written,
      Problems problems) {
    this.old = old;
    this.scope = scope;
    this.findings = findings;
    this.pagesByFoldedPath = pagesByFoldedPath;
    this.written = written;
    this.problems = problems;
    this.next = new ArrayList<>(written);
  }

  /** Those of the next manifest, once {@link #plan} has run. */
  List<ManifestEntry> nextEntries() {
    return next;
  }

  List<Step> plan(Backups backups, Problems notices) {
    if (old.manifest.files().isEmpty()) {
      return List.of();
    }
    for (ManifestEntry entry : written) {
      writtenHashes.put(entry.path(), entry.hash());
      if (entry.kind() == FileResult.Kind.ASSET) {
        writtenUses.add(use(entry));
      }
    }
    List<List<ManifestEntry>> stale = new ArrayList<>();
    List<ManifestEntry> inUse = new ArrayList<>();
    for (List<ManifestEntry> entries : old.manifest.files()) {
      if (isStale(entries)) {
        stale.add(entries);
      } else {
        inUse.addAll(entries);
      }
    }
    List<Step> steps = List.of();
    if (!stale.isEmpty()) {
      Removals removals = new Removals(old, backups, problems, written, inUse);
      steps = planRemovals(stale, removals);
      removals.report(notices);
    }
    inUse.forEach(this::carryOver);
    return steps;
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
    boolean asset = entry.kind() == FileResult.Kind.ASSET;
    if (asset && findings.isKept(entry.path())) {
      return true;
    }
    return !isPrivate(entry) && (!scope.decides(entry) || (asset && isLastCopy(entry)));
  }

  /** What a page outside this run makes of an asset is not known. */
  private boolean isPrivate(ManifestEntry entry) {
    return findings.isPrivate(entry.page())
        || (findings.isPrivate(entry.path())
            && (writtenHashes.containsKey(entry.page()) || scope.decides(entry)));
  }

  /** A page still names an asset whose source has gone missing, so ours may be the only copy. */
  private boolean isLastCopy(ManifestEntry asset) {
    Path from = old.site.resolve(asset.from());
    if (from != null && old.site.left().note(DiskQuestion.EXISTS, from, Files.exists(from))) {
      return false;
    }
    String name = FileNames.lastPart(asset.path());
    for (PageClaim claim : pagesByFoldedPath.values()) {
      if (claim.page().text().contains(name) && !hasOwnFileNamed(name, claim.page())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasOwnFileNamed(String name, PageOutput page) {
    for (AssetCopy asset : page.assets()) {
      if (FileNames.name(asset.to()).equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Pages first, as one that stays keeps its assets. */
  private List<Step> planRemovals(List<List<ManifestEntry>> stale, Removals removals) {
    List<Step> steps = new ArrayList<>();
    stale.sort(Comparator.comparing(entries -> entries.get(0).kind()));
    for (List<ManifestEntry> entries : stale) {
      String path = entries.get(0).path();
      boolean needed = false;
      boolean isPrivate = false;
      for (ManifestEntry entry : entries) {
        needed |= lingering.contains(entry.page());
        isPrivate |= isPrivate(entry);
      }
      Findings.Fate fate = findings.fates().getOrDefault(path, Findings.Fate.PRIVATE);
      Step step = removals.plan(entries, needed, isPrivate ? fate : null);
      if (step != null) {
        steps.add(step);
      }
      if (step != null && step.status() != FileResult.Status.REMOVED) {
        old.site.left().noteUnrepeatable();
        next.addAll(entries);
        lingering.add(path);
      }
    }
    return steps;
  }

  private void carryOver(ManifestEntry entry) {
    String newHash = writtenHashes.get(entry.path());
    boolean superseded =
        entry.kind() == FileResult.Kind.PAGE ? newHash != null : writtenUses.contains(use(entry));
    if (!superseded && (isWanted(entry) || lingering.contains(entry.page()))) {
      next.add(newHash == null ? entry : entry.withHash(newHash));
    }
  }
}
