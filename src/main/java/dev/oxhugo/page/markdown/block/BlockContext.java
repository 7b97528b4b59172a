package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.Content;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.inline.InlineRenderer;
import dev.oxhugo.page.markdown.inline.LabelRenderer;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.typography.InlineWalker;
import org.jspecify.annotations.Nullable;

/** A page's context, with the renderers that blocks call for what they hold. */
public final class BlockContext extends PageContext {
  public final BlockRenderer blocks = new BlockRenderer(this);
  private final InlineWalker inline = new InlineRenderer(this);

  private @Nullable SpecialBlockRenderer specials;

  public BlockContext(Post post, Content content, Assets assets, Problems problems) {
    super(post, content, assets, problems);
  }

  SpecialBlockRenderer specials() {
    if (specials == null) {
      specials = new SpecialBlockRenderer(this);
    }
    return specials;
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
