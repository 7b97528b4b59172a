package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Switches;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.CodeListing;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.text.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders source blocks, examples, fixed-width text and property drawers. */
final class CodeRenderer {
  private static final String PLAIN = "text";

  private final BlockContext page;

  CodeRenderer(BlockContext page) {
    this.page = page;
  }

  @Nullable List<Block> block(CodeBlock block) {
    String language = block instanceof SrcBlock source ? word(source.language(), "+#._/-") : "";
    language = language.isEmpty() ? PLAIN : language;
    HeaderArguments arguments =
        HeaderArguments.parse(
            block instanceof SrcBlock source ? source.parameters() : block.switches().raw());
    CodeListing listing = CodeListing.of(block, page.settings);
    String text = block.switches().retainLabels() ? listing.withLabels() : listing.code();
    if (!arguments.getOrDefault("front_matter_extra", "nil").equals("nil")
        && (language.equals("toml") || language.equals("yaml"))) {
      if (language.equalsIgnoreCase(page.settings.get(FrontMatterSettings.FORMAT).name())) {
        // ox-hugo halves doubled backslashes here, and aborts on any other.
        page.extraFrontMatter =
            text.replace("\\\\", "").indexOf('\\') < 0 ? text.replace("\\\\", "\\") : text;
      }
      return null;
    }
    page.warnIfRun(block, text, language);
    List<Block.Listing.Option> options = options(block, listing, arguments);
    boolean goldmark = page.dialect.goldmark();
    boolean fenced =
        (page.settings.get(MarkdownSettings.CODE_FENCE) || isQuoted(block))
            && (goldmark || options.isEmpty());
    // Only a fence that Goldmark reads can carry attributes.
    boolean carries = fenced && goldmark;
    Blocks out = new Blocks().add(carries ? Frames.style(block) : List.of());
    if (block.affiliated().name() != null) {
      out.add(new Pieces().anchor("a", Anchors.ofNamed(block))).nextLine();
    }
    out.add(
        new Block.Listing(
            text,
            page.settings
                .get(MarkdownSettings.SYNTAX_HIGHLIGHTING_LANGS)
                .getOrDefault(language, language),
            language,
            fenced,
            carries ? Attributes.html(block).list(Attribute.Form.TEXT) : List.of(),
            options));
    List<Block> caption = Frames.caption(page, block, "src-block", page.listingLabel());
    (fenced ? out.nextLine() : out).add(caption);
    if (!caption.isEmpty()) {
      out.nextLine();
    }
    return carries ? out.ended() : Frames.withAttributes(page, block, out.list());
  }

  List<Block> fixedWidth(FixedWidth text) {
    String code =
        CodeListing.of(text.value().endsWith("\n") ? text.value() : text.value() + "\n", null)
            .code();
    page.warnIfRun(text, code, PLAIN);
    Block listing = new Block.Listing(code, PLAIN, PLAIN, true, List.of(), List.of());
    return Frames.withAttributes(page, text, List.of(listing, Block.Spacing.NEXT_LINE));
  }

  @Nullable List<Block> properties(PropertyDrawer drawer) {
    List<String> lines = new ArrayList<>();
    for (NodeProperty property : drawer.children()) {
      lines.add(property.key() + ": " + property.value());
    }
    Piece code = new Piece.Code(String.join("\n\n", lines), "", Piece.Code.Form.BARE);
    return lines.isEmpty()
        ? null
        : List.of(new Block.Indented("    ", "    ", List.of(new Pieces().add(code).run())));
  }

  /** There the highlight shortcode would take each line's {@code >} for code. */
  private boolean isQuoted(Node node) {
    Node parent = page.resolver.index().parentOf(node);
    return parent != null
        && (parent instanceof QuoteBlock
            || (parent instanceof SpecialBlock block && page.specials().isAlert(block))
            || isQuoted(parent));
  }

  private List<Block.Listing.Option> options(
      CodeBlock block, CodeListing listing, HeaderArguments arguments) {
    List<Block.Listing.Option> options = new ArrayList<>();
    boolean numbered = block.switches().numbering() != Switches.Numbering.NONE;
    boolean labelled = !listing.labels().isEmpty();
    add(options, "linenos", arguments.getOrDefault("linenos", numbered || labelled ? "true" : ""));
    add(options, "linenostart", numbered ? Integer.toString(page.numbering.firstLine(block)) : "");
    add(
        options,
        "hl_lines",
        block instanceof SrcBlock ? arguments.getOrDefault("hl_lines", "") : "");
    add(options, "anchorlinenos", labelled ? "true" : "");
    add(options, "lineanchors", labelled ? listing.anchorPrefix() : "");
    add(options, "style", arguments.getOrDefault("syntax-style", ""));
    return options;
  }

  private static void add(List<Block.Listing.Option> options, String key, String value) {
    String safe = word(value, key.equals("hl_lines") ? ", -" : "_-");
    if (!safe.isEmpty()) {
      options.add(new Block.Listing.Option(key, safe));
    }
  }

  /** Without the signs on which Hugo would fail, such as the braces of {@code {r}}. */
  private static String word(String text, String signs) {
    StringBuilder out = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (Chars.isAlnum(c) || signs.indexOf(c) >= 0) {
        out.append(c);
      }
    }
    return out.toString();
  }
}
