package dev.oxhugo.output.file;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.OutputResult;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A site's {@code .oxhugo/stamp}: a text under a line with its hash. It is only ever a shortcut.
 */
public final class StampFile {
  static final String NAME = "stamp";
  private static final long MOST_BYTES = 64L << 20;

  private final Path site;
  private final File folder;

  private StampFile(Path site, File folder) {
    this.site = site;
    this.folder = folder;
  }

  /** Null unless oxhugo has exported to this folder. */
  public static @Nullable StampFile in(Path site) {
    File folder = new File(site.toFile(), SiteWriter.STATE_FOLDER);
    return folder.isDirectory() ? new StampFile(site, folder) : null;
  }

  /** Null if it is missing or damaged, or if a run is writing to the site or died doing so. */
  public @Nullable String read() {
    File file = new File(folder, NAME);
    if (!file.isFile() || file.length() > MOST_BYTES || new File(folder, "lock").length() > 0) {
      return null;
    }
    byte[] bytes;
    try (InputStream in = new FileInputStream(file)) {
      bytes = in.readAllBytes();
    } catch (IOException unreadable) {
      return null;
    }
    int end = 0;
    while (end < bytes.length && bytes[end] != '\n') {
      end++;
    }
    byte[] text = Arrays.copyOfRange(bytes, Math.min(end + 1, bytes.length), bytes.length);
    boolean whole = ContentHash.of(text).equals(new String(bytes, 0, end, StandardCharsets.UTF_8));
    return whole ? new String(text, StandardCharsets.UTF_8) : null;
  }

  /** Whether the run kept its manifest here, which shows that no link leads out of the site. */
  public boolean belongsTo(OutputResult result) {
    Path manifest = new RealPaths().folder(site).resolve(SiteWriter.MANIFEST);
    return result.left().answers(DiskQuestion.OUTPUT).containsKey(manifest);
  }

  /** Fails in silence, since a read-only site is no error when it is up to date. */
  public void write(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (TempFile temp = new TempFile(folder, NAME, TempFile.IN_SITE, false)) {
      temp.out().write((ContentHash.of(bytes) + '\n').getBytes(StandardCharsets.UTF_8));
      temp.out().write(bytes);
      // To rename over a file makes some file systems flush to the disk first.
      new File(folder, NAME).delete();
      temp.commit();
    } catch (IOException failure) {
      // The next export will be a full one.
    }
  }
}
