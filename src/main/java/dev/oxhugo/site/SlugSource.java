package dev.oxhugo.site;

import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.site.typography.InlineWalker;
import java.util.List;

/** A title in Org's plain Markdown, which is what ox-hugo makes a heading's anchor from. */
final class SlugSource extends InlineWalker {
  /** Stands for markup that Org writes as an HTML element, which a slug drops. */
  private static final String SPAN = "<span></span>";

  private final Post post;
  private final Settings settings;

  private SlugSource(Post post, Settings settings) {
    super(
        settings.get(ExportOptions.WITH_SMART_QUOTES)
            ? settings.get(ExportOptions.LANGUAGE)
            : null);
    this.post = post;
    this.settings = settings;
  }

  static String of(List<Inline> title, Post post, Settings settings) {
    return new SlugSource(post, settings).render(title);
  }

  @Override
  protected String emphasis(Emphasis emphasis) {
    return switch (emphasis.kind()) {
      case BOLD -> wrap("**", emphasis, "**");
      case ITALIC -> wrap("*", emphasis, "*");
      case STRIKE_THROUGH -> wrap("<del>", emphasis, "</del>");
      default -> wrap("<span class=\"underline\">", emphasis, "</span>");
    };
  }

  @Override
  protected String script(Script script) {
    return script.kind() == Kind.SUBSCRIPT
        ? wrap("<sub>", script, "</sub>")
        : wrap("<sup>", script, "</sup>");
  }

  @Override
  protected String literal(Literal literal) {
    return "`" + literal.value() + "`";
  }

  @Override
  protected String source(InlineSrcBlock source) {
    return "`" + source.value() + "`";
  }

  @Override
  protected String entity(Entity entity) {
    return entity.html();
  }

  @Override
  protected String snippet(ExportSnippet snippet) {
    return snippet.backend().equals("html") ? snippet.value() : "";
  }

  @Override
  protected String target(Target target) {
    return "<a></a>";
  }

  @Override
  protected String radioTarget(RadioTarget target) {
    return wrap("<a>", target, "</a>");
  }

  @Override
  protected String footnoteMark(FootnoteReference mark) {
    return "<sup></sup>";
  }

  @Override
  protected String timestamp(Timestamp timestamp) {
    return Html.timestampElement(Html.timestamp(timestamp));
  }

  @Override
  protected String cookie(StatisticsCookie cookie) {
    return "<code>" + cookie.value() + "</code>";
  }

  @Override
  protected String lineBreak(LineBreak lineBreak) {
    return SPAN;
  }

  @Override
  protected String citation(Citation citation) {
    return SPAN;
  }

  @Override
  protected String unexpanded(Inline call) {
    return SPAN;
  }

  @Override
  public String text(String text) {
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

  @Override
  protected String math(LatexFragment math) {
    String value = math.value();
    boolean inline = value.startsWith("\\(");
    if (!inline && !value.startsWith("\\[")) {
      return value;
    }
    String dollars = inline ? "$" : "$$";
    return dollars + value.substring(2, value.length() - 2) + dollars;
  }

  private String fileWithId(Link link) {
    NoteLibrary.Place place = new Audience(post).find(link);
    if (place == null || (place.file() == post.file() && place.node() != null)) {
      return "";
    }
    return FileNames.withoutExtension(FileNames.relative(post.file().folder(), place.file().path()))
        + ".md";
  }

  @Override
  protected String link(Link link) {
    if (link.type().equals(Link.RADIO)) {
      return wrap("<a>", link, "</a>");
    }
    boolean guarded = PrivateFiles.mayBeNamedBy(link, settings);
    String target =
        switch (link.type()) {
          case "http", "https", "ftp", "mailto" -> link.type() + ":" + link.path();
          case Link.FILE -> guarded ? "" : fileAddress(link);
          case Link.CUSTOM_ID -> "#" + link.path();
          case Link.FUZZY -> "";
          case Link.ID -> guarded ? "" : fileWithId(link);
          default -> link.path();
        };
    Link picture = ImageLinks.inDescription(link);
    if (picture != null) {
      return "[" + link(picture) + "](" + target + ")";
    }
    if (!link.children().isEmpty()) {
      return wrap("[", link, target.isEmpty() ? "]" : "](" + target + ")");
    }
    if (ImageLinks.isImage(link)) {
      return "![img](" + target + ")";
    }
    return "<" + (target.isEmpty() && !guarded ? link.path() : target) + ">";
  }

  private static String fileAddress(Link link) {
    if (FileNames.isOrg(link.path())) {
      return FileNames.withoutExtension(link.path()) + ".md";
    }
    boolean shown = link.children().isEmpty() && ImageLinks.isImage(link);
    return link.path().startsWith("/") && !shown ? "file://" + link.path() : link.path();
  }
}
