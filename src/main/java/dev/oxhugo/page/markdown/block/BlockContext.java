package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.inline.InlineRenderer;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.MarkdownWriter;
import dev.oxhugo.page.markdown.write.PageNeeds;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Veil;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page's context, with the renderers that blocks call for what they hold. */
public final class BlockContext extends PageContext {
  public final BlockRenderer blocks = new BlockRenderer(this);

  private final InlineRenderer inline = new InlineRenderer(this);
  private @Nullable CaptionLists captionLists;

  public BlockContext(Post post, Content content, Assets assets, Problems problems) {
    super(post, content, assets, problems);
  }

  SpecialBlockRenderer specials() {
    return new SpecialBlockRenderer(this);
  }

  CaptionLists captionLists() {
    if (captionLists == null) {
      captionLists = new CaptionLists(this);
    }
    return captionLists;
  }

  /** The template in {@code [blocks]} for an element, if it has one. */
  @Nullable String templateOf(Element element) {
    if (settings.get(MarkdownSettings.BLOCKS).isEmpty()) {
      return null;
    }
    boolean eligible =
        (element instanceof SrcBlock code && !code.parameters().contains(":front_matter_extra"))
            || element instanceof Drawer
            || (element instanceof SpecialBlock block && !block.type().equals("description"));
    return eligible ? BlockTemplates.find(this, element) : null;
  }

  /** Blocks as Markdown that goes elsewhere than the body. */
  String written(List<Block> parts, @Nullable Veil veil) {
    return Strings.trim(MarkdownWriter.write(parts, dialect, new PageNeeds(), veil));
  }

  @Override
  public List<Piece> pieces(List<Inline> objects, Voice voice, @Nullable Element holder) {
    return inline.render(objects, voice, holder);
  }
}
