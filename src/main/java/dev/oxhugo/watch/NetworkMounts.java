package dev.oxhugo.watch;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds folders that another machine can change without this one's kernel hearing of it. */
final class NetworkMounts {
  private static final List<String> SHARED_TYPES =
      List.of(
          "nfs",
          "cifs",
          "smb",
          "afs",
          "ceph",
          "lustre",
          "fuse",
          "9p",
          "drvfs",
          "virtiofs",
          "vboxsf",
          "vmhgfs",
          "prl_fs",
          "fakeowner");

  private Set<Path> local = Set.of();

  static boolean isShared(String type) {
    return SHARED_TYPES.stream().anyMatch(type::startsWith);
  }

  /** Why the journal's files need polling, if they do. */
  Optional<String> reasonToPoll(DiskJournal journal) {
    Set<Path> folders = new HashSet<>(journal.answers(DiskQuestion.SOURCES).keySet());
    for (Path file : journal.answers(DiskQuestion.CONTENT).keySet()) {
      folders.add(file.resolveSibling(""));
    }
    for (Path folder : folders) {
      String type = local.contains(folder) ? "" : typeOf(folder);
      if (isShared(type)) {
        return Optional.of(folder + " is on a file system of type " + type);
      }
    }
    local = folders;
    return Optional.empty();
  }

  private static String typeOf(Path folder) {
    try {
      return Files.getFileStore(folder).type();
    } catch (IOException unknown) {
      return "";
    }
  }
}
