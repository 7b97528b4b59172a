package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Keeps a copy of each file that is about to be replaced and is not as oxhugo wrote it. */
final class Backups {
  private static final String FOLDER = SiteWriter.STATE_FOLDER + "/replaced/";
  private static final int MOST_NAMED = 3;

  private final SiteWriter site;
  private final Manifest manifest;
  private final Map<String, String> copies = new TreeMap<>();

  Backups(SiteWriter site, Manifest manifest) {
    this.site = site;
    this.manifest = manifest;
  }

  /** If this throws, the file must stay. */
  void beforeReplacing(TargetFile file, String hash) throws IOException {
    if (!manifest.wrote(file, hash)) {
      synchronized (this) {
        copies.put(file.key(), copy(file, hash));
      }
    }
  }

  /** Copies a file whoever wrote it, without a word. Returns the key of the copy. */
  String copy(TargetFile file, String hash) throws IOException {
    try {
      return keep(file, hash);
    } catch (IOException e) {
      throw new Refusal("no copy of the old file could be kept: " + Refusal.explain(e));
    }
  }

  private synchronized String keep(TargetFile file, String hash) throws IOException {
    TargetFile copy = site.locateState(FOLDER + file.key());
    for (int n = 2; copy.exists() && !ContentHash.of(copy.file()).equals(hash); n++) {
      copy = site.locateState(FOLDER + n + "/" + file.key());
    }
    if (!site.options().dryRun() && !copy.exists()) {
      site.locateState(FOLDER + ".gitignore").createIfMissing("*\n");
      copy.copy(file.file(), false);
    }
    return copy.key();
  }

  /** Whether any copy is of a file that oxhugo wrote and someone edited. */
  boolean holdEdits() {
    for (String key : copies.keySet()) {
      if (!manifest.entries(key).isEmpty()) {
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
          manifest.entries(copy.getKey()).isEmpty()
              ? "oxhugo did not write this file"
              : "this file was edited since oxhugo wrote it";
      problems.warning(
          ProblemKind.REPLACED_FILE,
          Location.startOf(site.root().resolve(copy.getKey())),
          why + "; its old content" + kept + "as " + copy.getValue());
    }
  }
}
