package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.lisp.TimeFormat;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.page.markdown.write.Shortcodes;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.site.PrivateFiles;
import dev.oxhugo.site.TimeZones;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.site.typography.InlineWalker;
import dev.oxhugo.site.typography.SmartQuotes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders objects as pieces. */
public final class InlineRenderer {
  private static final Piece LINE_END = new Piece.Prose("\n");

  private final PageContext page;
  private final LinkRenderer links;
  private final Typography typography;

  public InlineRenderer(PageContext page) {
    this.page = page;
    this.links = new LinkRenderer(page);
    this.typography = new Typography(page);
  }

  /** Whether raw text for a backend belongs in a Hugo page. */
  public static boolean isOurs(String backend) {
    return backend.equals("hugo")
        || backend.equals("html")
        || backend.equals("md")
        || backend.equals("markdown");
  }

  /** {@code holder} is the element whose attributes and caption apply to the objects. */
  public List<Piece> render(List<Inline> objects, Voice voice, @Nullable Element holder) {
    Pieces out = new Pieces();
    SmartQuotes quotes = typography.quotesFor(objects);
    for (int i = 0, size = objects.size(); i < size; i++) {
      Inline object = objects.get(i);
      if (object instanceof Text text) {
        warnOfShortcode(text);
        typography.add(text.value(), voice, quotes, i, out);
        continue;
      }
      List<Piece> pieces = object(object, voice, holder);
      if (pieces == null) {
        continue;
      }
      if (object instanceof FootnoteReference
          && i > 0
          && objects.get(i - 1) instanceof FootnoteReference) {
        out.open("sup").markup(", ").close("sup");
      }
      out.add(pieces).prose(" ".repeat(object.postBlank()));
    }
    return out.list();
  }

  /** Null for an object that leaves no trace, not even the blanks after it. */
  private @Nullable List<Piece> object(Inline object, Voice voice, @Nullable Element holder) {
    boolean label = voice == Voice.LABEL;
    return switch (object.kind()) {
      case BOLD -> styled(Piece.Styled.Style.BOLD, (Emphasis) object, voice, holder);
      case ITALIC -> styled(Piece.Styled.Style.ITALIC, (Emphasis) object, voice, holder);
      case STRIKE_THROUGH -> styled(Piece.Styled.Style.STRUCK, (Emphasis) object, voice, holder);
      case UNDERLINE ->
          within(new Pieces().open("span", "underline"), (Emphasis) object, voice, holder, "span");
      case SUBSCRIPT -> within(new Pieces().open("sub"), (Script) object, voice, holder, "sub");
      case SUPERSCRIPT -> within(new Pieces().open("sup"), (Script) object, voice, holder, "sup");
      case CODE, VERBATIM -> literal((Literal) object, voice);
      case INLINE_SRC_BLOCK -> source((InlineSrcBlock) object, voice);
      case ENTITY -> entity(((Entity) object).html());
      case LATEX_FRAGMENT -> MathRenderer.fragment((LatexFragment) object, voice, page);
      case EXPORT_SNIPPET -> snippet((ExportSnippet) object, voice);
      case LINK -> label ? withoutLink((Link) object) : links.link((Link) object, voice, holder);
      case TARGET -> label ? null : target((Target) object);
      case RADIO_TARGET -> radioTarget((RadioTarget) object, voice, holder);
      case FOOTNOTE_REFERENCE ->
          label
              ? null
              : List.of(new Piece.FootnoteMark(page.footnotes.number((FootnoteReference) object)));
      case TIMESTAMP -> timestamp((Timestamp) object);
      case STATISTICS_COOKIE ->
          new Pieces()
              .open("code")
              .markup(((StatisticsCookie) object).value())
              .close("code")
              .list();
      case LINE_BREAK -> new Pieces().lone("br", List.of()).add(LINE_END).list();
      // No processor has formatted it.
      case CITATION -> new Pieces().prose(InlineWalker.asWritten(object)).list();
      // Expansion has left them in place.
      case MACRO, INLINE_BABEL_CALL -> null;
      default ->
          throw new IllegalArgumentException(object.kind() + " does not stand in running text");
    };
  }

  private List<Piece> styled(
      Piece.Styled.Style style, Emphasis emphasis, Voice voice, @Nullable Element holder) {
    return List.of(new Piece.Styled(style, render(emphasis.children(), voice, holder)));
  }

  private List<Piece> within(
      Pieces opening, InlineContainer object, Voice voice, @Nullable Element holder, String tag) {
    return opening.add(render(object.children(), voice, holder)).close(tag).list();
  }

