package dev.oxhugo.output.file;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.Windows;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes single files that the user named, such as an Org file or a depfile. */
public final class AtomicFile {
  private static final long LEFTOVER_AGE_MILLIS = 60_000;

  private AtomicFile() {}

  /**
   * Gives a file new content, whole or not at all. Missing folders are created, a symbolic link is
   * followed and permissions are kept. The file may be someone's only copy, so unlike a page it is
   * flushed to the disk first. No site or confinement is checked.
   */
  public static void write(Path file, byte[] bytes) throws IOException {
    String objection = Windows.IS_THIS_SYSTEM ? Windows.objectionTo(FileNames.name(file)) : null;
    if (objection != null) {
      throw new Refusal(objection + "; choose another name");
    }
    boolean replacing = Files.exists(file);
    if (replacing && !Files.isRegularFile(file)) {
      throw new Refusal(file + " is not a plain file; choose another name");
    }
    File target = (replacing ? file.toRealPath() : file.toAbsolutePath()).toFile();
    File folder = target.getParentFile();
    if (!folder.isDirectory()) {
      Files.createDirectories(folder.toPath());
    }
    removeLeftovers(folder);
    try (TempFile temp = new TempFile(folder, target.getName(), TempFile.ELSEWHERE, replacing)) {
      FileOutputStream out = temp.out();
      out.write(bytes);
      out.getFD().sync();
      temp.commit();
    }
  }

  /** Why {@link #write} failed and what to do, to follow "cannot write FILE: ". */
  public static String explain(IOException failure) {
    return Refusal.explain(failure);
  }

  /** No lock is held here, so only age tells a leftover from another process's work. */
  private static void removeLeftovers(File folder) {
    String[] names = folder.list();
    for (String name : names == null ? new String[0] : names) {
      if (TempFile.isNamed(name, TempFile.ELSEWHERE)) {
        File temp = new File(folder, name);
        if (System.currentTimeMillis() - temp.lastModified() > LEFTOVER_AGE_MILLIS) {
          temp.delete();
        }
      }
    }
  }
}
