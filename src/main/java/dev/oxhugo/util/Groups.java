package dev.oxhugo.util;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps of lists. */
public final class Groups {
  private Groups() {}

  /** The list under a key. Unlike computeIfAbsent it needs no lambda, which is slow at start-up. */
  public static <K, V> List<V> of(Map<K, List<V>> groups, K key) {
    List<V> group = groups.get(key);
    if (group == null) {
      group = new ArrayList<>(2);
      groups.put(key, group);
    }
    return group;
  }
}