  private List<Piece> literal(Literal literal, Voice voice) {
    boolean keys =
        literal.kind() == Kind.CODE
            && !voice.isHtml()
            && page.settings.get(MarkdownSettings.USE_CODE_FOR_KBD);
    if (!keys && !voice.isHtml()) {
      page.warnIfRun(literal, literal.value(), "");
    }
    return List.of(
        new Piece.Code(literal.value(), "", keys ? Piece.Code.Form.KEYS : Piece.Code.Form.SPAN));
  }

  private List<Piece> source(InlineSrcBlock source, Voice voice) {
    String language = source.language();
    if (voice.isHtml()) {
      return new Pieces()
          .open("code", "src src-" + language)
          .prose(source.value())
          .close("code")
          .list();
    }
    page.warnIfRun(source, source.value(), language);
    return new Pieces()
        .open(
            "span",
            List.of(
                new Attribute("class", "inline-src language-" + language),
                new Attribute("data-lang", language)))
        .add(new Piece.Code(source.value(), language, Piece.Code.Form.SPAN))
        .close("span")
        .list();
  }

  private static List<Piece> entity(String html) {
    if (html.equals("*")) {
      return List.of(new Piece.Prose(html));
    }
    return List.of(html.indexOf('&') >= 0 ? new Piece.Markup(html) : new Piece.Sign(html));
  }

  private static List<Piece> snippet(ExportSnippet snippet, Voice voice) {
    boolean shown = voice.isHtml() ? snippet.backend().equals("html") : isOurs(snippet.backend());
    return shown ? List.of(new Piece.Raw(snippet.value())) : List.of();
  }

  private List<Piece> withoutLink(Link link) {
    if (!link.children().isEmpty()) {
      return render(link.children(), Voice.LABEL, null);
    }
    return PrivateFiles.mayBeNamedBy(link, page.settings)
        ? List.of()
        : new Pieces().prose(link.raw()).list();
  }

  private static List<Piece> target(Target target) {
    return new Pieces().open("span", named("org-target", Anchors.of(target))).close("span").list();
  }

  private List<Piece> radioTarget(RadioTarget target, Voice voice, @Nullable Element holder) {
    if (voice == Voice.LABEL) {
      return render(target.children(), voice, null);
    }
    Pieces opening = new Pieces().open("span", named("org-radio", Anchors.of(target)));
    return within(opening, target, voice, holder, "span");
  }

  private static List<Attribute> named(String className, String id) {
    return List.of(new Attribute("class", className), new Attribute("id", id));
  }

  private List<Piece> timestamp(Timestamp timestamp) {
    Pieces out = new Pieces().open("span", "timestamp-wrapper").open("span", "timestamp");
    Timestamp.Moment start = timestamp.start();
    if (start == null) {
      out.prose(timestamp.raw() + " ".repeat(timestamp.postBlank()));
    } else if (page.settings.get(OrgSettings.DISPLAY_CUSTOM_TIMES)
        || !page.content.options().keywords().lastStartup("customtime", "").isEmpty()) {
      out.prose(inCustomFormat(start));
      if (timestamp.end() != null) {
        out.markup("&#x2013;").prose(inCustomFormat(timestamp.end()));
      }
    } else {
      out.markup(Html.timestamp(timestamp));
    }
    return out.close("span").close("span").list();
  }

  /** Org puts angle brackets around it, whether or not the format has any. */
  private String inCustomFormat(Timestamp.Moment moment) {
    String format =
        page.settings.get(OrgSettings.TIME_STAMP_CUSTOM_FORMATS).get(moment.hasTime() ? 1 : 0);
    boolean bracketed =
        (format.startsWith("<") && format.endsWith(">"))
            || (format.startsWith("[") && format.endsWith("]"));
    String text =
        TimeFormat.format(
            bracketed ? format.substring(1, format.length() - 1) : format,
            moment.toDateTime().atZone(TimeZones.now(page.post).getZone()));
    return "<" + text + ">";
  }

  private void warnOfShortcode(Text text) {
    int open = Shortcodes.opening(text.value(), 0);
    if (open >= 0) {
      page.warn(
          ProblemKind.SHORTCODE_IN_TEXT,
          text.span(),
          text.value().substring(open, open + 3),
          "this shortcode shows as text; to have Hugo run it, put it in @@hugo:...@@ or on a #+hugo: line; to show it, write it as =verbatim=");
    }
  }
}
