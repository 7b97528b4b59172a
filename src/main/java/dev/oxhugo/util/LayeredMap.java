package dev.oxhugo.util;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Several maps read as one, in which the last has the say. None is copied for a look-up. */
public final class LayeredMap<K, V> extends AbstractMap<K, V> {
  private final List<Map<K, V>> layers;

  public LayeredMap(List<Map<K, V>> layers) {
    this.layers = layers;
  }

  @Override
  public @Nullable V get(Object key) {
    V value = null;
    for (Map<K, V> layer : layers) {
      value = layer.getOrDefault(key, value);
    }
    return value;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public boolean isEmpty() {
    for (Map<K, V> layer : layers) {
      if (!layer.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    Map<K, V> merged = new HashMap<>();
    for (Map<K, V> layer : layers) {
      merged.putAll(layer);
    }
    return merged.entrySet();
  }
}
