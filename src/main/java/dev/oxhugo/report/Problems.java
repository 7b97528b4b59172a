package dev.oxhugo.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the problems of one unit of work, so that all of them are reported in one run. */
public final class Problems {
  private final List<Problem> found = new ArrayList<>();

  public synchronized void add(Problem problem) {
    found.add(problem);
  }

  public synchronized void addAll(List<Problem> problems) {
    found.addAll(problems);
  }

  public void error(ProblemKind kind, Location location, String message) {
    add(Problem.error(kind, location, message));
  }

  public void warning(ProblemKind kind, Location location, String message) {
    add(Problem.warning(kind, location, message));
  }

  public synchronized boolean hasErrors() {
    return hasErrors(found);
  }

  public static boolean hasErrors(List<Problem> problems) {
    for (Problem problem : problems) {
      if (problem.severity() == Severity.ERROR) {
        return true;
      }
    }
    return false;
  }

  public synchronized List<Problem> toList() {
    return List.copyOf(found);
  }

  /** Each problem once, in an order that does not depend on threads. */
  public static List<Problem> inOrder(List<Problem> problems) {
    if (problems.size() < 2) {
      return List.copyOf(problems);
    }
    Set<Problem> sorted = new TreeSet<>(Problems::compareByPlace);
    sorted.addAll(problems);
    return List.copyOf(sorted);
  }

  private static int compareByPlace(Problem first, Problem second) {
    int order = first.location().file().compareTo(second.location().file());
    if (order == 0) {
      order = Integer.compare(first.location().line(), second.location().line());
    }
    if (order == 0) {
      order = Integer.compare(first.location().column(), second.location().column());
    }
    return order != 0 ? order : first.message().compareTo(second.message());
  }
}
