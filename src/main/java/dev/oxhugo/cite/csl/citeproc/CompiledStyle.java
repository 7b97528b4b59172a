package dev.oxhugo.cite.csl.citeproc;

import de.undercouch.citeproc.AbbreviationProvider;
import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItem;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.internal.RenderContext;
import de.undercouch.citeproc.csl.internal.SStyle;
import de.undercouch.citeproc.csl.internal.TokenBuffer;
import de.undercouch.citeproc.csl.internal.format.HtmlFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** Renders single items by a style. It changes as it renders, so threads cannot share it. */
public final class CompiledStyle {
  private final SStyle style;
  private final CompiledLocale locale;
  private final AbbreviationProvider shortForms;

  /** {@code shortForms} is asked wherever the style wants the short form of a variable. */
  public CompiledStyle(Document style, CompiledLocale locale, AbbreviationProvider shortForms) {
    this.style = new SStyle(style);
    this.locale = locale;
    this.shortForms = shortForms;
  }

  public List<CslToken> cite(CSLCitationItem cite) {
    RenderContext context =
        new RenderContext(
            style, locale.unwrap(), null, shortForms, new CSLCitation(cite), List.of());
    style.getCitation().render(context);
    return TokenConverter.read(context.getResult());
  }

  public List<CslToken> entry(CSLItemData item) {
    RenderContext context = context(item);
    style.getBibliography().render(context);
    return TokenConverter.read(context.getResult());
  }

  public List<CslToken> macro(String name, CSLItemData item) {
    RenderContext context = context(item);
    context.getMacro(name).render(context);
    return TokenConverter.read(context.getResult());
  }

  /** A string, a {@code CSLDate} or an array of {@code CSLName}. */
  public @Nullable Object variable(String name, CSLItemData item) {
    return context(item).getVariable(name);
  }

  /** Curls quotation marks, moves punctuation into them, and drops doubled punctuation. */
  public List<CslToken> polish(List<CslToken> tokens) {
    TokenBuffer buffer = TokenConverter.write(tokens);
    new Polisher().polish(buffer, context(new CSLItemDataBuilder().id("").build()));
    return TokenConverter.read(buffer);
  }

  private RenderContext context(CSLItemData item) {
    return new RenderContext(style, locale.unwrap(), item, shortForms);
  }

  /** The library offers that step only to its own output formats. */
  private static final class Polisher extends HtmlFormat {
    void polish(TokenBuffer buffer, RenderContext context) {
      setConvertLinks(true);
      postProcess(buffer, context);
    }
  }
}
