package dev.oxhugo.page.markdown.context;

import dev.oxhugo.expand.Content;
import dev.oxhugo.hugo.GoldmarkOptions;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.write.Dialect;
import dev.oxhugo.page.markdown.write.ShortcodesInCode;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.SiteLayouts;
import dev.oxhugo.site.link.SitePages;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import dev.oxhugo.util.Once;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out how the Markdown of one page will be read, from its settings and its site. */
final class Dialects {
  private static final HugoConfig.Passthrough USUAL_MATH =
      new HugoConfig.Passthrough(
          List.of(new HugoConfig.Delimiters("\\(", "\\)")),
          List.of(new HugoConfig.Delimiters("\\[", "\\]"), new HugoConfig.Delimiters("$$", "$$")));

  private Dialects() {}

  static Dialect of(Post post, Content content, Assets assets) {
    Settings settings = content.settings();
    HugoConfig config = post.path().site().config();
    Problems ofSite = post.project().problems();
    boolean goldmark = settings.get(MarkdownSettings.GOLDMARK);
    GoldmarkOptions site = goldmark ? config.goldmarkOptions(ofSite) : GoldmarkOptions.DEFAULT;
    Once<Set<String>> typedFootnotes = new Once<>();
    return new Dialect(
        goldmark,
        site,
        math(settings.get(MarkdownSettings.MATH), site.passthrough()),
        () -> config.hasTheme(ofSite) || SiteLayouts.of(post).hook("passthrough") != null,
        shortcodesInCode(settings),
        settings.get(MarkdownSettings.HTML_DOCTYPE).contains("xhtml") ? " />" : ">",
        settings.get(MarkdownSettings.DELETE_TRAILING_WS)
            && !settings.get(ExportOptions.PRESERVE_BREAKS),
        label -> typedFootnotes.get(() -> typedFootnotes(content)).contains(label),
        address ->
            config.isMultilingual(ofSite) && isInBundle(address, post, assets)
                ? SitePages.bundleFilesAddress(post) + address
                : address);
  }

  private static boolean isInBundle(String address, Post post, Assets assets) {
    if (post.path().inBundle() && !address.startsWith("/")) {
      String tail = "/" + Urls.decode(address);
      for (Asset asset : assets.needed()) {
        if (asset.to().toString().replace(File.separatorChar, '/').endsWith(tail)) {
          return true;
        }
      }
    }
    return false;
  }

  private static HugoConfig.Passthrough math(
      MarkdownSettings.MathStyle style, HugoConfig.Passthrough site) {
    return switch (style) {
      case ESCAPED -> HugoConfig.Passthrough.NONE;
      case AUTO -> site;
      case PASSTHROUGH ->
          new HugoConfig.Passthrough(
              site.inline().isEmpty() ? USUAL_MATH.inline() : site.inline(),
              site.block().isEmpty() ? USUAL_MATH.block() : site.block());
    };
  }

  private static ShortcodesInCode shortcodesInCode(Settings settings) {
    if (!settings.get(MarkdownSettings.ESCAPE_SHORTCODES)) {
      return ShortcodesInCode.RUN;
    }
    return settings.isSet(MarkdownSettings.ESCAPE_SHORTCODES)
        ? ShortcodesInCode.SHOWN
        : ShortcodesInCode.SHOWN_AS_BY_OX_HUGO;
  }

  /** The labels that prose has both in a mark, {@code [^1]}, and before a text, {@code [^1]:}. */
  private static Set<String> typedFootnotes(Content content) {
    Set<String> marked = new HashSet<>();
    Set<String> defined = new HashSet<>();
    for (Element element : Nodes.collect(content.body(), Element.class)) {
      String text =
          element instanceof Paragraph || element instanceof Table ? element.span().text() : "";
      for (String line : Strings.split(text, '\n')) {
        for (int open = line.indexOf("[^"); open >= 0; ) {
          int close = line.indexOf(']', open);
          if (close < 0) {
            break;
          }
          boolean defines = open == Strings.skipBlanks(line, 0) && line.startsWith("]:", close);
          (defines ? defined : marked).add(line.substring(open + 2, close));
          open = line.indexOf("[^", close);
        }
      }
    }
    marked.retainAll(defined);
    return marked;
  }
}
