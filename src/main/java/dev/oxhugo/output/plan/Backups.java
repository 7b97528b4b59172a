package dev.oxhugo.output.plan;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Chooses where to keep the content that would be lost with a file. Safe for many threads. */
public final class Backups {
  public static final String FOLDER = SiteWriter.STATE_FOLDER + "/replaced/";
  private static final int MOST_NAMED = 3;

  private final SiteWriter site;
  private final Manifest manifest;
  private final Map<String, String> copies = new TreeMap<>();

  public Backups(SiteWriter site, Manifest manifest) {
    this.site = site;
    this.manifest = manifest;
  }

  /** Null if oxhugo wrote the file with that hash itself, so that nothing would be lost. */
  synchronized @Nullable TargetFile beforeReplacing(String key, TargetFile file, String hash)
      throws IOException {
    if (manifest.wrote(key, file, hash)) {
      return null;
    }
    TargetFile copy = placeFor(file, hash);
    copies.put(key, copy.key());
    return copy;
  }

  /** The first place that is free, or has that content already. */
  public synchronized TargetFile placeFor(TargetFile file, String hash) throws IOException {
    try {
      TargetFile copy = site.locateState(FOLDER + file.key());
      for (int n = 2; copy.exists() && !ContentHash.of(copy.file()).equals(hash); n++) {
        copy = site.locateState(FOLDER + n + "/" + file.key());
      }
      return copy;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public static Refusal failure(IOException cause) {
    return new Refusal("no copy of the old file could be kept: " + Refusal.explain(cause));
  }

  private boolean wasOurs(String key) {
    List<ManifestEntry> entries = manifest.entries(key);
    return !entries.isEmpty() && !entries.get(0).isOriginal();
  }

  /** Whether any copy is of a file that oxhugo wrote and someone edited. */
  boolean holdEdits() {
    for (String key : copies.keySet()) {
      if (wasOurs(key)) {
        return true;
      }
    }
    return false;
  }

  void report(Problems problems) {
    String kept = site.options().dryRun() ? " would be kept " : " is kept ";
    if (copies.size() > MOST_NAMED) {
      problems.warning(
          ProblemKind.REPLACED_FILE,
          Location.startOf(site.root().resolve(copies.keySet().iterator().next())),
          "this and "
              + (copies.size() - 1)
              + " more files were edited, or not written by oxhugo; the old content"
              + kept
              + "under "
              + FOLDER);
      return;
    }
    for (Map.Entry<String, String> copy : copies.entrySet()) {
      String why =
          wasOurs(copy.getKey())
              ? "this file was edited since oxhugo wrote it"
              : "oxhugo did not write this file";
      problems.warning(
          ProblemKind.REPLACED_FILE,
          Location.startOf(site.root().resolve(copy.getKey())),
          why + "; its old content" + kept + "as " + copy.getValue());
    }
  }
}
