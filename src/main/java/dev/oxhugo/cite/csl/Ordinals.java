package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.AbbreviationProvider;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import de.undercouch.citeproc.csl.internal.locale.LTerm;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an edition and its like as ordinals, where {@link StyleEditor} has asked for that. */
final class Ordinals implements AbbreviationProvider {
  private static final Set<String> NUMBERS =
      Set.of("chapter-number", "collection-number", "edition", "issue", "number", "volume");

  private final Map<String, LTerm> terms;

  Ordinals(LLocale locale) {
    this.terms = locale.getTerms().getOrDefault(LTerm.Form.LONG, Map.of());
  }

  @Override
  public @Nullable String getAbbreviation(
      String variable, @Nullable String value, CSLItemData item) {
    if (value == null || !NUMBERS.contains(variable) || !Strings.isDigits(value)) {
      return null;
    }
    int number = Strings.leadingNumber(value, 0);
    // Where a language has one special ordinal, as French has, it is for that number alone.
    boolean byLastDigit = number < 10 || terms.containsKey("ordinal-11");
    for (String name :
        List.of(
            number % 100 >= 10 ? "ordinal-" + number % 100 : "",
            byLastDigit ? "ordinal-0" + number % 10 : "",
            "ordinal")) {
      LTerm term = terms.get(name);
      if (term != null) {
        return value + term.getSingle();
      }
    }
    return null;
  }
}
