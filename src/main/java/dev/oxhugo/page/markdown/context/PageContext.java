package dev.oxhugo.page.markdown.context;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Locales;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.LinkResolver;
import dev.oxhugo.site.typography.InlineWalker;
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
  public final boolean goldmark;
  public final String language;

  /** What ends an HTML tag that has no closing tag. */
  public final String voidEnd;

  public final TextEscaper escaper;

  public final Numbering numbering;
  public final FootnoteNumbers footnotes;

  /** Whether text goes into a shortcode's argument just now. */
  public boolean inArgument;

  /** Whether that argument stands between backticks. */
  public boolean inRawArgument;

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
    this.goldmark = settings.get(MarkdownSettings.GOLDMARK);
    this.language = settings.get(ExportOptions.LANGUAGE);
    this.voidEnd = settings.get(MarkdownSettings.HTML_DOCTYPE).contains("xhtml") ? " />" : ">";
    this.escaper = new TextEscaper(settings, voidEnd);

    this.numbering = new Numbering(this);
    this.footnotes = new FootnoteNumbers(content);
  }

  /** Writes objects as Markdown. */
  public abstract InlineWalker inline();

  /** Writes a title for use inside a link. */
  public abstract InlineWalker labels();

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

  /** Blackfriday reads Markdown inside an HTML element only after an empty one of the same name. */
  public String markdownInside(String tag) {
    return goldmark ? "" : "\n  <" + tag + "></" + tag + ">";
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
