package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import java.io.File;
import java.io.IOException;
import java.util.List;

/** Copies an asset unless the file already has the same content. */
final class AssetJob extends FileJob {
  /** Never empty, and all agree on the content. */
  final List<AssetUse> uses;

  AssetJob(List<AssetUse> uses) {
    super(uses.get(0).destination());
    this.uses = uses;
  }

  @Override
  Status update(boolean dryRun, Backups backups) throws IOException {
    File from = uses.get(0).from().toFile();
    for (AssetUse use : uses) {
      if (use.isOriginal()) {
        hash = ContentHash.of(from);
        return Status.UNCHANGED;
      }
    }
    boolean exists = destination.exists();
    if (exists) {
      hash = ContentHash.of(destination.file());
      if (from.length() == destination.file().length() && hash.equals(ContentHash.of(from))) {
        return Status.UNCHANGED;
      }
      backups.beforeReplacing(destination, hash);
    }
    if (!dryRun) {
      hash = destination.copy(from, exists);
    }
    return exists ? Status.UPDATED : Status.CREATED;
  }

  FileResult result() {
    return new FileResult(Kind.ASSET, status, destination.path(), null, uses.get(0).user().page);
  }
}
