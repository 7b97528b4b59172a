package dev.oxhugo.site;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** When each line of a file was last changed by a commit, from one run of {@code git blame}. */
public final class GitHistory {
  private static final String UNCOMMITTED = "00000000";

  /** The time of each run of lines, by its first line. */
  private final TreeMap<Integer, Instant> times = new TreeMap<>();

  private @Nullable String doubt;
  private boolean failed;

  private GitHistory() {}

  static GitHistory of(Path file) {
    GitHistory history = new GitHistory();
    try {
      List<String> repository = git(file, "rev-parse", "--is-shallow-repository");
      if (repository == null) {
        history.doubt =
            "lastmod-from is `git`, but the Org files are in no repository that git can read; commit them, or remove the setting";
      } else if (repository.get(0).equals("true")) {
        history.doubt =
            "this is a shallow clone, in which git cannot tell when a post last changed; run `git fetch --unshallow`";
      } else {
        history.blame(file);
      }
    } catch (IOException missing) {
      history.doubt =
          "lastmod-from is `git`, but git cannot be run; install it, or remove the setting";
    }
    return history;
  }

  private void blame(Path file) throws IOException {
    String name = "./" + FileNames.name(file);
    List<String> blame = git(file, "blame", "--incremental", "--no-textconv", "--", name);
    if (blame != null) {
      read(blame);
    } else if (git(file, "rev-parse", "--verify", "--quiet", "HEAD") != null) {
      List<String> committed = git(file, "ls-tree", "--name-only", "HEAD", "--", name);
      failed = committed == null || !committed.get(0).isEmpty();
      doubt =
          failed
              ? "`git blame` failed on "
                  + file
                  + ", so its commits give no lastmod; run it there to see why (a partial clone needs `git fetch --refetch --no-filter`)"
              : null;
    }
  }

  /** Whether the file is committed, and git could not tell when. */
  public boolean hasFailed() {
    return failed;
  }

  /** Why there are no times, unless the file is simply not committed yet. */
  public @Nullable String doubt() {
    return doubt;
  }

  /** The latest author date among some lines, or null if none of them is committed. */
  public @Nullable Instant lastChange(int firstLine, int lastLine) {
    int from = Objects.requireNonNullElse(times.floorKey(firstLine), firstLine);
    Instant latest = Instant.MIN;
    for (Instant time : times.subMap(from, true, lastLine, true).values()) {
      latest = time.isAfter(latest) ? time : latest;
    }
    return latest.equals(Instant.MIN) ? null : latest;
  }

  /**
   * Each entry runs from `COMMIT OLD-LINE LINE COUNT` to `filename`; a commit is dated only once.
   */
  private void read(List<String> blame) {
    Map<String, Instant> commits = new HashMap<>();
    List<String> entry = List.of();
    for (String line : blame) {
      if (entry.isEmpty()) {
        entry = Strings.words(line);
      } else if (line.startsWith("author-time ") && !entry.get(0).startsWith(UNCOMMITTED)) {
        commits.put(
            entry.get(0), Instant.ofEpochSecond(Long.parseLong(Strings.words(line).get(1))));
      } else if (line.startsWith("filename ")) {
        times.put(Integer.parseInt(entry.get(2)), commits.getOrDefault(entry.get(0), Instant.MIN));
        entry = List.of();
      }
    }
  }

  /** The lines that git prints, or null if it fails. */
  private static @Nullable List<String> git(Path file, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(file.resolveSibling("").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // A partial clone would otherwise download what it lacks.
    builder.environment().put("GIT_NO_LAZY_FETCH", "1");
    // In a hook these name the repository from its top, which is not where git runs here.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"));
    Process git = builder.start();
    try (InputStream output = git.getInputStream()) {
      String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
      return git.onExit().join().exitValue() == 0 ? Strings.split(text, '\n') : null;
    }
  }
}
