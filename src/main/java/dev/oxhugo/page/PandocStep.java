package dev.oxhugo.page;

import dev.oxhugo.cite.pandoc.Pandoc;
import dev.oxhugo.cite.pandoc.Shields;
import dev.oxhugo.page.frontmatter.FrontMatter;
import dev.oxhugo.page.frontmatter.FrontMatterBuilder;
import dev.oxhugo.page.markdown.MarkdownRenderer;
import dev.oxhugo.page.markdown.write.Veil;

/** A page after Pandoc has had its say on the citations. */
record PandocStep(FrontMatter frontMatter, String body) {
  /** {@code footer} is what follows the renderer's body in {@code body}. */
  static PandocStep run(
      Pandoc pandoc,
      FrontMatterBuilder builder,
      FrontMatter whole,
      String body,
      MarkdownRenderer markdown,
      String footer) {
    String cited =
        pandoc.format(
            body,
            shields -> markdown.veiled(new Shielding(shields)) + shields.verbatim(footer),
            builder::customTexts);
    // ox-hugo leaves Pandoc's fields in a YAML front matter if Pandoc had nothing to do.
    return new PandocStep(
        cited == null && builder.isYaml() ? whole : builder.without(Pandoc.FIELDS),
        cited == null ? body : "\n" + cited);
  }

  private record Shielding(Shields shields) implements Veil {
    @Override
    public String cover(Part part, String written) {
      return switch (part) {
        case TEXT, PLAIN_FENCE -> shields.text(written);
        case VERBATIM, SHORTCODE -> shields.verbatim(written);
        // Escaped math survives, unless a comment in it would swallow the lines that Pandoc joins.
        case TEX ->
            written.contains("%") && written.contains("\n")
                ? shields.whole(written)
                : shields.text(written);
        case RAW_TEX, ANCHOR -> shields.whole(written);
        case LISTING -> shields.block(written);
      };
    }

    @Override
    public boolean needsBlankLines() {
      return true;
    }
  }
}
