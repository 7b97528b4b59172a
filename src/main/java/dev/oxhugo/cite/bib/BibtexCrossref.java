package dev.oxhugo.cite.bib;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * BibTeX's {@code crossref}: an entry takes the fields that it lacks from the one that it names.
 */
final class BibtexCrossref {
  private BibtexCrossref() {}

  /** As in BibTeX, a parent's own parent is not followed. */
  static Map<String, Work> resolve(Map<String, BibtexWork> works) {
    Map<String, Work> resolved = new LinkedHashMap<>(works);
    for (BibtexWork work : works.values()) {
      BibtexWork parent = works.get(work.fields().getOrDefault("crossref", ""));
      if (parent != null) {
        Map<String, String> inherited = new HashMap<>(parent.fields());
        inherited.remove("shorttitle");
        for (String name : List.of("title", "subtitle")) {
          String value = inherited.remove(name);
          if (value != null) {
            inherited.putIfAbsent("book" + name, value);
          }
        }
        resolved.put(work.key(), new BibtexWork(work.key(), work.type(), work.fields(), inherited));
      }
    }
    return resolved;
  }
}
