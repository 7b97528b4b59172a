package dev.oxhugo.cite.csl;

import java.util.List;
import java.util.Set;

/**
 * The circumstances of one rendering that the engine cannot test for itself. {@link StyleEditor}
 * writes them into a copy of the style.
 *
 * @param positions the values of CSL's test of position that hold
 * @param label the kind of the locator, or ""
 * @param names how many names to show before "et al.", or 0 for as many as the style says
 */
record RenderCondition(
    Use use, Set<String> positions, String label, boolean disambiguate, int names) {
  static final int ALL_NAMES = 9999;

  enum Use {
    CITATION,
    LOCATOR,
    AUTHORS,
    BIBLIOGRAPHY,
    SORTING
  }

  /** Equal for equal variants. A record's own hashCode takes tens of milliseconds to start up. */
  List<?> key() {
    return List.of(use, positions, label, disambiguate, names);
  }

  static RenderCondition of(Use use) {
    return new RenderCondition(use, Set.of(), "", false, 0);
  }
}
