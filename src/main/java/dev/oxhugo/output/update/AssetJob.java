package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.photo.Erasure;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.file.AssetContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies an asset unless the file already has the same content. */
final class AssetJob extends FileJob {
  /** Never empty, and all agree on the content. */
  final List<AssetUse> uses;

  /** By {@link AssetUse#from}. That of a photo differs from its copy's if a position was erased. */
  final Map<Path, String> sourceHashes = new HashMap<>();

  boolean mayTellLocation;

  AssetJob(List<AssetUse> uses) {
    super(uses.get(0).destination());
    this.uses = uses;
  }

  @Override
  Status update(boolean dryRun, Backups backups) throws IOException {
    boolean keepLocation = true;
    boolean original = false;
    for (AssetUse use : uses) {
      keepLocation &= use.keepLocation();
      original |= use.isOriginal();
    }
    Path from = original ? destination.path() : uses.get(0).from();
    AssetContent content = new AssetContent(from.toFile(), keepLocation || original);
    mayTellLocation = content.erasure() == Erasure.INCOMPLETE;
    Status outcome = Status.UNCHANGED;
    if (original) {
      hash = content.hash();
    } else {
      outcome = copy(content, dryRun, backups);
    }
    sourceHashes.put(from, content.sourceHash());
    for (AssetUse use : uses) {
      if (!sourceHashes.containsKey(use.from())) {
        sourceHashes.put(use.from(), ContentHash.of(use.from().toFile()));
      }
    }
    return outcome;
  }

  private Status copy(AssetContent content, boolean dryRun, Backups backups) throws IOException {
    boolean exists = destination.exists();
    if (exists) {
      hash = ContentHash.of(destination.file());
      if (hash.equals(content.hash())) {
        return Status.UNCHANGED;
      }
      backups.beforeReplacing(destination, hash);
    }
    if (!dryRun) {
      hash = content.writeTo(destination, exists);
    }
    return exists ? Status.UPDATED : Status.CREATED;
  }

  FileResult result() {
    return new FileResult(Kind.ASSET, status, destination.path(), null, uses.get(0).user().page);
  }
}
