package dev.oxhugo.output.update;

import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.ManifestEntry;
import java.nio.file.Path;

/**
 * One page's wish to have a file at a destination.
 *
 * @param from the real path of the file to copy
 * @param fromKey the same as the manifest names it; the destination's key if nothing need be copied
 */
record AssetUse(
    PageJob user, Path from, String fromKey, TargetFile destination, boolean keepLocation) {
  boolean isOriginal() {
    return fromKey.equals(destination.key());
  }

  ManifestEntry entry(String hash) {
    return new ManifestEntry(
        Kind.ASSET, destination.key(), hash, user.source, user.destination.key(), fromKey);
  }
}
