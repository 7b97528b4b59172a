package dev.oxhugo.watch;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.JournalChecker;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the disk still gives a journal's answers. Only answers count, so an editor's own
 * files, and a save that changes nothing, start no export.
 */
final class ChangeScanner {
  /** A younger file may change again without a new time: FAT counts in steps of two seconds. */
  private static final long SETTLED_MILLIS = 3000;

  private static final boolean HAS_CHANGE_TIME =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

  private record Signature(long size, FileTime changed, @Nullable Object identity) {}

  private record Known(Signature signature, String content) {}

  private final Map<Path, Known> known = new HashMap<>();

  /** The content of the {@code ignored} files is not compared. */
  boolean findsChange(DiskJournal journal, Set<Path> ignored) {
    JournalChecker recheck = new JournalChecker();
    for (DiskQuestion question : DiskQuestion.values()) {
      for (Map.Entry<Path, String> noted : journal.answers(question).entrySet()) {
        Path path = noted.getKey();
        boolean holds =
            question == DiskQuestion.CONTENT
                ? ignored.contains(path) || noted.getValue().equals(contentOf(path))
                : noted.getValue().equals(recheck.answer(question, path));
        if (!holds) {
          return true;
        }
      }
    }
    return false;
  }

  /** As {@link DiskJournal#contentOf}, without reading a file that is known to be the same. */
  String contentOf(Path file) {
    long now = System.currentTimeMillis();
    Signature signature;
    try {
      signature = signatureOf(file);
    } catch (IOException missing) {
      return DiskJournal.NO_CONTENT;
    }
    Known earlier = known.get(file);
    if (earlier != null && earlier.signature().equals(signature)) {
      return earlier.content();
    }
    String content = DiskJournal.contentOf(file);
    if (Math.abs(now - signature.changed().toMillis()) > SETTLED_MILLIS
        && !content.equals(DiskJournal.NO_CONTENT)) {
      known.put(file, new Known(signature, content));
    }
    return content;
  }

  void forgetAllBut(DiskJournal journal) {
    known.keySet().retainAll(journal.answers(DiskQuestion.CONTENT).keySet());
  }

  /** Unlike the modification time, the change time cannot be set back. */
  private static Signature signatureOf(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return new Signature(
        attributes.size(),
        HAS_CHANGE_TIME
            ? (FileTime) Files.getAttribute(file, "unix:ctime")
            : attributes.lastModifiedTime(),
        attributes.fileKey());
  }
}
