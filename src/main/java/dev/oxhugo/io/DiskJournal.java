package dev.oxhugo.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What one run asked of the disk, and the answers. While they hold, another run would give the same
 * pages. Safe for many threads.
 */
public class DiskJournal {
  /** The {@link DiskQuestion#CONTENT} of what is missing, unreadable or not a regular file. */
  public static final String NO_CONTENT = "none";

  /** Stands for two different answers in one run. No question has this answer. */
  private static final String UNSTEADY = "\0";

  private final Map<DiskQuestion, Map<Path, String>> answers = new HashMap<>();
  private volatile boolean repeatable = true;

  public DiskJournal() {
    for (DiskQuestion question : DiskQuestion.values()) {
      answers.put(question, new ConcurrentHashMap<>());
    }
  }

  /** The present answer to {@link DiskQuestion#CONTENT}. */
  public static String contentOf(Path path) {
    File file = path.toFile();
    if (file.length() > InputReader.MOST_BYTES) {
      return "large " + file.length() + " " + file.lastModified();
    }
    try {
      return file.isFile() ? ContentHash.of(file) : NO_CONTENT;
    } catch (IOException unreadable) {
      return NO_CONTENT;
    }
  }

  public void note(DiskQuestion question, Path path, String answer) {
    Map<Path, String> known = Objects.requireNonNull(answers.get(question));
    String earlier = known.putIfAbsent(path, answer);
    if (earlier != null && !earlier.equals(answer)) {
      known.put(path, UNSTEADY);
    }
  }

  /** Returns the answer. */
  public boolean note(DiskQuestion question, Path path, boolean answer) {
    note(question, path, String.valueOf(answer));
    return answer;
  }

  /** Says that a page depends on more than the answers: on the time, or on another program. */
  public void noteUnrepeatable() {
    repeatable = false;
  }

  public boolean isRepeatable() {
    return repeatable;
  }

  public Map<Path, String> answers(DiskQuestion question) {
    return Collections.unmodifiableMap(Objects.requireNonNull(answers.get(question)));
  }
}
