package dev.oxhugo.output.plan;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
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
 * Finds the files that a run wants under another spelling: with accents stored otherwise, or, for
 * the copy of a renamed file, in another letter case. Beside each other, the two would be one to
 * Hugo, and a disk that ignores the difference would keep the old spelling.
 */
final class Spellings {
  private final SiteWriter site;
  private final Disk disk = new Disk(new DiskJournal());
  private final Map<String, String> oldByNew = new HashMap<>();
  private final Map<String, String> newByOld = new HashMap<>();
  private final Map<String, String> accented = new HashMap<>();

  Spellings(SiteWriter site, Manifest manifest, List<PageOutput> pages) {
    this.site = site;
    Map<String, String> newAssets = new HashMap<>();
    Set<String> wanted = new HashSet<>();
    for (PageOutput page : pages) {
      findAccents(page.file());
      for (AssetCopy asset : page.assets()) {
        findAccents(asset.to());
        String key = keyOf(asset.to());
        wanted.add(key);
        if (manifest.entries(key).isEmpty()) {
          newAssets.put(SiteWriter.fold(key), key);
        }
      }
    }
    if (newAssets.isEmpty() || manifest.files().isEmpty()) {
      return;
    }
    pages.forEach(page -> wanted.add(keyOf(page.file())));
    for (List<ManifestEntry> entries : manifest.files()) {
      String old = entries.get(0).path();
      String now = newAssets.get(SiteWriter.fold(old));
      if (now != null && !wanted.contains(old) && isCopyShownOnlyBy(wanted, entries)) {
        renameIfFree(old, now);
      }
    }
  }

  private String keyOf(Path file) {
    return site.key(site.realPaths().entry(file));
  }

  private void findAccents(Path file) {
    if (!UnicodeNames.isAscii(file.toString())) {
      Path real = site.realPaths().entry(file);
      accented.put(UnicodeNames.composed(site.key(real)), site.key(real));
      if (!Files.exists(real)) {
        renameIfFree(site.key(disk.spelling(real)), site.key(real));
      }
    }
  }

  private static boolean isCopyShownOnlyBy(Set<String> pages, List<ManifestEntry> entries) {
    for (ManifestEntry entry : entries) {
      if (entry.kind() != FileResult.Kind.ASSET
          || entry.isOriginal()
          || !pages.contains(entry.page())) {
        return false;
      }
    }
    return true;
  }

  private void renameIfFree(String old, String now) {
    try {
      TargetFile from = site.locate(site.root().resolve(old));
      Path to = site.root().resolve(now);
      if (!old.equals(now)
          && from.exists()
          && (!Files.exists(to) || Files.isSameFile(from.path(), to))) {
        oldByNew.put(now, old);
        newByOld.put(old, now);
      }
    } catch (IOException reportedWhenTheFileIsWritten) {
      // The other spelling stays, as a stale file.
    }
  }

  /** Where a wanted file lies now, if anywhere. */
  TargetFile placeOf(TargetFile wanted) throws IOException {
    String old = oldByNew.get(wanted.key());
    return old == null ? wanted : site.locate(site.root().resolve(old));
  }

  /** The path in the site that one from the manifest now stands for. */
  String current(String key) {
    Path path = UnicodeNames.isAscii(key) ? null : site.resolve(key);
    if (path == null || newByOld.containsKey(key)) {
      return newByOld.getOrDefault(key, key);
    }
    String own = accented.get(UnicodeNames.composed(key));
    if (own == null) {
      return site.key(disk.spelling(path));
    }
    try {
      return !Files.exists(path) || Files.isSameFile(path, site.root().resolve(own)) ? own : key;
    } catch (IOException notBothThere) {
      return key;
    }
  }
}
