package dev.oxhugo.io;

import dev.oxhugo.io.decode.TextDecoder;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one way to read a user's file. It keeps a journal of them. Threads can share it. */
public class InputReader {
  /** The largest file that is read. */
  public static final long MOST_BYTES = 256L << 20;

  private static final int MOST_LINKS = 40;
  private static final int CHUNK = 1 << 16;

  private final @Nullable Path root;
  private final DiskJournal journal;
  private final Disk disk;

  private InputReader(@Nullable Path root, DiskJournal journal) {
    this.root = root;
    this.journal = journal;
    this.disk = new Disk(journal);
  }

  protected InputReader(InputReader like) {
    this(like.root, like.journal);
  }

  public static InputReader unconfined() {
    return new InputReader(null, new DiskJournal());
  }

  /** A reader that refuses whatever lies outside the folder once symbolic links are followed. */
  public static InputReader confinedTo(Path folder) {
    Path real = realPath(folder.toAbsolutePath(), 0);
    return new InputReader(real != null ? real : folder.toAbsolutePath(), new DiskJournal());
  }

  /** A reader like this one that writes to another journal. */
  public InputReader notingIn(DiskJournal other) {
    return new InputReader(root, other);
  }

  public DiskJournal journal() {
    return journal;
  }

  public boolean isFile(Path path) {
    return disk.isFile(path);
  }

  public boolean isFolder(Path path) {
    return disk.isFolder(path);
  }

  /**
   * Reads and decodes a file. The result carries the path as given.
   *
   * @param wantedAt where to report a file that cannot be read
   * @throws ProblemException as {@link #readBytes} does
   */
  public FileSource read(Path file, Location wantedAt, Problems problems) {
    return TextDecoder.decode(file, readBytes(file, wantedAt), problems);
  }

  /**
   * Reads a file without decoding it.
   *
   * @throws ProblemException if it is missing, unreadable, not a regular file, too large, or
   *     outside the confinement
   */
  public byte[] readBytes(Path file, Location wantedAt) {
    checkAllowed(file, wantedAt);
    try {
      byte[] bytes = readOrdinary(file.toFile());
      if (bytes == null) {
        checkReadable(file, wantedAt);
        bytes = Files.readAllBytes(file);
      }
      journal.note(DiskQuestion.CONTENT, file, ContentHash.of(bytes));
      return bytes;
    } catch (IOException failure) {
      journal.note(DiskQuestion.CONTENT, file, DiskJournal.NO_CONTENT);
      throw unreadable(file, wantedAt, reason(failure));
    }
  }

  private void checkReadable(Path file, Location wantedAt) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      journal.note(DiskQuestion.CONTENT, file, DiskJournal.NO_CONTENT);
      String kind = attributes.isDirectory() ? "a folder" : "not a regular file";
      throw unreadable(file, wantedAt, "it is " + kind + "; name a file");
    }
    if (attributes.size() > MOST_BYTES) {
      journal.note(DiskQuestion.CONTENT, file, DiskJournal.contentOf(file));
      throw unreadable(file, wantedAt, "it is larger than 256 MB; split it");
    }
  }

  /**
   * Null for anything but a readable file that is as long as it says. Pipes and devices say 0. A
   * stream starts sooner than a channel does, but gives no reason when it fails.
   */
  private static byte @Nullable [] readOrdinary(File file) throws IOException {
    long size = file.length();
    if (size == 0 || size > MOST_BYTES) {
      return null;
    }
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = new byte[(int) size];
      int filled = 0;
      for (int count = 0; count >= 0 && filled < bytes.length; filled += Math.max(count, 0)) {
        count = in.read(bytes, filled, Math.min(CHUNK, bytes.length - filled));
      }
      return filled == bytes.length && in.read() < 0 ? bytes : null;
    } catch (FileNotFoundException noReasonGiven) {
      return null;
    }
  }

  /**
   * Makes something of a text that was read. A reader that serves several runs over the same files
   * may give what it made earlier for an equal key.
   */
  public <T> T derive(Object key, Class<T> type, Supplier<T> make) {
    return make.get();
  }

  /** Whether the path, which need not exist, lies inside the confinement. */
  public boolean allows(Path path) {
    if (root == null) {
      return true;
    }
    Path real = realPath(path.toAbsolutePath(), 0);
    return real != null && real.startsWith(root) && !isInGit(root.relativize(real));
  }

  /** A checkout in CI can hold its credentials there. */
  private static boolean isInGit(Path relative) {
    for (Path part : relative) {
      if (part.toString().equalsIgnoreCase(".git")) {
        return true;
      }
    }
    return false;
  }

  /** Throws a {@link ProblemException} unless this reader {@link #allows} the path. */
  public void checkAllowed(Path path, Location wantedAt) {
    if (root == null || allows(path)) {
      return;
    }
    Path real = realPath(path.toAbsolutePath(), 0);
    if (real != null && real.startsWith(root)) {
      throw new ProblemException(
          ProblemKind.CONFINED,
          wantedAt,
          path + " is one of git's own files, which --confine forbids");
    }
    String subject =
        real == null || real.equals(path.toAbsolutePath().normalize())
            ? path.toString()
            : path + " leads to " + real + " and so";
    throw new ProblemException(
        ProblemKind.CONFINED,
        wantedAt,
        subject + " lies outside " + root + ", which --confine forbids; move it into that folder");
  }

  /** Where the path leads, or would once its missing folders were made. Null for a link loop. */
  private static @Nullable Path realPath(Path absolute, int linksFollowed) {
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path resolved = absolute.getRoot();
      for (int index = 0; resolved != null && index < absolute.getNameCount(); index++) {
        Path next = resolved.resolve(absolute.getName(index)).normalize();
        if (Files.isSymbolicLink(next)) {
          return throughLink(next, absolute, index + 1, linksFollowed);
        }
        resolved = next;
      }
      return resolved;
    }
  }

  private static @Nullable Path throughLink(Path link, Path whole, int rest, int linksFollowed) {
    if (linksFollowed == MOST_LINKS) {
      return null;
    }
    try {
      Path target = link.resolveSibling(Files.readSymbolicLink(link));
      if (rest < whole.getNameCount()) {
        target = target.resolve(whole.subpath(rest, whole.getNameCount()));
      }
      return realPath(target, linksFollowed + 1);
    } catch (IOException unreadable) {
      return null;
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file; check the path";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied; make it readable";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }

  private static ProblemException unreadable(Path file, Location wantedAt, String reason) {
    return new ProblemException(
        ProblemKind.UNREADABLE_FILE, wantedAt, "cannot read " + file + ": " + reason);
  }
}
