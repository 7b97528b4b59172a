package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PrivateFiles;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.site.typography.InlineWalker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Titles as plain text. */
public final class Titles extends InlineWalker {

  private final Settings settings;

  private Titles(Settings settings) {
    super(null);
    this.settings = settings;
  }

  /**
   * The title without its markup, and with the dashes and ellipses that Hugo would not make there.
   */
  public static String plain(List<Inline> title, Settings settings) {
    return new Titles(settings).typeset(title);
  }

  /** An option as written, unless a link in it could name a private note. */
  static @Nullable String guarded(String keyword, Post post, Options options) {
    String written = options.value(keyword);
    if (written == null || !PrivateFiles.mayExist(options.settings())) {
      return written;
    }
    List<Inline> objects =
        written.isEmpty()
            ? List.of()
            : OrgParser.parseKeywordValue(
                new FileSource(post.file().path(), written), post.file().syntax());
    for (Link link : Nodes.collect(objects, Link.class)) {
      if (PrivateFiles.mayBeNamedBy(link, options.settings())) {
        return plain(objects, options.settings());
      }
    }
    return written;
  }

  private String typeset(List<Inline> title) {
    return Html.dashes(render(title), "—", "–").replace("...", "…");
  }

  @Override
  public String text(String text) {
    return text;
  }

  @Override
  protected String link(Link link) {
    if (link.children().isEmpty()) {
      return PrivateFiles.mayBeNamedBy(link, settings) ? "" : link.raw();
    }
    return render(link.children());
  }

  @Override
  protected String emphasis(Emphasis emphasis) {
    return render(emphasis.children());
  }

  @Override
  protected String radioTarget(RadioTarget target) {
    return render(target.children());
  }

  @Override
  protected String literal(Literal literal) {
    return literal.value();
  }

  @Override
  protected String source(InlineSrcBlock source) {
    return source.value();
  }

  @Override
  protected String entity(Entity entity) {
    return entity.text();
  }

  @Override
  protected String timestamp(Timestamp timestamp) {
    return Html.canonical(timestamp) + " ".repeat(timestamp.postBlank());
  }

  @Override
  protected String snippet(ExportSnippet snippet) {
    return "";
  }

  @Override
  protected @Nullable String target(Target target) {
    return null;
  }

  @Override
  protected String script(Script script) {
    return asWritten(script);
  }

  @Override
  protected String math(LatexFragment math) {
    return asWritten(math);
  }

  @Override
  protected String footnoteMark(FootnoteReference mark) {
    return asWritten(mark);
  }

  @Override
  protected String cookie(StatisticsCookie cookie) {
    return asWritten(cookie);
  }

  @Override
  protected String lineBreak(LineBreak lineBreak) {
    return asWritten(lineBreak);
  }

  @Override
  protected String citation(Citation citation) {
    return asWritten(citation);
  }

  @Override
  protected String unexpanded(Inline call) {
    return asWritten(call);
  }
}
