package dev.oxhugo.page.markdown.context;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.write.Dialect;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.Locales;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.LinkResolver;
import dev.oxhugo.site.typography.Labels;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the renderers of one page share, from links up to blocks. */
public abstract class PageContext {
  public final Post post;
  public final Content content;
  public final Settings settings;
  public final Assets assets;
  public final Problems problems;
  public final LinkResolver resolver;
  public final Dialect dialect;
  public final String language;
  public final Numbering numbering;
  public final FootnoteNumbers footnotes;

  // What blocks leave for the front matter.
  public final List<Body.LogEntry> log = new ArrayList<>();
  public @Nullable String description;
  public String extraFrontMatter = "";

  protected PageContext(Post post, Content content, Assets assets, Problems problems) {
    this.post = post;
    this.content = content;
    this.settings = content.settings();
    this.assets = assets;
    this.problems = problems;
    this.resolver = new LinkResolver(post, content);
    this.dialect = Dialects.of(post, content, assets);
    this.language = settings.get(ExportOptions.LANGUAGE);
    this.numbering = new Numbering(this);
    this.footnotes = new FootnoteNumbers(content);
  }

  /** {@code holder} is the element whose attributes and caption apply to the objects. */
  public abstract List<Piece> pieces(List<Inline> objects, Voice voice, @Nullable Element holder);

  public final List<Piece> pieces(List<Inline> objects, Voice voice) {
    return pieces(objects, voice, null);
  }

  /** What a numbered source block is called. */
  public String listingLabel() {
    String listing = label("Listing");
    return listing.equals("Listing") ? "Code Snippet" : listing;
  }

  /** Whether a node of this page needs an anchor that it would not have anyway. */
  public boolean isLinkedTo(Node node) {
    return resolver.isLinkedTo(node);
  }

  public boolean isMultilingual() {
    return post.path().site().config().isMultilingual(post.project().problems());
  }

  public String label(String english) {
    return Labels.translate(english, language);
  }

  /** Whether the post is in a language that has no spaces between words. */
  public boolean isChineseOrJapanese() {
    String locale = Locales.of(post, settings);
    return locale.startsWith("zh") || locale.startsWith("ja");
  }

  /** Warns if Hugo will take a part of some code for a shortcode. */
  public void warnIfRun(Node node, String code, String codeLanguage) {
    if (dialect.shortcodesInCode().runs(code, codeLanguage)) {
      warn(
          ProblemKind.LIVE_SHORTCODE,
          node,
          "Hugo will run the shortcode in this code rather than show it; set escape-shortcodes = true to have it shown");
    }
  }

  public void warn(ProblemKind kind, Node node, String message) {
    problems.warning(kind, locate(node), message);
  }

  /** Warns at the first place in a span that has some text. */
  public void warn(ProblemKind kind, Span span, String text, String message) {
    problems.warning(
        kind, span.source().locate(span.begin() + Math.max(0, span.text().indexOf(text))), message);
  }

  /** Where a node starts, past its affiliated keywords and indentation. */
  public static Location locate(Node node) {
    Source source = node.span().source();
    int begin =
        node instanceof Element element
            ? Math.max(node.span().begin(), element.affiliated().end())
            : node.span().begin();
    return source.locate(Strings.skipBlanks(source.text(), begin));
  }
}
