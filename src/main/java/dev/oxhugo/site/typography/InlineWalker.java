package dev.oxhugo.site.typography;

import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the objects of a title into text. A subclass says how each kind is written in its syntax,
 * and a new kind of object does not compile until every subclass has done so. Null stands for an
 * object that leaves no trace, not even the blanks after it.
 */
public abstract class InlineWalker {
  private final @Nullable String quoteLanguage;

  /** Straight quotes become those of {@code quoteLanguage}, if there is one. */
  protected InlineWalker(@Nullable String quoteLanguage) {
    this.quoteLanguage = quoteLanguage;
  }

  public final String render(List<Inline> objects) {
    if (objects.size() == 1 && quoteLanguage == null && objects.get(0) instanceof Text only) {
      return text(only.value());
    }
    StringBuilder out = new StringBuilder(128);
    SmartQuotes quotes = quoteLanguage == null ? null : new SmartQuotes(objects, quoteLanguage);
    for (int i = 0; i < objects.size(); i++) {
      Inline object = objects.get(i);
      if (object instanceof Text plain) {
        String escaped = text(plain.value());
        out.append(quotes == null ? escaped : quotes.curl(escaped, i));
        continue;
      }
      String rendered = object(object);
      if (rendered != null) {
        out.append(rendered).append(" ".repeat(object.postBlank()));
      }
    }
    return out.toString();
  }

  protected final String wrap(String opening, InlineContainer object, String closing) {
    return opening + render(object.children()) + closing;
  }

  /** An object as it stands in the Org text. */
  public static String asWritten(Inline object) {
    Span span = object.span();
    return span.source().text().substring(span.begin(), span.end() - object.postBlank());
  }

  private @Nullable String object(Inline object) {
    return switch (object.kind()) {
      case PLAIN_TEXT -> text(((Text) object).value());
      case BOLD, ITALIC, UNDERLINE, STRIKE_THROUGH -> emphasis((Emphasis) object);
      case SUBSCRIPT, SUPERSCRIPT -> script((Script) object);
      case CODE, VERBATIM -> literal((Literal) object);
      case INLINE_SRC_BLOCK -> source((InlineSrcBlock) object);
      case ENTITY -> entity((Entity) object);
      case LATEX_FRAGMENT -> math((LatexFragment) object);
      case EXPORT_SNIPPET -> snippet((ExportSnippet) object);
      case LINK -> link((Link) object);
      case TARGET -> target((Target) object);
      case RADIO_TARGET -> radioTarget((RadioTarget) object);
      case FOOTNOTE_REFERENCE -> footnoteMark((FootnoteReference) object);
      case TIMESTAMP -> timestamp((Timestamp) object);
      case STATISTICS_COOKIE -> cookie((StatisticsCookie) object);
      case LINE_BREAK -> lineBreak((LineBreak) object);
      case CITATION -> citation((Citation) object);
      case MACRO, INLINE_BABEL_CALL -> unexpanded(object);
      case CITATION_REFERENCE,
          TABLE_CELL,
          BABEL_CALL,
          CENTER_BLOCK,
          CLOCK,
          COMMENT,
          COMMENT_BLOCK,
          DIARY_SEXP,
          DRAWER,
          DYNAMIC_BLOCK,
          EXAMPLE_BLOCK,
          EXPORT_BLOCK,
          FIXED_WIDTH,
          FOOTNOTE_DEFINITION,
          GRID_TABLE,
          HEADLINE,
          HORIZONTAL_RULE,
          INLINETASK,
          ITEM,
          KEYWORD,
          LATEX_ENVIRONMENT,
          NODE_PROPERTY,
          PARAGRAPH,
          PLAIN_LIST,
          PLANNING,
          PROPERTY_DRAWER,
          QUOTE_BLOCK,
          SECTION,
          SPECIAL_BLOCK,
          SRC_BLOCK,
          TABLE,
          TABLE_ROW,
          VERSE_BLOCK ->
          throw new IllegalArgumentException(object.kind() + " does not stand in running text");
    };
  }

  /** Plain text, escaped so that it stays text. */
  public abstract String text(String text);

  protected abstract String emphasis(Emphasis emphasis);

  protected abstract String script(Script script);

  protected abstract String literal(Literal literal);

  protected abstract String source(InlineSrcBlock source);

  protected abstract String entity(Entity entity);

  protected abstract String math(LatexFragment math);

  protected abstract String snippet(ExportSnippet snippet);

  protected abstract @Nullable String link(Link link);

  protected abstract @Nullable String target(Target target);

  protected abstract String radioTarget(RadioTarget target);

  protected abstract @Nullable String footnoteMark(FootnoteReference mark);

  protected abstract String timestamp(Timestamp timestamp);

  protected abstract String cookie(StatisticsCookie cookie);

  protected abstract String lineBreak(LineBreak lineBreak);

  /** A citation that no processor has formatted. */
  protected abstract String citation(Citation citation);

  /** A macro or a call that expansion has left in place. */
  protected abstract @Nullable String unexpanded(Inline call);
}
