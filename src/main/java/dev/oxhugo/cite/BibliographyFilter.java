package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.BibtexWork;
import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.cite.csl.CslFormatter;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options of {@code #+print_bibliography:} that choose which works it lists. */
final class BibliographyFilter implements Predicate<Work> {
  private final List<String> words;

  BibliographyFilter(String options) {
    this.words = QuotedWords.split(options);
  }

  @Override
  public boolean test(Work work) {
    for (int i = 0; i + 1 < words.size(); i++) {
      boolean negated = words.get(i).startsWith(":not");
      List<String> actual = values(work, negated ? ":" + words.get(i).substring(4) : words.get(i));
      for (String wanted : Strings.split(words.get(i + 1), ',')) {
        if (actual != null && actual.contains(Strings.trim(wanted)) == negated) {
          return false;
        }
      }
    }
    return true;
  }

  /** Null for a word that is no such option. */
  private static @Nullable List<String> values(Work work, String option) {
    return switch (option) {
      case ":type" ->
          List.of(work instanceof BibtexWork bibtex ? bibtex.type() : CslFormatter.typeOf(work));
      case ":csltype" -> List.of(CslFormatter.typeOf(work));
      case ":keyword" ->
          Strings.split(Objects.toString(work.field("keywords"), "").replace(';', ','), ',')
              .stream()
              .map(Strings::trim)
              .toList();
      default -> null;
    };
  }
}
