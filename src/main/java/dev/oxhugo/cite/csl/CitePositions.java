package dev.oxhugo.cite.csl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Remembers what has been cited, for the styles that say "ibid." or shorten a later cite. */
final class CitePositions {
  private static final int NEAR_NOTES = 5;

  private final Map<String, Integer> firstNotes = new HashMap<>();
  private final Map<String, Integer> lastNotes = new HashMap<>();
  private Cluster.@Nullable Cite previous;

  /** The values of CSL's {@code position} test that hold for the next cite. */
  Set<String> next(Cluster.Cite cite, int note) {
    Cluster.Cite before = previous;
    previous = cite;
    firstNotes.putIfAbsent(cite.key(), note);
    Integer last = lastNotes.put(cite.key(), note);
    if (last == null) {
      return Set.of("first");
    }
    Set<String> positions = new HashSet<>(Set.of("subsequent"));
    if (note > 0 && note - last <= NEAR_NOTES) {
      positions.add("near-note");
    }
    boolean follows = before != null && before.key().equals(cite.key()) && note - last <= 1;
    if (before != null && follows && (before.locator().isEmpty() || !cite.locator().isEmpty())) {
      positions.add("ibid");
      if (!before.locator().equals(cite.locator()) || !before.label().equals(cite.label())) {
        positions.add("ibid-with-locator");
      }
    }
    return positions;
  }

  /** "Ibid." after a citation of several works would not say which. */
  void endCluster(int size) {
    previous = size == 1 ? previous : null;
  }

  /** The footnote in which a work was first cited, if that is an earlier one. */
  @Nullable String firstNote(String key, int note) {
    int first = firstNotes.getOrDefault(key, 0);
    return first > 0 && first < note ? Integer.toString(first) : null;
  }
}
