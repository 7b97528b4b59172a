package dev.oxhugo.output.file;

import dev.oxhugo.io.ContentHash;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** A place for a file that is known to be inside the site. */
public final class TargetFile {
  private static final int LARGEST_QUICK_READ = 1 << 20;

  private final TargetFolder folder;
  private final String name;
  private final String key;
  private long sizeSeen;

  TargetFile(TargetFolder folder, String name) {
    this.folder = folder;
    this.name = name;
    this.key = folder.prefix() + name;
  }

  TargetFolder folder() {
    return folder;
  }

  /** The path from the site, as in the manifest and in messages. */
  public String key() {
    return key;
  }

  public Path path() {
    return folder.path().resolve(name);
  }

  public File file() {
    return new File(folder.file(), name);
  }

  /** Whether a file is there. Anything but a plain file is refused, so that no link is followed. */
  public boolean exists() throws IOException {
    if (!folder.mayContain(name)) {
      return false;
    }
    BasicFileAttributes found;
    try {
      found = Files.readAttributes(path(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return false;
    }
    if (!found.isRegularFile()) {
      throw new Refusal(
          "a " + kindOf(found) + " has that name; move it away, or choose another name");
    }
    sizeSeen = found.size();
    return true;
  }

  private static String kindOf(BasicFileAttributes found) {
    if (found.isSymbolicLink()) {
      return "symbolic link";
    }
    return found.isDirectory() ? "folder" : "special file";
  }

  public byte[] read() throws IOException {
    try (InputStream in = new FileInputStream(file())) {
      // With the size known, this takes fewer system calls than readAllBytes.
      byte[] bytes = new byte[(int) Math.min(sizeSeen, LARGEST_QUICK_READ) + 1];
      int count = in.readNBytes(bytes, 0, bytes.length);
      if (count < bytes.length) {
        return Arrays.copyOf(bytes, count);
      }
    }
    try (InputStream in = new FileInputStream(file())) {
      return in.readAllBytes();
    }
  }

  public void write(byte[] bytes, boolean replacing) throws IOException {
    try (TempFile temp = open(replacing)) {
      temp.out().write(bytes);
      temp.commit();
    }
  }

  /** Returns the hash of what was copied, which holds even if the source changes meanwhile. */
  public String copy(File from, boolean replacing) throws IOException {
    try (TempFile temp = open(replacing)) {
      String hash = ContentHash.copying(from, temp.out());
      temp.commit();
      return hash;
    }
  }

  /** Unlike {@code Files.move}, this also renames where both spellings are one file. */
  public void renameTo(TargetFile other) throws IOException {
    other.folder.prepare();
    if (!file().renameTo(other.file())) {
      throw new Refusal(key + " cannot be given that spelling; rename it yourself");
    }
  }

  public void createIfMissing(String text) throws IOException {
    if (!exists()) {
      write(text.getBytes(StandardCharsets.UTF_8), false);
    }
  }

  private TempFile open(boolean replacing) throws IOException {
    folder.prepare();
    return new TempFile(folder.file(), name, TempFile.IN_SITE, replacing);
  }
}
