package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.site.Publication;
import org.jspecify.annotations.Nullable;

/** Renders a title for use inside a link, where there can be no further links, marks or targets. */
public final class LabelRenderer extends InlineRenderer {
  public LabelRenderer(PageContext page) {
    super(page);
  }

  @Override
  protected @Nullable String footnoteMark(FootnoteReference mark) {
    return null;
  }

  @Override
  protected @Nullable String target(Target target) {
    return null;
  }

  @Override
  protected String radioTarget(RadioTarget target, @Nullable Element holder) {
    return render(target.children(), null);
  }

  @Override
  protected String link(Link link, @Nullable Element holder) {
    if (!link.children().isEmpty()) {
      return wrap("", link, null, "");
    }
    return Publication.mayNamePrivateNote(link, page.settings) ? "" : text(link.raw());
  }
}
