package dev.oxhugo.util;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps of lists. */
public final class Groups {
  private Groups() {}

  /** The list under a key, which is added if it is missing. */
  public static <K, V> List<V> of(Map<K, List<V>> groups, K key) {
    return groups.computeIfAbsent(key, missing -> new ArrayList<>(2));
  }
}
