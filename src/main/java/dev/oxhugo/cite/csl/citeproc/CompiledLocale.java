package dev.oxhugo.cite.csl.citeproc;

import de.undercouch.citeproc.csl.internal.locale.LLocale;
import de.undercouch.citeproc.csl.internal.locale.LTerm;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The terms and date formats of a language. */
public final class CompiledLocale {
  private final LLocale locale;

  /**
   * A locale under what a style says for all languages, for its language and for its dialect.
   *
   * @param overrides the style's {@code <locale>} elements
   */
  public CompiledLocale(Element root, List<Element> overrides) {
    LLocale merged = new LLocale(root);
    Locale language = Objects.requireNonNullElse(merged.getLang(), Locale.US);
    for (String tag :
        new LinkedHashSet<>(List.of("", language.getLanguage(), language.toLanguageTag()))) {
      for (Element own : overrides) {
        merged = own.getAttribute("xml:lang").equals(tag) ? merged.merge(new LLocale(own)) : merged;
      }
    }
    locale = merged;
    fallBack(LTerm.Form.SHORT, LTerm.Form.LONG);
    fallBack(LTerm.Form.SYMBOL, LTerm.Form.SHORT);
    fallBack(LTerm.Form.VERB, LTerm.Form.LONG);
    fallBack(LTerm.Form.VERB_SHORT, LTerm.Form.VERB);
  }

  /** Such as {@code pt-PT} for {@code pt}; the language itself if it has none. */
  public static String primaryDialect(String language) {
    return LLocale.PRIMARY_DIALECTS.getOrDefault(language, language);
  }

  public Locale language() {
    return Objects.requireNonNullElse(locale.getLang(), Locale.US);
  }

  /** The long, singular form of a term. */
  public @Nullable String term(String name) {
    LTerm term = locale.getTerms().getOrDefault(LTerm.Form.LONG, Map.of()).get(name);
    return term == null ? null : term.getSingle();
  }

  LLocale unwrap() {
    return locale;
  }

  private void fallBack(LTerm.Form missing, LTerm.Form instead) {
    Map<String, LTerm> terms = new HashMap<>(locale.getTerms().getOrDefault(instead, Map.of()));
    terms.putAll(locale.getTerms().getOrDefault(missing, Map.of()));
    locale.getTerms().put(missing, terms);
  }
}
