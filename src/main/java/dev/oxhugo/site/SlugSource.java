package dev.oxhugo.site;

import dev.oxhugo.expand.FileNames;
import dev.oxhugo.expand.Library;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.settings.ExportOptions;
import dev.oxhugo.settings.NoteSettings;
import dev.oxhugo.settings.Settings;
import java.util.List;

/** A title in Org's plain Markdown, which is what ox-hugo makes a heading's anchor from. */
final class SlugSource {
  /** Stands for markup that Org writes as an HTML element, which a slug drops. */
  private static final String SPAN = "<span></span>";

  private final Post post;
  private final Settings settings;
  private final StringBuilder out = new StringBuilder();

  private SlugSource(Post post, Settings settings) {
    this.post = post;
    this.settings = settings;
  }

  static String of(List<Inline> title, Post post, Settings settings) {
    SlugSource source = new SlugSource(post, settings);
    source.write(title);
    return source.out.toString();
  }

  private void write(List<Inline> objects) {
    SmartQuotes quotes =
        settings.get(ExportOptions.WITH_SMART_QUOTES)
            ? new SmartQuotes(objects, settings.get(ExportOptions.LANGUAGE))
            : null;
    for (int i = 0; i < objects.size(); i++) {
      Inline object = objects.get(i);
      if (object instanceof Text text) {
        out.append(quotes == null ? escaped(text.value()) : quotes.curl(escaped(text.value()), i));
      } else {
        write(object);
      }
      out.append(" ".repeat(object.postBlank()));
    }
  }

  private void write(Inline object) {
    switch (object.kind()) {
      case BOLD -> wrap("**", (Emphasis) object, "**");
      case ITALIC -> wrap("*", (Emphasis) object, "*");
      case UNDERLINE -> wrap("<span class=\"underline\">", (Emphasis) object, "</span>");
      case STRIKE_THROUGH -> wrap("<del>", (Emphasis) object, "</del>");
      case SUBSCRIPT -> wrap("<sub>", (Script) object, "</sub>");
      case SUPERSCRIPT -> wrap("<sup>", (Script) object, "</sup>");
      case RADIO_TARGET -> wrap("<a>", (RadioTarget) object, "</a>");
      case CODE, VERBATIM -> out.append('`').append(((Literal) object).value()).append('`');
      case INLINE_SRC_BLOCK ->
          out.append('`').append(((InlineSrcBlock) object).value()).append('`');
      case ENTITY -> out.append(((Entity) object).html());
      case LATEX_FRAGMENT -> math(((LatexFragment) object).value());
      case EXPORT_SNIPPET ->
          out.append(
              ((ExportSnippet) object).backend().equals("html")
                  ? ((ExportSnippet) object).value()
                  : "");
      case STATISTICS_COOKIE ->
          out.append("<code>").append(((StatisticsCookie) object).value()).append("</code>");
      case TIMESTAMP ->
          out.append("<span class=\"timestamp-wrapper\"><span class=\"timestamp\">")
              .append(Html.timestamp((Timestamp) object))
              .append("</span></span>");
      case FOOTNOTE_REFERENCE -> out.append("<sup></sup>");
      case TARGET -> out.append("<a></a>");
      case LINK -> link((Link) object);
      default -> out.append(SPAN);
    }
  }

  private void wrap(String opening, InlineContainer object, String closing) {
    out.append(opening);
    write(object.children());
    out.append(closing);
  }

  private String escaped(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("`", "\\`")
            .replace("*", "\\*")
            .replace("_", "\\_")
            .replace("![", "\\![");
    return settings.get(ExportOptions.WITH_SPECIAL_STRINGS)
        ? Html.specialStrings(escaped)
        : escaped;
  }

  private void math(String value) {
    String dollars = value.startsWith("\\(") ? "$" : value.startsWith("\\[") ? "$$" : "";
    out.append(dollars)
        .append(dollars.isEmpty() ? value : value.substring(2, value.length() - 2))
        .append(dollars);
  }

  private String fileWithId(Link link) {
    Library.Place place = post.project().find(link, post.file());
    if (place == null || (place.file() == post.file() && place.node() != null)) {
      return "";
    }
    return FileNames.withoutExtension(FileNames.relative(post.file().folder(), place.file().path()))
        + ".md";
  }

  private void link(Link link) {
    if (link.type().equals(Link.RADIO)) {
      wrap("<a>", link, "</a>");
      return;
    }
    boolean guarded = !settings.get(NoteSettings.PUBLISH_TAGS).isEmpty();
    String target =
        switch (link.type()) {
          case "http", "https", "ftp", "mailto" -> link.type() + ":" + link.path();
          case Link.FILE ->
              !FileNames.isOrg(link.path())
                  ? fileAddress(link)
                  : guarded ? "" : FileNames.withoutExtension(link.path()) + ".md";
          case Link.CUSTOM_ID -> "#" + link.path();
          case Link.FUZZY -> "";
          case Link.ID -> guarded ? "" : fileWithId(link);
          default -> link.path();
        };
    Link picture = Images.inDescription(link);
    if (picture != null) {
      out.append('[');
      link(picture);
      out.append("](").append(target).append(')');
    } else if (link.children().isEmpty()) {
      out.append(
          Images.isImage(link)
              ? "![img](" + target + ")"
              : "<" + (target.isEmpty() && !guarded ? link.path() : target) + ">");
    } else {
      wrap("[", link, target.isEmpty() ? "]" : "](" + target + ")");
    }
  }

  private static String fileAddress(Link link) {
    boolean shown = link.children().isEmpty() && Images.isImage(link);
    return link.path().startsWith("/") && !shown ? "file://" + link.path() : link.path();
  }
}
