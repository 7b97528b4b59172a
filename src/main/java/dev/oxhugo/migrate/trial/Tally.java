package dev.oxhugo.migrate.trial;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the values that pages show. */
public final class Tally {
  private final Map<String, Integer> counts = new TreeMap<>();

  /** An empty value is not counted. */
  public void add(String value) {
    if (!value.isEmpty()) {
      counts.merge(value, 1, Integer::sum);
    }
  }

  public int count(String value) {
    return counts.getOrDefault(value, 0);
  }

  /** The most frequent values, those first. */
  public List<String> top(int most) {
    return counts.keySet().stream()
        .sorted(Comparator.comparing(this::count).reversed())
        .limit(most)
        .toList();
  }
}
