package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.lisp.TimeFormat;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.site.TimeZones;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.site.typography.InlineWalker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects that are written as HTML whether the text around them is Markdown or HTML. */
abstract class ObjectRenderer extends InlineWalker {
  final PageContext page;

  ObjectRenderer(PageContext page) {
    super(page.settings.get(ExportOptions.WITH_SMART_QUOTES) ? page.language : null);
    this.page = page;
  }

  @Override
  protected void append(String rendered, List<Inline> siblings, int index, StringBuilder out) {
    boolean secondMark =
        index > 0
            && siblings.get(index) instanceof FootnoteReference
            && siblings.get(index - 1) instanceof FootnoteReference;
    out.append(secondMark ? "<sup>, </sup>" : "").append(rendered);
  }

  @Override
  protected String emphasis(Emphasis emphasis, @Nullable Element holder) {
    return switch (emphasis.kind()) {
      case BOLD -> wrap("<b>", emphasis, holder, "</b>");
      case ITALIC -> wrap("<i>", emphasis, holder, "</i>");
      case STRIKE_THROUGH -> wrap("<del>", emphasis, holder, "</del>");
      default -> wrap("<span class=\"underline\">", emphasis, holder, "</span>");
    };
  }

  @Override
  protected String script(Script script, @Nullable Element holder) {
    return script.kind() == Kind.SUBSCRIPT
        ? wrap("<sub>", script, holder, "</sub>")
        : wrap("<sup>", script, holder, "</sup>");
  }

  @Override
  protected String textOf(Text text) {
    int open = Shortcodes.opening(text.value(), 0);
    if (open >= 0) {
      page.warn(
          ProblemKind.SHORTCODE_IN_TEXT,
          text.span(),
          text.value().substring(open, open + 3),
          "this shortcode shows as text; to have Hugo run it, put it in @@hugo:...@@ or on a #+hugo: line; to show it, write it as =verbatim=");
    }
    return text(text.value());
  }

  @Override
  protected String entity(Entity entity) {
    return entity.html();
  }

  @Override
  protected @Nullable String target(Target target) {
    return "<span class=\"org-target\" id=\"" + Anchors.of(target) + "\"></span>";
  }

  @Override
  protected String radioTarget(RadioTarget target, @Nullable Element holder) {
    return wrap(
        "<span class=\"org-radio\" id=\"" + Anchors.of(target) + "\">", target, holder, "</span>");
  }

  @Override
  protected @Nullable String footnoteMark(FootnoteReference mark) {
    return "[^fn:" + page.footnotes.number(mark) + "]";
  }

  @Override
  protected String timestamp(Timestamp timestamp) {
    Timestamp.Moment start = timestamp.start();
    boolean custom =
        page.settings.get(OrgSettings.DISPLAY_CUSTOM_TIMES)
            || !page.content.options().keywords().lastStartup("customtime", "").isEmpty();
    if (!custom || start == null) {
      return Html.timestampElement(Html.timestamp(timestamp));
    }
    return Html.timestampElement(
        inCustomFormat(start)
            + (timestamp.end() == null ? "" : "&#x2013;" + inCustomFormat(timestamp.end())));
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
    return Html.escape("<" + text + ">");
  }

  @Override
  protected String cookie(StatisticsCookie cookie) {
    return "<code>" + cookie.value() + "</code>";
  }

  @Override
  protected String lineBreak(LineBreak lineBreak) {
    return "<br" + page.voidEnd + "\n";
  }

  @Override
  protected String citation(Citation citation) {
    return text(asWritten(citation));
  }

  @Override
  protected @Nullable String unexpanded(Inline call) {
    return null;
  }
}
