package dev.oxhugo.output.plan;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.SiteWriter;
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

/** Knows for which of the manifest's entries this run would have given a file if one were due. */
final class RunScope {
  private final OldState old;
  private final SiteWriter site;
  private final Set<String> dropped;
  private final Map<String, Boolean> coveredSources = new HashMap<>();
  private final Set<String> failedSources = new HashSet<>();
  private final Set<String> failedPages = new HashSet<>();
  private final Set<String> knownSources = new HashSet<>();
  private final Map<String, List<String>> pagesByPost = new HashMap<>();

  /** Something failed that the manifest does not know, perhaps a deleted file under a new name. */
  private boolean strangerFailed;

  RunScope(OldState old, Set<String> dropped) {
    this.old = old;
    this.site = old.site;
    this.dropped = dropped;
    for (OrgSource source : old.coverage.files()) {
      if (source.extent() == OrgSource.Extent.NOTHING) {
        indexManifest();
        failWhole(site.sourceKey(source.file()));
      }
    }
    for (FailedPost post : old.coverage.failedPosts()) {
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
      known |= !old.manifest.entries(page).isEmpty();
    }
    if (!known) {
      failWhole(source); // It may have been renamed, so any page of its file may be its old one.
    }
  }

  private void failWhole(String source) {
    failedSources.add(source);
    strangerFailed |= !knownSources.contains(source);
    coveredSources.clear();
  }

  private void indexManifest() {
    if (!knownSources.isEmpty()) {
      return;
    }
    for (List<ManifestEntry> entries : old.manifest.files()) {
      for (ManifestEntry entry : entries) {
        knownSources.add(entry.source());
        if (entry.kind() == FileResult.Kind.PAGE) {
          Groups.of(pagesByPost, entry.source() + '\0' + entry.owner()).add(entry.path());
        }
      }
    }
  }

  /** Whether the entry is stale unless this run gives it again. */
  boolean decides(ManifestEntry entry) {
    return !failedPages.contains(entry.page())
        && !failedSources.contains(entry.source())
        && coveredSources.computeIfAbsent(entry.source(), key -> isExported(key) || isGone(key));
  }

  boolean isExported(String key) {
    OrgSource source = old.source(key);
    return source != null && source.extent() == OrgSource.Extent.WHOLE;
  }

  /** Whether an Org file was deleted from a folder of this run, or is no source any more. */
  boolean isGone(String source) {
    Path file = site.resolve(source);
    if (file == null || strangerFailed || old.source(source) != null) {
      return false;
    }
    if (old.covers(file)) {
      return !site.left()
          .note(DiskQuestion.EXISTS, file, !Files.notExists(file, LinkOption.NOFOLLOW_LINKS));
    }
    return dropped.contains(source);
  }
}
