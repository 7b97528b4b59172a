package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.theme.Layouts;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What choices are made from. The templates give the candidates, the likeliest first, and Hugo
 * shows which of them works.
 *
 * @param layouts without oxhugo's own additions
 * @param trial null if Hugo is not at hand, or cannot build the site
 * @param post a plain post in the section that was chosen
 */
record Evidence(Layouts layouts, PageKeys keys, @Nullable ThemeTrial trial, Sample post) {
  /** The first candidate whose sample passes, or without a trial the first of all. */
  <T> Optional<T> firstThatWorks(
      List<T> candidates, Function<T, Sample> sample, Predicate<BuiltSample> passes) {
    return candidates.stream()
        .filter(each -> trial == null || trial.build(sample.apply(each)).filter(passes).isPresent())
        .findFirst();
  }

  /** Whether a template other than a shortcode matches. */
  boolean mentions(String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    return layouts.templates().stream()
        .anyMatch(each -> each.shortcode().isEmpty() && wanted.matcher(each.text()).find());
  }

  boolean has(Addition rival) {
    return layouts.templates().stream().anyMatch(rival::rivals);
  }
}
