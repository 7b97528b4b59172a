package dev.oxhugo.scaffold;

import dev.oxhugo.output.file.AtomicFile;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The next content of a file, which is written only if the file is still as it was read. */
public final class FileEdit {
  private final Path file;
  private final byte @Nullable [] before;
  private final byte[] after;
  private final int line;

  /** {@code before} is null for a new file, and {@code line} is where the new post starts. */
  public FileEdit(Path file, byte @Nullable [] before, byte[] after, int line) {
    this.file = file;
    this.before = before;
    this.after = after;
    this.line = line;
  }

  public static FileEdit creating(Path file, String text, int line) {
    return new FileEdit(file, null, text.getBytes(StandardCharsets.UTF_8), line);
  }

  /** Whether the name is taken, even by a broken link. */
  public static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  static ProblemException overtaken(Path file) {
    return new ProblemException(
        ProblemKind.NEW_POST,
        Location.startOf(file),
        "this file changed while the post was being added; try again");
  }

  public Location apply() {
    try {
      if (before == null && exists(file)) {
        throw new ProblemException(
            ProblemKind.NEW_POST,
            Location.startOf(file),
            "this file exists already; choose another name");
      }
      if (before != null && !Arrays.equals(before, Files.readAllBytes(file))) {
        throw overtaken(file);
      }
      // Renaming over a file would ignore that it is read-only.
      if (before != null && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      AtomicFile.write(file, after);
    } catch (IOException failure) {
      throw new ProblemException(
          ProblemKind.UNWRITABLE_FILE,
          Location.startOf(file),
          "cannot write this file: " + AtomicFile.explain(failure));
    }
    return new Location(file, line, 1, "");
  }
}
