package dev.oxhugo.output;

import java.nio.file.Path;

/**
 * A file that a page needs in the site. Name one that is already there too, with {@code from} equal
 * to {@code to}: that keeps it from being replaced or pruned.
 *
 * @param keepLocation whether the copy of a photo may tell where it was taken
 */
public record AssetCopy(Path from, Path to, boolean keepLocation) {
  public AssetCopy(Path from, Path to) {
    this(from, to, false);
  }
}
