package dev.oxhugo.watch;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Spots what may be the middle of a save. An editor empties a file or moves it away, then writes it
 * in blocks, and Java is not told when it has finished. So such a state must last to be believed.
 */
final class PartialSaveDetector {
  static final long GONE_MILLIS = 1000;
  static final long CUT_MILLIS = 300;
  private static final int BLOCK_BYTES = 4096;
  private static final int SMALL_DELETION_BYTES = 256;

  private final Map<Path, String> believed = new HashMap<>();

  /** How long what the journal saw must stay so before it is written. */
  long doubtMillis(DiskJournal journal) {
    if (believed.isEmpty()) {
      return 0;
    }
    Map<Path, String> contents = journal.answers(DiskQuestion.CONTENT);
    long millis = 0;
    for (Map.Entry<Path, String> file : contents.entrySet()) {
      String before = believed.getOrDefault(file.getKey(), DiskJournal.NO_CONTENT);
      if (!before.equals(file.getValue())) {
        millis = Math.max(millis, doubtMillis(before, file.getValue()));
      }
    }
    for (Map.Entry<Path, String> file : believed.entrySet()) {
      if (!file.getValue().equals(DiskJournal.NO_CONTENT) && wasMissed(file.getKey(), journal)) {
        return GONE_MILLIS;
      }
    }
    return millis;
  }

  /** The journal need not be complete. */
  void believe(DiskJournal journal) {
    believed.keySet().removeIf(file -> wasMissed(file, journal));
    believed.putAll(journal.answers(DiskQuestion.CONTENT));
  }

  void forgetAllBut(DiskJournal journal) {
    believed.keySet().retainAll(journal.answers(DiskQuestion.CONTENT).keySet());
  }

  private static boolean wasMissed(Path file, DiskJournal journal) {
    return !journal.answers(DiskQuestion.CONTENT).containsKey(file)
        && ("false".equals(journal.answers(DiskQuestion.IS_FILE).get(file)) || !Files.exists(file));
  }

  private static long doubtMillis(String before, String now) {
    long length = ContentHash.lengthIn(now);
    if (length == 0 || now.equals(DiskJournal.NO_CONTENT)) {
      return GONE_MILLIS;
    }
    boolean cut =
        length % BLOCK_BYTES == 0 || ContentHash.lengthIn(before) - length > SMALL_DELETION_BYTES;
    return cut ? CUT_MILLIS : 0;
  }
}
