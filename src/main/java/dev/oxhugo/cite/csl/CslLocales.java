package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.internal.locale.LLocale;
import de.undercouch.citeproc.csl.internal.locale.LTerm;
import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Finds the terms and date formats of a language. */
public final class CslLocales {
  private CslLocales() {}

  /**
   * The locale for a language such as {@code de} or {@code pt_BR}, from the folder if that has it,
   * else from those that come with oxhugo. Null if there is none.
   */
  public static @Nullable FileSource find(
      String language, Optional<Path> folder, CitationInputs inputs, Location wantedAt) {
    List<String> parts = Strings.split(language.replace('_', '-'), '-');
    String root = Strings.lower(parts.get(0));
    for (String tag :
        List.of(
            parts.size() > 1 ? root + "-" + Strings.upper(parts.get(1)) : root,
            LLocale.PRIMARY_DIALECTS.getOrDefault(root, root),
            root + "-" + Strings.upper(root),
            root.equals("sr") ? "sr-RS" : root.equals("no") ? "nb-NO" : root)) {
      String name = "locales-" + FileNames.lastPart(tag) + ".xml";
      Path file = folder.isEmpty() ? null : inputs.findIn(folder.get(), name);
      if (file != null) {
        return inputs.text(file, wantedAt);
      }
      String bundled = Xml.resource("/" + name);
      if (bundled != null) {
        return new FileSource(Path.of(name), bundled);
      }
    }
    return null;
  }

  /** A locale under what a style says for all languages, for its language and for its dialect. */
  static LLocale load(FileSource file, Element style) {
    LLocale locale = new LLocale(Xml.parse(file));
    Locale language = Objects.requireNonNullElse(locale.getLang(), Locale.US);
    for (String tag :
        new LinkedHashSet<>(List.of("", language.getLanguage(), language.toLanguageTag()))) {
      for (Element own : Xml.descendants(style, "locale")) {
        locale = own.getAttribute("xml:lang").equals(tag) ? locale.merge(new LLocale(own)) : locale;
      }
    }
    fallBack(locale, LTerm.Form.SHORT, LTerm.Form.LONG);
    fallBack(locale, LTerm.Form.SYMBOL, LTerm.Form.SHORT);
    fallBack(locale, LTerm.Form.VERB, LTerm.Form.LONG);
    fallBack(locale, LTerm.Form.VERB_SHORT, LTerm.Form.VERB);
    return locale;
  }

  private static void fallBack(LLocale locale, LTerm.Form missing, LTerm.Form instead) {
    Map<String, LTerm> terms = locale.getTerms().computeIfAbsent(missing, form -> new HashMap<>());
    locale.getTerms().getOrDefault(instead, Map.of()).forEach(terms::putIfAbsent);
  }
}
