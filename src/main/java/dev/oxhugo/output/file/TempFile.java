package dev.oxhugo.output.file;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;

/** The next content of a file, written beside it and then renamed over it in one step. */
public final class TempFile implements AutoCloseable {
  // Hugo takes no file for content whose name starts with a dot, and its server ignores ".tmp".
  public static final String IN_SITE = ".oxhugo-site-";
  static final String ELSEWHERE = ".oxhugo-file-";
  private static final String SUFFIX = ".tmp";

  private final File target;
  private final File temp;
  private final FileOutputStream out;
  private final boolean replacing;
  private boolean committed;

  public TempFile(File folder, String name, String prefix, boolean replacing) throws IOException {
    this.target = new File(folder, name);
    this.replacing = replacing;
    this.temp = new File(folder, uniqueName(prefix));
    this.out = new FileOutputStream(temp);
  }

  static String uniqueName(String prefix) {
    // The clock tells processes apart, and the identity of the thread the writers within one.
    long unique = System.nanoTime() ^ ((long) Thread.currentThread().hashCode() << 32);
    return prefix + Long.toHexString(unique) + SUFFIX;
  }

  static boolean isNamed(String name, String prefix) {
    return name.startsWith(prefix) && name.endsWith(SUFFIX);
  }

  /** The stream to write to, which is no more readable to others than the file it replaces. */
  public FileOutputStream out() {
    if (replacing) {
      try {
        Files.setPosixFilePermissions(
            temp.toPath(), Files.getPosixFilePermissions(target.toPath()));
      } catch (IOException | UnsupportedOperationException e) {
        // Windows and FAT have no such permissions to keep.
      }
    }
    return out;
  }

  void commit() throws IOException {
    out.close();
    // renameTo is the cheaper call, but gives no reason and may not replace a file on Windows.
    if (!temp.renameTo(target)) {
      HeldFiles.retrying(
          () -> Files.move(temp.toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE));
    }
    committed = true;
  }

  @Override
  public void close() throws IOException {
    if (!committed) {
      try {
        out.close();
      } finally {
        temp.delete();
      }
    }
  }
}
