package dev.oxhugo.output.file;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.io.photo.Erasure;
import dev.oxhugo.io.photo.PhotoLocation;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** What the copy of a file is to hold: its bytes, less the position if it is a photo. */
public final class AssetContent {
  private final File source;
  private final byte @Nullable [] photo;
  private final Erasure erasure;
  private @Nullable String sourceHash;

  public AssetContent(File source, boolean keepLocation) throws IOException {
    this.source = source;
    this.photo = !keepLocation && isPhoto(source) ? Files.readAllBytes(source.toPath()) : null;
    this.sourceHash = photo == null ? null : ContentHash.of(photo);
    this.erasure = photo == null ? Erasure.NEEDLESS : PhotoLocation.erase(photo);
  }

  private static boolean isPhoto(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return PhotoLocation.isPhoto(in.readNBytes(PhotoLocation.SIGNATURE_BYTES))
          && file.length() <= InputReader.MOST_BYTES;
    }
  }

  public Erasure erasure() {
    return erasure;
  }

  /** The hash of the original. */
  public String sourceHash() throws IOException {
    if (sourceHash == null) {
      sourceHash = ContentHash.of(source);
    }
    return sourceHash;
  }

  /** The hash of the copy, which is as long as the original. */
  public String hash() throws IOException {
    return photo == null || erasure == Erasure.NEEDLESS ? sourceHash() : ContentHash.of(photo);
  }

  /** Returns the hash of what was written. */
  public String writeTo(TargetFile copy, boolean replacing) throws IOException {
    if (photo == null) {
      sourceHash = copy.copy(source, replacing);
    } else {
      copy.write(photo, replacing);
    }
    return hash();
  }
}
