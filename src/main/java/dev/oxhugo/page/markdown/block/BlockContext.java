package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.inline.InlineRenderer;
import dev.oxhugo.page.markdown.inline.LabelRenderer;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.typography.InlineWalker;
import org.jspecify.annotations.Nullable;

/** A page's context, with the renderers that blocks call for what they hold. */
public final class BlockContext extends PageContext {
  public final BlockRenderer blocks = new BlockRenderer(this);
  public final LineEnds lineEnds = new LineEnds();
  private final InlineWalker inline = new InlineRenderer(this);

  private @Nullable SpecialBlockRenderer specials;
  private @Nullable CaptionLists captionLists;

  public BlockContext(Post post, Content content, Assets assets, Problems problems) {
    super(post, content, assets, problems);
  }

  SpecialBlockRenderer specials() {
    if (specials == null) {
      specials = new SpecialBlockRenderer(this);
    }
    return specials;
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

  @Override
  public InlineWalker inline() {
    return inline;
  }

  @Override
  public InlineWalker labels() {
    return new LabelRenderer(this);
  }
}
