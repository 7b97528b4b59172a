package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLLabel;
import dev.oxhugo.cite.csl.citeproc.CompiledLocale;
import dev.oxhugo.cite.csl.citeproc.CompiledStyle;
import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Renders single items by one style in one language. The library's objects change as they render,
 * so a post holds this engine's lock for as long as it uses it.
 */
final class Engine {
  final FileSource source;
  final Element style;
  final Element citation;
  final Element layout;
  final @Nullable Element bibliography;
  private final CompiledLocale locale;
  private final Ordinals ordinals;
  private final Map<List<?>, CompiledStyle> variants = new HashMap<>();

  Engine(FileSource source, FileSource localeFile) {
    this.source = source;
    this.style = Xml.parse(source);
    Element section = Xml.child(style, "citation");
    Element rules = section == null ? null : Xml.child(section, "layout");
    if (section == null || rules == null) {
      throw new ProblemException(
          ProblemKind.CITATION_STYLE,
          source.locate(0),
          "this is not a CSL style: it has no <citation> with a <layout>");
    }
    this.citation = section;
    this.layout = rules;
    this.bibliography = Xml.child(style, "bibliography");
    this.locale = new CompiledLocale(Xml.parse(localeFile), Xml.descendants(style, "locale"));
    this.ordinals = new Ordinals(locale);
  }

  Locale language() {
    return locale.language();
  }

  boolean usesNotes() {
    return style.getAttribute("class").equals("note");
  }

  boolean usesVariable(String name) {
    return source.text().contains("variable=\"" + name + "\"");
  }

  /**
   * Whether "van Gogh" sorts under G, or with {@code inDisplay} is also listed as "Gogh, V. van".
   */
  boolean demotesParticles(boolean inDisplay) {
    String rule = style.getAttribute("demote-non-dropping-particle");
    return !rule.equals("never") && !(inDisplay && rule.equals("sort-only"));
  }

  List<CslToken> cite(CSLItemData item, String locator, RenderCondition variant) {
    CSLCitationItemBuilder cite = new CSLCitationItemBuilder(item.getId()).itemData(item);
    if (!locator.isEmpty()) {
      cite.itemData(new CSLItemDataBuilder(item).locator(locator).build())
          .label(CSLLabel.fromString(variant.label()));
    }
    return TokenRepairs.withSuffixesLast(compiled(variant, item).cite(cite.build()), item);
  }

  /** A style without a bibliography gives a work's first citation instead. */
  List<CslToken> entry(CSLItemData item) {
    if (bibliography == null) {
      return cite(
          item,
          "",
          new RenderCondition(RenderCondition.Use.CITATION, Set.of("first"), "", false, 0));
    }
    return TokenRepairs.withSuffixesLast(
        compiled(RenderCondition.of(RenderCondition.Use.BIBLIOGRAPHY), item).entry(item), item);
  }

  /** Curls quotation marks, moves punctuation into them, and drops doubled punctuation. */
  List<CslToken> polish(List<CslToken> tokens) {
    // Every variant of the style polishes alike.
    CompiledStyle any =
        variants.isEmpty()
            ? compiled(
                RenderCondition.of(RenderCondition.Use.LOCATOR), new CSLItemDataBuilder().build())
            : variants.values().iterator().next();
    return TokenRepairs.withTidyQuotations(any.polish(Tokens.splitAtMarkup(tokens)));
  }

  CompiledStyle compiled(RenderCondition variant, CSLItemData item) {
    ItemShape shape = new ItemShape(item);
    return variants.computeIfAbsent(
        List.of(variant.key(), shape.key()),
        unused -> new CompiledStyle(StyleEditor.edited(style, variant, shape), locale, ordinals));
  }
}
