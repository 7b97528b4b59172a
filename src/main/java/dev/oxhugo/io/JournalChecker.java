package dev.oxhugo.io;

import java.nio.file.Files;
import java.nio.file.Path;

/** Puts a journal's questions to the disk again. Make a new one for each round. */
public final class JournalChecker {
  private final Disk disk = new Disk(new DiskJournal());

  /** The answer that a run would note now. */
  public String answer(DiskQuestion question, Path path) {
    return switch (question) {
      case CONTENT -> DiskJournal.contentOf(path);
      case OUTPUT ->
          Files.isSymbolicLink(path) ? DiskJournal.NO_CONTENT : DiskJournal.contentOf(path);
      case IS_FILE -> String.valueOf(path.toFile().isFile());
      case IS_FOLDER -> String.valueOf(path.toFile().isDirectory());
      case EXISTS -> String.valueOf(path.toFile().exists());
      case NAMES -> String.join("/", disk.list(path));
      case SOURCES -> String.join("/", disk.sourcesIn(path));
      case REAL_PATH -> disk.real(path).toString();
      case MODIFICATION_TIME -> Long.toString(path.toFile().lastModified());
    };
  }
}
