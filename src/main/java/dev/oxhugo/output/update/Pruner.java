package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.file.HeldFiles;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The only code that removes pages and assets. It trusts the disk, not the manifest. */
final class Pruner {
  private static final int MOST_NAMED = 3;

  private final SiteWriter site;
  private final Manifest manifest;
  private final Problems problems;
  private final Map<String, String> inUseByFoldedPath = new HashMap<>();
  private final Set<String> inputs = new HashSet<>();
  private final List<String> unpruned = new ArrayList<>();
  private final List<String> withdrawn = new ArrayList<>();

  Pruner(
      SiteWriter site,
      Manifest manifest,
      Problems problems,
      List<ManifestEntry> written,
      List<List<ManifestEntry>> inUse) {
    this.site = site;
    this.manifest = manifest;
    this.problems = problems;
    protect(written);
    for (List<ManifestEntry> entries : inUse) {
      protect(entries);
    }
  }

  private void protect(List<ManifestEntry> entries) {
    for (ManifestEntry entry : entries) {
      inUseByFoldedPath.put(SiteWriter.fold(entry.path()), entry.path());
      inputs.add(entry.source());
      inputs.add(entry.from());
    }
  }

  /**
   * Removes a stale file if that is wanted and safe.
   *
   * @param needed whether a stale page that stays still shows it
   * @param isPrivate whether it shows what is now private, and so goes without {@code --prune}
   * @return null if the file is gone or not oxhugo's to remove, so that the manifest can forget it
   */
  @Nullable FileResult settle(List<ManifestEntry> entries, boolean needed, boolean isPrivate) {
    ManifestEntry entry = entries.get(0);
    Path path = site.resolve(entry.path());
    if (path == null) {
      return null;
    }
    boolean atOnce = isPrivate && !needed && manifest.allowsPruning() && canBeMadeAgain(entry);
    boolean wanted = atOnce || site.options().prune();
    Status status = Status.STALE;
    byte[] before = null;
    try {
      TargetFile file = site.locate(path);
      if (!file.key().equals(entry.path()) || !file.exists() || isPrecious(entries, path)) {
        return null;
      }
      if (!wanted) {
        if (!manifest.allowsPruning() || isUnedited(file, isPrivate)) {
          unpruned.add(entry.path());
        }
      } else if (manifest.allowsPruning() && !needed && isUnedited(file, isPrivate)) {
        before = entry.kind() == Kind.PAGE ? file.read() : null;
        remove(path);
        status = Status.REMOVED;
        if (!site.options().prune()) {
          withdrawn.add(entry.path());
        }
      }
    } catch (Refusal e) {
      return null;
    } catch (IOException e) {
      if (wanted) {
        problems.error(
            ProblemKind.UNWRITABLE_FILE,
            Location.startOf(path),
            "cannot prune this file: " + Refusal.explain(e));
        status = Status.FAILED;
      }
    }
    return new FileResult(entry.kind(), status, path, before, null);
  }

  /**
   * A copy may be all that is left of an asset, and one that is in use elsewhere has only moved.
   */
  private boolean canBeMadeAgain(ManifestEntry entry) {
    if (entry.kind() == Kind.PAGE) {
      return true;
    }
    Path original = site.resolve(entry.from());
    return original != null && !inputs.contains(entry.from()) && Files.exists(original);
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

  private boolean isUnedited(TargetFile file, boolean isPrivate) throws IOException {
    if (manifest.wrote(file, ContentHash.of(file.file()))) {
      return true;
    }
    problems.warning(
        ProblemKind.STALE_FILE,
        Location.startOf(file.path()),
        (isPrivate ? "this file shows what is now private" : "no post gives this file any more")
            + ", but it was edited and so is not pruned; delete it, or keep it by deleting its line from "
            + SiteWriter.MANIFEST);
    return false;
  }

  private void remove(Path file) throws IOException {
    if (site.options().dryRun()) {
      return;
    }
    HeldFiles.retrying(() -> Files.delete(file));
    removeEmptyFolders(site, file);
  }

  /** Removes those above a file that has gone, short of content/, static/ and their like. */
  static void removeEmptyFolders(SiteWriter site, Path file) {
    Path folder = file.getParent();
    while (folder != null
        && folder.getNameCount() > site.root().getNameCount() + 1
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }

  void report(Problems notices) {
    if (!withdrawn.isEmpty()) {
      notices.warning(
          ProblemKind.WITHDRAWN_PAGE,
          Location.startOf(site.root().resolve(withdrawn.get(0))),
          (site.options().dryRun() ? "would remove" : "removed")
              + " what is now private ("
              + some(withdrawn)
              + "); build with `hugo --cleanDestinationDir` to take it out of public/ too");
    }
    if (unpruned.isEmpty()) {
      return;
    }
    int count = unpruned.size();

    problems.warning(
        ProblemKind.STALE_FILE,
        Location.startOf(site.root().resolve(unpruned.get(0))),
        (count == 1 ? "1 stale file" : count + " stale files")
            + " that no post gives any more ("
            + some(unpruned)
            + "); export with --prune to remove "
            + (count == 1 ? "it" : "them"));
  }

  private static String some(List<String> paths) {
    int count = paths.size();
    return String.join(", ", paths.subList(0, Math.min(count, MOST_NAMED)))
        + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
  }
}
