package dev.oxhugo.output.plan;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.AssetContent;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether a stale file may go. It trusts the disk, not the manifest. */
final class Removals {
  private static final int MOST_NAMED = 3;

  private final SiteWriter site;
  private final Manifest manifest;
  private final Backups backups;
  private final Problems problems;
  private final Map<String, String> inUseByFoldedPath = new HashMap<>();
  private final Set<String> inputs = new HashSet<>();
  private final List<String> unpruned = new ArrayList<>();
  private final List<String> withdrawn = new ArrayList<>();
  private final List<String> saved = new ArrayList<>();

  Removals(
      OldState old,
      Backups backups,
      Problems problems,
      List<ManifestEntry> written,
      List<ManifestEntry> inUse) {
    this.site = old.site;
    this.manifest = old.manifest;
    this.backups = backups;
    this.problems = problems;
    written.forEach(this::protect);
    inUse.forEach(this::protect);
  }

  private void protect(ManifestEntry entry) {
    inUseByFoldedPath.put(SiteWriter.fold(entry.path()), entry.path());
    inputs.add(entry.source());
    inputs.add(entry.from());
  }

  /**
   * Null if the file is gone or not oxhugo's to remove, so that the manifest can forget it.
   *
   * @param needed whether a stale page that stays still shows it
   * @param privacy null unless it shows what is now private, and so goes without {@code --prune}
   */
  @Nullable Step plan(
      List<ManifestEntry> entries, boolean needed, Findings.@Nullable Fate privacy) {
    ManifestEntry entry = entries.get(0);
    Path path = site.resolve(entry.path());
    if (path == null) {
      return null;
    }
    boolean urgent = privacy != null;
    boolean wanted = urgent || (site.options().prune() && manifest.allowsPruning());
    TargetFile file = null;
    try {
      file = site.locate(path);
      if (!file.key().equals(entry.path()) || !file.exists() || isPrecious(entries, path)) {
        return null;
      }
      String hash = ContentHash.of(file.file());
      if (!manifest.wrote(entry.path(), file, hash)) {
        warnOfEdit(file, privacy != null);
      } else if (urgent || (wanted && !needed)) {
        boolean lost = privacy == Findings.Fate.LIKELY_PRIVATE || !canBeMadeAgain(entry, hash);
        return removal(entry, file, lost ? backups.placeFor(file, hash) : null, urgent);
      } else if (!site.options().prune()) {
        unpruned.add(entry.path());
      }
      return staying(entry, file, FileResult.Status.STALE);
    } catch (IOException e) {
      if (file == null
          || (e instanceof Refusal && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))) {
        return null;
      }
      if (wanted) {
        problems.add(WriteFailures.ofRemoval(path, e));
      }
      return staying(entry, file, wanted ? FileResult.Status.FAILED : FileResult.Status.STALE);
    }
  }

  private static Step staying(ManifestEntry entry, TargetFile file, FileResult.Status status) {
    return Step.leaving(new FileResult(entry.kind(), status, file.path(), null, null), file);
  }

  private Step removal(
      ManifestEntry entry, TargetFile file, @Nullable TargetFile backup, boolean urgent)
      throws IOException {
    byte[] before = entry.kind() == FileResult.Kind.PAGE ? file.read() : null;
    if (!site.options().prune()) {
      withdrawn.add(entry.path());
    }
    if (backup != null && entry.kind() == FileResult.Kind.ASSET) {
      saved.add(entry.path());
    }
    FileResult result =
        new FileResult(entry.kind(), FileResult.Status.REMOVED, file.path(), before, null);
    return new Step(result, file, file, backup, new Step.Remove(urgent), "");
  }

  private boolean canBeMadeAgain(ManifestEntry entry, String hash) throws IOException {
    if (entry.kind() == FileResult.Kind.PAGE) {
      return true;
    }
    Path original = site.resolve(entry.from());
    if (original == null || !Files.isRegularFile(original)) {
      return false;
    }
    AssetContent content = new AssetContent(original.toFile(), false);
    return hash.equals(content.sourceHash()) || hash.equals(content.hash());
  }

  /**
   * Whether the file is an input, or a file in use under a name that differs in case or accents.
   */
  private boolean isPrecious(List<ManifestEntry> entries, Path path) throws IOException {
    String key = entries.get(0).path();
    for (ManifestEntry entry : entries) {
      if (key.equals(entry.source()) || isOtherName(entry.from(), key, path)) {
        return true;
      }
    }
    String namesake = inUseByFoldedPath.get(SiteWriter.fold(key));
    return inputs.contains(key) || (namesake != null && isOtherName(namesake, key, path));
  }

  private boolean isOtherName(String otherKey, String key, Path path) throws IOException {
    Path other =
        SiteWriter.fold(otherKey).equals(SiteWriter.fold(key)) ? site.resolve(otherKey) : null;
    return other != null && Files.exists(other) && Files.isSameFile(other, path);
  }

  private void warnOfEdit(TargetFile file, boolean isPrivate) {
    problems.warning(
        ProblemKind.STALE_FILE,
        Location.startOf(file.path()),
        (isPrivate ? "this file shows what is now private" : "no post gives this file any more")
            + ", but it was edited and so is not pruned; delete it, or keep it by deleting its line from "
            + SiteWriter.MANIFEST);
  }

  void report(Problems notices) {
    boolean dryRun = site.options().dryRun();
    tell(
        notices,
        ProblemKind.WITHDRAWN_PAGE,
        withdrawn,
        (dryRun ? "would remove" : "removed") + " what is now private",
        "build with `hugo --cleanDestinationDir` to take it out of public/ too");
    tell(
        notices,
        ProblemKind.REPLACED_FILE,
        saved,
        "the originals of some removed copies are gone or changed",
        "the copies " + (dryRun ? "would be" : "are") + " kept under " + Backups.FOLDER);
    int count = unpruned.size();
    tell(
        problems,
        ProblemKind.STALE_FILE,
        unpruned,
        Strings.counted(count, "stale file") + " that no post gives any more",
        "export with --prune to remove " + (count == 1 ? "it" : "them"));
  }

  private void tell(Problems to, ProblemKind kind, List<String> paths, String what, String advice) {
    int count = paths.size();
    if (count > 0) {
      String some =
          String.join(", ", paths.subList(0, Math.min(count, MOST_NAMED)))
              + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
      to.warning(
          kind,
          Location.startOf(site.root().resolve(paths.get(0))),
          what + " (" + some + "); " + advice);
    }
  }
}
