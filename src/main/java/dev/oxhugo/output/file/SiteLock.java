package dev.oxhugo.output.file;

import dev.oxhugo.text.Strings;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other processes out of a site; the system frees it when its holder dies. The lock file also
 * lists the folders being written, so that the run after a kill knows where to clean up.
 */
final class SiteLock {
  private static final int LONGEST_FOLDER_LIST = 16 << 20;

  private @Nullable RandomAccessFile held;

  /** Waits for the lock, and returns the folders that an interrupted run was writing to. */
  List<String> acquire(Path path) throws IOException {
    File file = path.toFile();
    if (Files.isSymbolicLink(path)) {
      Files.deleteIfExists(path);
    }
    RandomAccessFile opened = new RandomAccessFile(file, "rw");
    try {
      opened.getChannel().lock();
    } catch (IOException e) {
      opened.close();
      throw e;
    }
    held = opened;
    byte[] list = new byte[(int) Math.min(opened.length(), LONGEST_FOLDER_LIST)];
    opened.readFully(list);
    return Strings.terminated(new String(list, StandardCharsets.UTF_8), '\0');
  }

  boolean isHeld() {
    return held != null;
  }

  synchronized void noteFolder(String key) throws IOException {
    if (held != null) {
      held.write((key + '\0').getBytes(StandardCharsets.UTF_8));
    }
  }

  void forgetFolders() throws IOException {
    if (held != null && held.getFilePointer() > 0) {
      held.setLength(0);
    }
  }

  void release() {
    try (RandomAccessFile file = held) {
      if (file != null) {
        forgetFolders();
      }
    } catch (IOException e) {
      // The next run will look through these folders for nothing.
    }
    held = null;
  }
}
