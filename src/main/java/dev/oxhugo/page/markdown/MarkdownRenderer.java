package dev.oxhugo.page.markdown;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.block.BacklinkRenderer;
import dev.oxhugo.page.markdown.block.BlockContext;
import dev.oxhugo.page.markdown.block.TocRenderer;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.MarkdownWriter;
import dev.oxhugo.page.markdown.write.PageNeeds;
import dev.oxhugo.page.markdown.write.Veil;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.Post;
import java.util.ArrayList;
import java.util.List;

/** Renders one post as blocks, and has them written as Markdown. */
public final class MarkdownRenderer {
  private final BlockContext page;
  private final List<Block> blocks = new ArrayList<>();

  public MarkdownRenderer(Post post, Content content, Assets assets, Problems problems) {
    this.page = new BlockContext(post, content, assets, problems);
  }

  /** All that follows the front matter, with a section for the backlinks if there are any. */
  public Body body(List<Post> backlinks) {
    int depth =
        page.settings
            .get(ExportOptions.WITH_TOC)
            .resolve(page.settings.get(ExportOptions.HEADLINE_LEVELS));
    if (depth > 0) {
      blocks.addAll(new TocRenderer(page).table(depth, null, false));
    }
    blocks.addAll(page.blocks.contents(page.content.body(), null));
    if (!backlinks.isEmpty()) {
      blocks.addAll(new BacklinkRenderer(page).section(backlinks));
    }
    List<Block> footnotes = page.blocks.footnotes();
    blocks.addAll(footnotes);
    PageNeeds needs = new PageNeeds();
    String text = MarkdownWriter.write(blocks, page.dialect, needs, null);
    // Where nothing is tidied, ox-hugo's line for the footnotes stays even if there are none.
    boolean blankLine = !page.dialect.tidy() && footnotes.isEmpty() && !text.isEmpty();
    return new Body(
        blankLine ? text + "\n" : text, needs, page.description, page.extraFrontMatter, page.log);
  }

  /** The text of {@link #body} again, for a reader that must not see all of it. */
  public String veiled(Veil veil) {
    return MarkdownWriter.write(blocks, page.dialect, new PageNeeds(), veil);
  }

  /** Objects as a value for the front matter: markup becomes Markdown, and text stays as it is. */
  public String value(List<Inline> objects) {
    StringBuilder out = new StringBuilder();
    for (Inline object : objects) {
      out.append(
          object instanceof Text text
              ? text.value()
              : MarkdownWriter.writeInline(page.pieces(List.of(object), Voice.BODY), page.dialect));
    }
    return out.toString();
  }
}
