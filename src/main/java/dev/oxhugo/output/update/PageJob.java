package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes a page unless the file already says the same. */
final class PageJob extends FileJob {
  PageOutput page;

  private final Manifest manifest;

  /** The Org file, as the manifest names it. */
  final String source;

  /** Set when an asset could not be copied: the old page is better than one with a hole in it. */
  boolean lacksAsset;

  /** Set for a page that stays as it was committed, whatever its bytes. */
  boolean kept;

  private byte @Nullable [] replaced;
  private @Nullable String keptHash;

  PageJob(PageOutput page, TargetFile destination, String source, Manifest manifest) {
    super(destination);
    this.manifest = manifest;
    this.page = page;
    this.source = source;
  }

  @Override
  Status update(boolean dryRun, Backups backups) throws IOException {
    if (lacksAsset) {
      return Status.FAILED;
    }
    byte[] bytes = page.text().getBytes(StandardCharsets.UTF_8);
    boolean exists = destination.exists();
    if (exists) {
      byte[] found = destination.read();
      String foundHash = ContentHash.of(found);
      byte[] old = Arrays.equals(found, bytes) ? found : withLineEndsOf(page.text(), found);
      hash = old.length == found.length ? foundHash : ContentHash.of(old);
      if (page.automaticLastmod() != null && !differsOnlyInLastmod(old)) {
        page = manifest.adopted().keepingLastmod(destination.key(), page, old);
        bytes = page.text().getBytes(StandardCharsets.UTF_8);
      }
      if (kept || Arrays.equals(old, bytes) || differsOnlyInLastmod(old)) {
        keptHash = foundHash;
        return Status.UNCHANGED;
      }
      if (manifest.adopted().keptFor(page.file()) != null) {
        backups.copy(destination, foundHash);
      } else {
        backups.beforeReplacing(destination, foundHash);
      }
      replaced = found;
    }
    if (!dryRun) {
      destination.write(bytes, exists);
    }
    hash = ContentHash.of(bytes);
    return exists ? Status.UPDATED : Status.CREATED;
  }

  /**
   * Whether the old page is this one with another value on the marked line, or from before it was
   * due.
   */
  private boolean differsOnlyInLastmod(byte[] oldBytes) {
    LastmodLine line = page.automaticLastmod();
    if (line == null) {
      return false;
    }
    String text = page.text();
    int value = line.start();
    while (value < line.end() && text.charAt(value) != '=' && text.charAt(value) != ':') {
      value++;
    }
    String old = new String(oldBytes, StandardCharsets.UTF_8);
    if (line.optional()
        && old.equals(text.substring(0, line.start()) + text.substring(line.end()))) {
      return true;
    }
    int end = text.indexOf('\n', value);
    int oldEnd = old.indexOf('\n', value);
    return end >= 0
        && oldEnd >= 0
        && old.regionMatches(0, text, 0, value + 1)
        && old.substring(oldEnd).equals(text.substring(end));
  }

  /** Undoes git's {@code core.autocrlf}, so that a checkout on Windows is no edit. */
  private static byte[] withLineEndsOf(String page, byte[] found) {
    return page.indexOf('\r') >= 0
        ? found
        : new String(found, StandardCharsets.ISO_8859_1)
            .replace("\r\n", "\n")
            .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Differs from {@link #hash} if the file was left with other line ends than oxhugo gave it. */
  String hashOnDisk() {
    return keptHash != null ? keptHash : hash;
  }

  /** The post and where it stands, for a message at another post. */
  String describe() {
    Location at = page.origin().locate();
    return "\"" + page.postName() + "\" (" + at.file() + ":" + at.line() + ")";
  }

  ManifestEntry entry() {
    return new ManifestEntry(Kind.PAGE, destination.key(), hash, source, page.postName(), "");
  }

  FileResult result() {
    return new FileResult(Kind.PAGE, status, destination.path(), replaced, page);
  }
}
