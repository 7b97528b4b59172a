package dev.oxhugo.site.typography;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words that a page gains, such as "Figure", in the languages that Org has them in. */
public final class Labels {
  private Labels() {}

  /** The label as HTML; the English if the language has none. */
  public static String translate(String english, String language) {
    if (language.equals("en")) {
      return english;
    }
    String tag = tag(language);
    String general = Translations.TABLE.getOrDefault(primary(tag) + "\t" + english, english);
    return Translations.TABLE.getOrDefault(tag + "\t" + english, general);
  }

  /** A language as Hugo writes it: {@code pt-br} for Org's {@code pt_BR}. */
  public static String tag(String language) {
    return Strings.lower(language).replace('_', '-');
  }

  /** A tag without its region. */
  public static String primary(String tag) {
    return Strings.split(tag, '-').get(0);
  }

  private static final class Translations {
    static final Map<String, String> TABLE = load();

    private static Map<String, String> load() {
      Map<String, String> table = new HashMap<>();
      for (List<String> row : BundledFiles.rows(Labels.class, "labels.tsv")) {
        table.put(tag(row.get(0)) + "\t" + row.get(1), row.get(2));
      }
      return table;
    }
  }
}
