package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLName;
import dev.oxhugo.cite.bib.BibtexName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is unusual in an item, for which {@link StyleEditor} must change the style. */
final class ItemShape {
  /** For each list that ends in "and others", how many names it gives. */
  private final Map<String, Integer> unfinished = new HashMap<>();

  private final Set<String> finished = new HashSet<>();

  /** Whether its date is words, such as "in press". */
  final boolean hasLiteralDate;

  ItemShape(CSLItemData item) {
    note("author", item.getAuthor());
    note("editor", item.getEditor());
    note("translator", item.getTranslator());
    note("container-author", item.getContainerAuthor());
    CSLDate issued = item.getIssued();
    hasLiteralDate = issued != null && issued.getDateParts() == null && issued.getLiteral() != null;
  }

  /** How many names come before "and others" in the first of these lists that it has, or 0. */
  int namesBeforeOthers(List<String> variables) {
    for (String variable : variables) {
      if (finished.contains(variable) || unfinished.containsKey(variable)) {
        return unfinished.getOrDefault(variable, 0);
      }
    }
    return 0;
  }

  /** Equal for items that need the same changes. */
  List<?> key() {
    return List.of(unfinished, unfinished.isEmpty() ? Set.of() : finished, hasLiteralDate);
  }

  private void note(String variable, CSLName @Nullable [] names) {
    if (names == null) {
      return;
    }
    if (names.length > 1 && BibtexName.OTHERS.equals(names[names.length - 1].getLiteral())) {
      unfinished.put(variable, names.length - 1);
    } else {
      finished.add(variable);
    }
  }
}
