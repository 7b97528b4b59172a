package dev.oxhugo.output.update;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.util.Groups;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows for which of the manifest's entries this run would have given a file if one were due. */
final class PruneScope {
  private final SiteWriter site;
  private final Manifest manifest;
  private final Coverage coverage;
  private final SourceNames names;
  private final SourceFacts facts;
  private final Map<String, Boolean> coveredSources = new HashMap<>();
  private final Set<String> failedSources = new HashSet<>();
  private final Set<String> failedPages = new HashSet<>();
  private final Set<String> knownSources = new HashSet<>();
  private final Map<String, List<String>> pagesByPost = new HashMap<>();
  private @Nullable Set<String> exportedSources;

  /** Something failed that the manifest does not know, perhaps a deleted file under a new name. */
  private boolean strangerFailed;

  PruneScope(
      SiteWriter site, Manifest manifest, Coverage coverage, SourceNames names, SourceFacts facts) {
    this.names = names;
    this.facts = facts;
    this.site = site;
    this.manifest = manifest;
    this.coverage = coverage;
    for (Path file : coverage.failedFiles()) {
      indexManifest();
      String source = site.sourceKey(file);
      failedSources.add(source);
      strangerFailed |= !knownSources.contains(source);
    }
    for (FailedPost post : coverage.failedPosts()) {
      addFailure(post);
    }
  }

  void addFailure(FailedPost post) {
    indexManifest();
    String source = site.sourceKey(post.sourceFile());
    List<String> pages = pagesByPost.getOrDefault(source + '\0' + post.postName(), List.of());
    failedPages.addAll(pages);
    boolean known = !pages.isEmpty();
    Path file = post.file();
    if (file != null) {
      String page = site.key(site.realPaths().entry(file));
      failedPages.add(page);
      known |= !manifest.entries(page).isEmpty();
    }
    if (!known) {
      // It may have been renamed, so any page of its file may be its old one.
      failedSources.add(source);
      strangerFailed |= !knownSources.contains(source);
      coveredSources.clear();
    }
  }

  private void indexManifest() {
    if (!knownSources.isEmpty()) {
      return;
    }
    for (List<ManifestEntry> entries : manifest.files()) {
      for (ManifestEntry entry : entries) {
        knownSources.add(entry.source());
        if (entry.kind() == Kind.PAGE) {
          Groups.of(pagesByPost, entry.source() + '\0' + entry.owner()).add(entry.path());
        }
      }
    }
  }

  /** Whether the entry is stale unless this run gives it again. */
  boolean decides(ManifestEntry entry) {
    String source = entry.source();
    if (failedPages.contains(entry.page()) || failedSources.contains(source)) {
      return false;
    }
    Boolean covered = coveredSources.get(source);
    if (covered == null) {
      covered = isExported(source) || isGone(source);
      coveredSources.put(source, covered);
    }
    return covered;
  }

  boolean isExported(String source) {
    if (exportedSources == null) {
      exportedSources = new HashSet<>();
      for (Path file : coverage.files()) {
        exportedSources.add(site.sourceKey(file));
      }
    }
    return exportedSources.contains(source);
  }

  /** Whether the entry's Org file is one of this run, even if it failed, or has gone. */
  boolean concerns(ManifestEntry entry) {
    return names.fileOf(entry.source()) != null || isGone(entry.source());
  }

  /** Whether a page that this run did not write must go at once, whatever failed. */
  boolean withdraws(ManifestEntry page) {
    Path file = site.resolve(page.path());
    Path source = sourceOf(page);
    return file != null
        && source != null
        && facts.withdrawsPage(page.path(), file, source, page.owner());
  }

  /** Whether a page that is kept as it was committed shows an asset. */
  boolean keeps(ManifestEntry asset) {
    Path file = site.resolve(asset.path());
    return file != null && facts.keepsAsset(file);
  }

  /** Whether an asset that its page no longer uses belongs to private text. */
  boolean withdrawsCopy(ManifestEntry asset) {
    Path original = site.resolve(asset.from());
    Path source = sourceOf(asset);
    return original != null && source != null && facts.withdrawsAsset(original, source);
  }

  private @Nullable Path sourceOf(ManifestEntry entry) {
    Path known = names.fileOf(entry.source());
    return known != null ? known : site.resolve(entry.source());
  }

  /** Whether an Org file was deleted from a folder of this run, or is no source any more. */
  boolean isGone(String source) {
    Path file = site.resolve(source);
    if (file == null || strangerFailed || names.fileOf(source) != null) {
      return false;
    }
    for (Path folder : coverage.folders()) {
      if (file.startsWith(site.realPaths().folder(folder))) {
        return !site.left()
            .note(DiskQuestion.EXISTS, file, !Files.notExists(file, LinkOption.NOFOLLOW_LINKS));
      }
    }
    return facts.isDropped(file);
  }
}
