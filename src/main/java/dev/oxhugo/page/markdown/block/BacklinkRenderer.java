package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.link.InternalLinkRenderer;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import java.util.List;

/** Renders the list of the pages that link to this one. */
public final class BacklinkRenderer {
  private final BlockContext page;

  public BacklinkRenderer(BlockContext page) {
    this.page = page;
  }

  public List<Block> section(List<Post> sources) {
    int level = Math.max(1, 1 + page.settings.get(MarkdownSettings.LEVEL_OFFSET));
    String id = page.settings.get(MarkdownSettings.HEADLINE_ANCHOR) ? "backlinks" : null;
    Blocks items = new Blocks();
    for (Post source : sources) {
      List<Inline> title = source.expand().title();
      List<Piece> label =
          title == null
              ? new Pieces().prose(source.name()).list()
              : page.pieces(title, Voice.LABEL);
      Piece toSource = InternalLinkRenderer.toPage(page.resolver.toBacklink(source), label, page);
      Block link = new Pieces().add(toSource).run();
      items.add(new Block.Bullet("-   ", items.list().isEmpty(), List.of(link))).nextLine();
    }
    return new Blocks()
        .moreLines(1)
        .add(new Block.Title(level, new Pieces().markup(page.label("Backlinks")).list(), id))
        .add(items.list())
        .ended();
  }
}
