package dev.oxhugo.page.markdown;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.block.BacklinkRenderer;
import dev.oxhugo.page.markdown.block.BlockContext;
import dev.oxhugo.page.markdown.block.FootnoteRenderer;
import dev.oxhugo.page.markdown.block.Joints;
import dev.oxhugo.page.markdown.block.TocRenderer;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Objects;

/** Renders the body of one post. */
public final class MarkdownRenderer {
  private final BlockContext page;

  public MarkdownRenderer(Post post, Content content, Assets assets, Problems problems) {
    this.page = new BlockContext(post, content, assets, problems);
  }

  /** The post's own text, followed by a list of the given pages that link to it. */
  public Body body(List<Post> backlinks) {
    String text = page.blocks.contents(page.content.body(), null);
    int depth =
        page.settings
            .get(ExportOptions.WITH_TOC)
            .resolve(page.settings.get(ExportOptions.HEADLINE_LEVELS));
    String contents =
        depth > 0
            ? Objects.requireNonNullElse(new TocRenderer(page).table(depth, null, false), "") + "\n"
            : "";
    String linked = backlinks.isEmpty() ? "" : new BacklinkRenderer(page).section(backlinks);
    String whole =
        String.join(
            "",
            contents,
            page.hasJoints ? Joints.close(text) : text,
            linked,
            "\n",
            new FootnoteRenderer(page).section());
    whole = whole.substring(Strings.skipWhitespace(whole, 0));
    boolean tidy =
        page.settings.get(MarkdownSettings.DELETE_TRAILING_WS)
            && !page.settings.get(ExportOptions.PRESERVE_BREAKS);
    return new Body(
        tidy ? Whitespace.withoutTrailing(whole) : whole,
        page.description,
        page.extraFrontMatter,
        page.log);
  }

  /** A value for the front matter: its markup as Markdown, and its text untouched. */
  public String value(List<Inline> objects) {
    StringBuilder out = new StringBuilder();
    for (Inline object : objects) {
      out.append(
          object instanceof Text text ? text.value() : page.inline().render(List.of(object), null));
    }
    return out.toString();
  }
}
