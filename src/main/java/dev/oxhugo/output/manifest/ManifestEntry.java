package dev.oxhugo.output.manifest;

import dev.oxhugo.output.FileResult.Kind;
import java.util.function.UnaryOperator;

/**
 * One line of the manifest: a page, or one page's use of an asset. Paths start at the site.
 *
 * @param source the Org file
 * @param owner for a page the name of its post, for an asset the path of the page
 * @param from the file that an asset was copied from, and "" for a page
 */
public record ManifestEntry(
    Kind kind, String path, String hash, String source, String owner, String from) {
  public String page() {
    return kind == Kind.PAGE ? path : owner;
  }

  /** Whether the file is the user's own: it is used where it lies, or was there before any copy. */
  public boolean isOriginal() {
    return from.equals(path);
  }

  public ManifestEntry withHash(String newHash) {
    return new ManifestEntry(kind, path, newHash, source, owner, from);
  }

  public ManifestEntry withSource(String newSource) {
    return new ManifestEntry(kind, path, hash, newSource, owner, from);
  }

  ManifestEntry respelled(UnaryOperator<String> outputs, UnaryOperator<String> sources) {
    String newPath = outputs.apply(path);
    return new ManifestEntry(
        kind,
        newPath,
        hash,
        sources.apply(source),
        kind == Kind.PAGE ? owner : outputs.apply(owner),
        isOriginal() ? newPath : from);
  }
}
