package dev.oxhugo.page.markdown;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.block.BacklinkRenderer;
import dev.oxhugo.page.markdown.block.BlockContext;
import dev.oxhugo.page.markdown.block.FootnoteRenderer;
import dev.oxhugo.page.markdown.block.TocRenderer;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the Markdown of one post. */
public final class MarkdownRenderer {
  private final BlockContext page;

  public MarkdownRenderer(Post post, Content content, Assets assets, Problems problems) {
    this.page = new BlockContext(post, content, assets, problems);
  }

  /** All that follows the front matter, with a section for the backlinks if there are any. */
  public Body body(List<Post> backlinks) {
    List<String> parts = new ArrayList<>();
    add(parts, contentsTable());
    add(parts, page.blocks.contents(page.content.body(), null));
    add(parts, backlinks.isEmpty() ? null : new BacklinkRenderer(page).section(backlinks));
    parts.add(new FootnoteRenderer(page).section());
    String whole = String.join("\n", parts);
    String text = whole.substring(Strings.skipWhitespace(whole, 0));
    boolean tidy =
        page.settings.get(MarkdownSettings.DELETE_TRAILING_WS)
            && !page.settings.get(ExportOptions.PRESERVE_BREAKS);
    return new Body(
        tidy ? page.lineEnds.tidy(text) : text, page.description, page.extraFrontMatter, page.log);
  }

  /** Objects as a value for the front matter: markup becomes Markdown, and text stays as it is. */
  public String value(List<Inline> objects) {
    StringBuilder out = new StringBuilder();
    for (Inline object : objects) {
      out.append(
          object instanceof Text text ? text.value() : page.inline().render(List.of(object), null));
    }
    return out.toString();
  }

  private @Nullable String contentsTable() {
    int depth =
        page.settings
            .get(ExportOptions.WITH_TOC)
            .resolve(page.settings.get(ExportOptions.HEADLINE_LEVELS));
    return depth > 0 ? new TocRenderer(page).table(depth, null, false) : null;
  }

  private static void add(List<String> parts, @Nullable String part) {
    if (part != null && !part.isEmpty()) {
      parts.add(part);
    }
  }
}
