package dev.oxhugo.site.typography;

import dev.oxhugo.io.BundledFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words that a page gains, such as "Figure", in the languages that Org has them in. */
public final class Labels {
  private Labels() {}

  /** The label as HTML; the English if the language has none. */
  public static String translate(String english, String language) {
    return language.equals("en")
        ? english
        : Translations.TABLE.getOrDefault(language + "\t" + english, english);
  }

  private static final class Translations {
    static final Map<String, String> TABLE = load();

    private static Map<String, String> load() {
      Map<String, String> table = new HashMap<>();
      for (List<String> row : BundledFiles.rows(Labels.class, "labels.tsv")) {
        table.put(row.get(0) + "\t" + row.get(1), row.get(2));
      }
      return table;
    }
  }
}
