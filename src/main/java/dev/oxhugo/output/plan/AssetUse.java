package dev.oxhugo.output.plan;

import dev.oxhugo.output.file.TargetFile;
import java.nio.file.Path;

/**
 * One page's wish to have a file at a destination.
 *
 * @param from the real path of the file to copy
 * @param fromKey the same as the manifest names it; the destination's key if nothing need be copied
 */
record AssetUse(
    PageClaim user,
    Path from,
    String fromKey,
    TargetFile destination,
    TargetFile present,
    boolean keepLocation) {
  boolean isOriginal() {
    return fromKey.equals(destination.key());
  }
}
