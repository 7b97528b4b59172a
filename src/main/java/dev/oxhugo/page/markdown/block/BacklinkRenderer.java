package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.page.markdown.context.TextEscaper;
import dev.oxhugo.page.markdown.link.InternalLinkRenderer;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.Languages;
import java.util.List;

/** Renders the list of the pages that link to this one. */
public final class BacklinkRenderer {
  private final BlockContext page;

  public BacklinkRenderer(BlockContext page) {
    this.page = page;
  }

  public String section(List<Post> sources) {
    int level = Math.max(1, 1 + page.settings.get(MarkdownSettings.LEVEL_OFFSET));
    StringBuilder out =
        new StringBuilder("\n")
            .append("#".repeat(level))
            .append(' ')
            .append(page.label("Backlinks"));
    out.append(page.settings.get(MarkdownSettings.HEADLINE_ANCHOR) ? " {#backlinks}\n\n" : "\n\n");
    for (Post source : sources) {
      List<Inline> title = source.expand().title();
      String label =
          title == null ? page.escaper.markdown(source.name()) : page.labels().render(title, null);
      out.append("-   [")
          .append(TextEscaper.inBrackets(label))
          .append("](")
          .append(
              LinkRenderer.destination(
                  InternalLinkRenderer.address(
                      page, source.path().fullRef(), Languages.between(page.post, source))))
          .append(")\n");
    }
    return out.toString();
  }
}
