package dev.oxhugo.cite.bib;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A BibTeX or BibLaTeX file. Every entry is checked at once, but its fields are read only when it
 * is cited. It then takes what it lacks from its {@code xdata} and its {@code crossref}.
 */
final class BibtexFile implements Bibliography {
  private static final String XDATA = "xdata";
  private static final String PART_OF_XDATA = "xdata=";
  private static final int LONGEST_CHAIN = 20;

  /** Parts that are made of parts can double with each entry. */
  private static final int LONGEST_PART = 10_000;

  private final BibtexParser parser;
  private final Map<String, BibtexParser.Head> heads;
  private final Set<String> citable = new LinkedHashSet<>();
  private final Map<String, Work> works = new HashMap<>();
  private final Map<String, Map<String, String>> fieldsByKey = new HashMap<>();

  BibtexFile(FileSource source, Problems problems) {
    parser = new BibtexParser(source);
    heads = parser.skim(problems);
    for (BibtexParser.Head head : heads.values()) {
      if (!head.type().equals(XDATA)) {
        citable.add(head.key());
      }
      for (String key : keysIn(head.xdata())) {
        if (!heads.containsKey(key)) {
          problems.warning(
              ProblemKind.BAD_BIBLIOGRAPHY,
              source.locate(head.start()),
              "this entry takes fields from `"
                  + key
                  + "`, which is not in this file; add its @xdata entry");
        }
      }
    }
  }

  @Override
  public Set<String> keys() {
    return citable;
  }

  @Override
  public synchronized @Nullable Work find(String key) {
    BibtexParser.Head head = heads.get(key);
    return head == null || !citable.contains(key)
        ? null
        : works.computeIfAbsent(key, unused -> read(head));
  }

  private Work read(BibtexParser.Head head) {
    // In a cycle of xdata, what was read for another entry would depend on where it started.
    fieldsByKey.clear();
    Map<String, String> fields = fields(head.key(), 0);
    // As in BibTeX, a parent's own parent is not followed.
    Map<String, String> inherited = new HashMap<>(fields(fields.getOrDefault("crossref", ""), 0));
    inherited.remove("shorttitle");
    for (String name : List.of("title", "subtitle")) {
      String value = inherited.remove(name);
      if (value != null) {
        inherited.putIfAbsent("book" + name, value);
      }
    }
    return new BibtexWork(head.key(), head.type(), fields, inherited);
  }

  /** An entry's own fields over those of its {@code xdata}, of which a later one counts. */
  private Map<String, String> fields(String key, int depth) {
    BibtexParser.Head head = heads.get(key);
    Map<String, String> known = fieldsByKey.get(key);
    if (known != null || head == null || depth > LONGEST_CHAIN) {
      return known != null ? known : Map.of();
    }
    Map<String, String> fields = new HashMap<>();
    fieldsByKey.put(key, fields);
    for (String shared : keysIn(head.xdata())) {
      fields.putAll(fields(shared, depth + 1));
    }
    for (Map.Entry<String, String> own : parser.fieldsOf(head).entrySet()) {
      String value = own.getValue();
      fields.put(own.getKey(), value.contains(PART_OF_XDATA) ? withParts(value, depth) : value);
    }
    return fields;
  }

  /** Fills in {@code xdata=KEY-FIELD} and {@code xdata=KEY-FIELD-INDEX} in a list. */
  private String withParts(String list, int depth) {
    List<String> items = new ArrayList<>();
    for (String item : list.split(" and ", -1)) {
      String part =
          item.startsWith(PART_OF_XDATA)
              ? part(item.substring(PART_OF_XDATA.length()), depth)
              : null;
      items.add(part != null && part.length() <= LONGEST_PART ? part : item);
    }
    return String.join(" and ", items);
  }

  private @Nullable String part(String reference, int depth) {
    int dash = reference.lastIndexOf('-');
    if (dash < 0) {
      return null;
    }
    String owner = reference.substring(0, dash);
    String last = Strings.trim(reference.substring(dash + 1));
    if (!Strings.isDigits(last)) {
      return fields(owner, depth + 1).get(Strings.lower(last));
    }
    String list = depth > LONGEST_CHAIN ? null : part(owner, depth + 1);
    String[] items = list == null ? new String[0] : list.split(" and ", -1);
    int index = Strings.leadingNumber(last, 0);
    return index >= 1 && index <= items.length ? items[index - 1] : null;
  }

  private static List<String> keysIn(String list) {
    return Strings.words(list.replace(',', ' '));
  }
}
