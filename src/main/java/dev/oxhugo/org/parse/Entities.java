package dev.oxhugo.org.parse;

import dev.oxhugo.io.BundledFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named characters of the Org syntax, read on first use. */
final class Entities {
  /** An entity as HTML and as plain text. */
  record Meaning(String html, String text) {}

  private static final Map<String, Meaning> TABLE = load();

  private Entities() {}

  static @Nullable Meaning get(String name) {
    return TABLE.get(name);
  }

  private static Map<String, Meaning> load() {
    Map<String, Meaning> table = new HashMap<>(1024);
    for (List<String> row : BundledFiles.rows(Entities.class, "entities.tsv")) {
      table.put(row.get(0), new Meaning(row.get(1), row.get(2)));
    }
    return table;
  }
}
