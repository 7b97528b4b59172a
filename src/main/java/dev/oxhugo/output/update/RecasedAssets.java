package dev.oxhugo.output.update;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Renames the copy of a file that was renamed by letter case alone. Beside each other, the two
 * would be one resource to Hugo, and a disk that ignores case would keep the old spelling.
 */
final class RecasedAssets {
  private RecasedAssets() {}

  /** The new path of each such copy, by its old one. Every page that shows it is among these. */
  static Map<String, String> find(SiteWriter site, Manifest manifest, List<PageOutput> pages) {
    Set<String> wanted = new HashSet<>();
    Map<String, String> unknown = new HashMap<>();
    for (PageOutput page : pages) {
      for (AssetCopy asset : page.assets()) {
        String key = site.key(site.realPaths().entry(asset.to()));
        wanted.add(key);
        if (manifest.entries(key).isEmpty()) {
          unknown.put(SiteWriter.fold(key), key);
        }
      }
    }
    Map<String, String> renamed = new HashMap<>();
    if (unknown.isEmpty()) {
      return renamed;
    }
    for (PageOutput page : pages) {
      wanted.add(site.key(site.realPaths().entry(page.file())));
    }
    for (List<ManifestEntry> entries : manifest.files()) {
      String old = entries.get(0).path();
      String now = unknown.get(SiteWriter.fold(old));
      if (now != null && !wanted.contains(old) && isCopyShownOnlyBy(wanted, entries)) {
        renamed.put(old, now);
      }
    }
    return renamed;
  }

  private static boolean isCopyShownOnlyBy(Set<String> pages, List<ManifestEntry> entries) {
    for (ManifestEntry entry : entries) {
      if (entry.kind() != FileResult.Kind.ASSET
          || entry.from().equals(entry.path())
          || !pages.contains(entry.page())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the renames that succeeded. After any other, the old copy is a stale file. */
  static Map<String, String> rename(SiteWriter site, Map<String, String> planned) {
    Map<String, String> done = new HashMap<>();
    for (Map.Entry<String, String> rename : planned.entrySet()) {
      try {
        Path from = site.locate(site.root().resolve(rename.getKey())).path();
        Path to = site.locate(site.root().resolve(rename.getValue())).path();
        // Unlike Files.move, this renames where both spellings are one file.
        if ((!Files.exists(to) || Files.isSameFile(from, to))
            && from.toFile().renameTo(to.toFile())) {
          done.put(rename.getKey(), rename.getValue());
        }
      } catch (IOException reportedWhenTheFileIsWritten) {
        // It keeps its name.
      }
    }
    return done;
  }
}
