package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.AbbreviationProvider;
import de.undercouch.citeproc.csl.CSLItemData;
import dev.oxhugo.cite.csl.citeproc.CompiledLocale;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an edition and its like as ordinals, where {@link StyleEditor} has asked for that. */
final class Ordinals implements AbbreviationProvider {
  private static final Set<String> NUMBERS =
      Set.of("chapter-number", "collection-number", "edition", "issue", "number", "volume");

  private final CompiledLocale locale;

  Ordinals(CompiledLocale locale) {
    this.locale = locale;
  }

  @Override
  public @Nullable String getAbbreviation(
      String variable, @Nullable String value, CSLItemData item) {
    if (value == null || !NUMBERS.contains(variable) || !Strings.isDigits(value)) {
      return null;
    }
    int number = Strings.leadingNumber(value, 0);
    // Where a language has one special ordinal, as French has, it is for that number alone.
    boolean byLastDigit = number < 10 || locale.term("ordinal-11") != null;
    for (String name :
        List.of(
            number % 100 >= 10 ? "ordinal-" + number % 100 : "",
            byLastDigit ? "ordinal-0" + number % 10 : "",
            "ordinal")) {
      String term = locale.term(name);
      if (term != null) {
        return value + term;
      }
    }
    return null;
  }
}
