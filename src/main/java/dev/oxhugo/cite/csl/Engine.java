package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLLabel;
import de.undercouch.citeproc.csl.internal.RenderContext;
import de.undercouch.citeproc.csl.internal.SStyle;
import de.undercouch.citeproc.csl.internal.TokenBuffer;
import de.undercouch.citeproc.csl.internal.format.HtmlFormat;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import de.undercouch.citeproc.csl.internal.token.Token;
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
  private final LLocale locale;
  private final Ordinals ordinals;
  private final Map<List<?>, SStyle> variants = new HashMap<>();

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
    this.locale = CslLocales.load(localeFile, style);
    this.ordinals = new Ordinals(locale);
  }

  Locale language() {
    return locale.getLang();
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

  List<Token> cite(CSLItemData item, String locator, RenderCondition variant) {
    CSLCitationItemBuilder cite = new CSLCitationItemBuilder(item.getId()).itemData(item);
    if (!locator.isEmpty()) {
      cite.itemData(new CSLItemDataBuilder(item).locator(locator).build())
          .label(CSLLabel.fromString(variant.label()));
    }
    SStyle compiled = compiled(variant);
    RenderContext context =
        new RenderContext(
            compiled, locale, null, ordinals, new CSLCitation(cite.build()), List.of());
    compiled.getCitation().render(context);
    return context.getResult().getTokens();
  }

  /** A style without a bibliography gives a work's first citation instead. */
  List<Token> entry(CSLItemData item) {
    if (bibliography == null) {
      return cite(
          item,
          "",
          new RenderCondition(RenderCondition.Use.CITATION, Set.of("first"), "", false, 0));
    }
    RenderContext context = context(item, RenderCondition.Use.BIBLIOGRAPHY);
    context.getStyle().getBibliography().render(context);
    return context.getResult().getTokens();
  }

  RenderContext context(CSLItemData item, RenderCondition.Use use) {
    return new RenderContext(compiled(RenderCondition.of(use)), locale, item, ordinals);
  }

  /** Curls quotation marks, moves punctuation into them, and drops doubled punctuation. */
  List<Token> polish(List<Token> tokens) {
    TokenBuffer buffer = new TokenBuffer();
    Tokens.splitAtMarkup(tokens).forEach(buffer::append);
    new Polisher()
        .polish(
            buffer,
            context(new CSLItemDataBuilder().id("").build(), RenderCondition.Use.BIBLIOGRAPHY));
    return buffer.getTokens();
  }

  private SStyle compiled(RenderCondition variant) {
    return variants.computeIfAbsent(variant.key(), unused -> StyleEditor.compile(style, variant));
  }

  /** The library offers that step only to its own output formats. */
  private static final class Polisher extends HtmlFormat {
    void polish(TokenBuffer buffer, RenderContext context) {
      setConvertLinks(true);
      postProcess(buffer, context);
    }
  }
}
