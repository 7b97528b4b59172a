package dev.oxhugo.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Has the system say when something happens to a path that a journal names. */
final class Notifications implements AutoCloseable {
  /** What matters in one folder. */
  private static final class Interest {
    final Set<Path> names = new HashSet<>();
    boolean listed;

    boolean covers(WatchEvent<?> event) {
      if (!(event.context() instanceof Path name)) {
        return true; // Events were lost.
      }
      return names.contains(name)
          || (listed && event.kind() != ENTRY_MODIFY && !name.toString().startsWith("."));
    }
  }

  private final WatchService service = FileSystems.getDefault().newWatchService();
  private volatile Map<WatchKey, Interest> interests = Map.of();

  /** Runs {@code alarm} on a thread of its own. */
  Notifications(Runnable alarm) throws IOException {
    Thread thread = new Thread(() -> listen(alarm), "oxhugo-notifications");
    thread.setDaemon(true);
    thread.start();
  }

  /** Throws if the system will watch no more folders. */
  void follow(DiskJournal journal) throws IOException {
    // By key and not by path, because links and renames give one folder several paths.
    Map<WatchKey, Interest> next = new HashMap<>();
    for (Map.Entry<Path, Interest> folder : foldersOf(journal).entrySet()) {
      try {
        WatchKey key = folder.getKey().register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
        Interest interest = next.computeIfAbsent(key, unused -> new Interest());
        interest.names.addAll(folder.getValue().names);
        interest.listed |= folder.getValue().listed;
      } catch (IOException failure) {
        // If it is missing, the folder above it will tell when it appears.
        if (isFull(failure)) {
          throw failure;
        }
      }
    }
    for (WatchKey key : interests.keySet()) {
      if (!next.containsKey(key)) {
        key.cancel();
      }
    }
    interests = next;
  }

  /**
   * Java reports the system's limit as a plain IOException, and trouble with a path as a subclass.
   */
  private static boolean isFull(IOException failure) {
    return failure.getClass() == IOException.class;
  }

  private static Map<Path, Interest> foldersOf(DiskJournal journal) {
    Map<Path, Interest> folders = new HashMap<>();
    for (DiskQuestion question : DiskQuestion.values()) {
      for (Path path : journal.answers(question).keySet()) {
        addWithFoldersAbove(path, folders);
        if (question == DiskQuestion.NAMES || question == DiskQuestion.SOURCES) {
          folders.computeIfAbsent(path, unused -> new Interest()).listed = true;
        } else if (question == DiskQuestion.CONTENT && Files.isSymbolicLink(path)) {
          addWithFoldersAbove(targetOf(path), folders);
        }
      }
    }
    return folders;
  }

  private static void addWithFoldersAbove(Path path, Map<Path, Interest> folders) {
    for (Path at = path; at.getParent() != null; at = at.getParent()) {
      Interest interest = folders.computeIfAbsent(at.getParent(), unused -> new Interest());
      if (!interest.names.add(at.getFileName())) {
        return;
      }
    }
  }

  private static Path targetOf(Path link) {
    try {
      return Files.exists(link)
          ? link.toRealPath()
          : link.resolveSibling(Files.readSymbolicLink(link)).normalize();
    } catch (IOException changedMeanwhile) {
      return link;
    }
  }

  private void listen(Runnable alarm) {
    try {
      while (true) {
        WatchKey key = service.take();
        Interest interest = interests.get(key);
        boolean matters = false;
        for (WatchEvent<?> event : key.pollEvents()) {
          matters |= interest == null || interest.covers(event);
        }
        key.reset();
        if (matters) {
          alarm.run();
        }
      }
    } catch (ClosedWatchServiceException | InterruptedException closed) {
      // The watch is over.
    }
  }

  @Override
  public void close() {
    try {
      service.close();
    } catch (IOException ignored) {
      // Nothing more is wanted of it.
    }
  }
}
