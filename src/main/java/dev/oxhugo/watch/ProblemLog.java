package dev.oxhugo.watch;

import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Tells of each problem when it appears. It stays the same when its line moves or is edited. */
final class ProblemLog {
  /** Some messages name another place. */
  private static final Pattern LINE_NUMBER = Pattern.compile("(:|line )\\d+");

  private record Likeness(Path file, Severity severity, String message, String lineText) {
    static Likeness of(Problem problem, String lineText) {
      String message = LINE_NUMBER.matcher(problem.message()).replaceAll("");
      return new Likeness(problem.location().file(), problem.severity(), message, lineText);
    }
  }

  private final WatchListener listener;
  private List<Problem> standing = List.of();
  private final List<Problem> mentioned = new ArrayList<>();

  ProblemLog(WatchListener listener) {
    this.listener = listener;
  }

  /** Takes all the problems of an export. */
  void update(List<Problem> problems) {
    List<Problem> appeared = newAmong(problems);
    boolean mended = appeared.isEmpty() && problems.size() < standing.size();
    mention(problems);
    standing = problems;
    mentioned.clear();
    if (mended) {
      listener.mended(problems.size());
    }
  }

  /** Takes the problems of part of an export, which the whole one may or may not repeat. */
  void mention(List<Problem> problems) {
    List<Problem> appeared = unpaired(newAmong(problems), mentioned, each -> Likeness.of(each, ""));
    mentioned.addAll(appeared);
    if (!appeared.isEmpty()) {
      listener.appeared(appeared);
    }
  }

  /** Whether the last export had a problem of this kind. */
  boolean includes(ProblemKind kind) {
    return standing.stream().anyMatch(problem -> problem.kind() == kind);
  }

  /** Pairs problems on equal lines first, so that of several alike the truly new one is named. */
  private List<Problem> newAmong(List<Problem> problems) {
    Function<Problem, Likeness> exact = each -> Likeness.of(each, each.location().lineText());
    return unpaired(
        unpaired(problems, standing, exact),
        unpaired(standing, problems, exact),
        each -> Likeness.of(each, ""));
  }

  private static List<Problem> unpaired(
      List<Problem> problems, List<Problem> partners, Function<Problem, Likeness> likeness) {
    Map<Likeness, Integer> free = new HashMap<>();
    for (Problem partner : partners) {
      free.merge(likeness.apply(partner), 1, Integer::sum);
    }
    List<Problem> unpaired = new ArrayList<>();
    for (Problem problem : problems) {
      if (free.merge(likeness.apply(problem), -1, Integer::sum) < 0) {
        unpaired.add(problem);
      }
    }
    return unpaired;
  }
}
