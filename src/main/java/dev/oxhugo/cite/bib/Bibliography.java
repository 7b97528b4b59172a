package dev.oxhugo.cite.bib;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries of a bibliography file. Safe for many threads. */
interface Bibliography {
  /** In the order of the file. */
  Set<String> keys();

  @Nullable Work find(String key);

  /** One whose entries have all been read. */
  record Whole(Map<String, Work> works) implements Bibliography {
    @Override
    public Set<String> keys() {
      return works.keySet();
    }

    @Override
    public @Nullable Work find(String key) {
      return works.get(key);
    }
  }
}
