package dev.oxhugo.output.plan;

import java.util.Map;
import java.util.Set;

/**
 * What the verdicts on the sources mean for the files of a site.
 *
 * @param fates by the files' paths from the site
 * @param droppedSources the Org files outside the run that have ceased to be sources
 */
public record Findings(Map<String, Fate> fates, Set<String> droppedSources) {
  public static final Findings NONE = new Findings(Map.of(), Set.of());

  /** What sets a file apart from one that is just current or stale. */
  public enum Fate {
    /** It stays as it was committed, or a page that does so shows it. */
    KEPT,
    PRIVATE,
    /** Only its words tell that it is of a post which is private now, so a copy is kept. */
    LIKELY_PRIVATE
  }

  boolean isKept(String path) {
    return fates.get(path) == Fate.KEPT;
  }

  boolean isPrivate(String path) {
    return fates.containsKey(path) && !isKept(path);
  }
}
