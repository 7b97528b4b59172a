package dev.oxhugo.output.update;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes one path of the spellings of an accented name: the one that this run uses. */
final class OutputNames {
  private final SiteWriter site;
  private final Disk disk = new Disk(new DiskJournal());
  private final Map<String, String> wanted = new HashMap<>();

  /** Renames the files that the disk spells otherwise than the pages do. */
  OutputNames(SiteWriter site, List<PageOutput> pages) {
    this.site = site;
    for (PageOutput page : pages) {
      claim(page.file());
      for (AssetCopy asset : page.assets()) {
        claim(asset.to());
      }
    }
  }

  private void claim(Path file) {
    if (UnicodeNames.isAscii(file.toString())) {
      return;
    }
    try {
      TargetFile target = site.locate(file);
      wanted.put(UnicodeNames.composed(target.key()), target.key());
      Path found = disk.spelling(target.path());
      if (!site.options().dryRun() && !Files.exists(target.path()) && site.locate(found).exists()) {
        Files.createDirectories(Objects.requireNonNull(target.path().getParent()));
        Files.move(found, target.path());
        Pruner.removeEmptyFolders(site, found);
      }
    } catch (IOException reportedWhenTheFileIsWritten) {
      // The other spelling stays, as a stale file.
    }
  }

  /** The path in the site that one from the manifest now stands for. */
  String read(String key) {
    Path path = UnicodeNames.isAscii(key) ? null : site.resolve(key);
    if (path == null) {
      return key;
    }
    String own = wanted.get(UnicodeNames.composed(key));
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
