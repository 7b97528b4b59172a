package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Switches;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.CodeListing;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders source blocks, examples and fixed-width text, in fences or in the highlight shortcode.
 */
public final class CodeRenderer {
  private static final char ZERO_WIDTH_SPACE = '\u200B';

  private static final int SHORTEST_FENCE = 3;
  private static final int LONGEST_IDLE_FENCE = 100;

  private final BlockContext page;

  /** As in ox-hugo, fences only grow within a page, and do so after each block in a quote. */
  private int fenceLength = SHORTEST_FENCE;

  CodeRenderer(BlockContext page) {
    this.page = page;
  }

  /** ox-hugo does so after a summary. */
  void resetFences() {
    fenceLength = SHORTEST_FENCE;
  }

  @Nullable String block(CodeBlock block, ElementPlace place) {
    String language =
        block instanceof SrcBlock source && !source.language().isEmpty()
            ? source.language()
            : "text";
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
    String code = Shortcodes.inCode(page, block, text, language);
    boolean fenced =
        (page.settings.get(MarkdownSettings.CODE_FENCE) || isQuoted(block))
            && (page.goldmark || options(block, listing, arguments, true).isEmpty());
    List<String> options = options(block, listing, arguments, fenced);
    String anchor =
        block.affiliated().name() == null
            ? ""
            : AttributeWrappers.anchor(page.numbering.anchorOf(block)) + "\n";
    String caption =
        block.affiliated().hasCaption()
            ? "\n" + HtmlRenderer.caption(page, block, "src-block", page.listingLabel())
            : "";
    if (!fenced) {
      String argument = options.isEmpty() ? "" : " " + Shortcodes.quote(String.join(", ", options));
      return AttributeWrappers.wrap(
          page,
          block,
          anchor
              + "{{< highlight "
              + language
              + argument
              + " >}}\n"
              + code
              + "{{< /highlight >}}\n"
              + caption);
    }
    String attributes = page.goldmark ? Attributes.html(block).toHtml(false) : "";
    if (!attributes.isEmpty()) {
      options.add(0, attributes);
    }
    String info =
        page.settings
                .get(MarkdownSettings.SYNTAX_HIGHLIGHTING_LANGS)
                .getOrDefault(language, language)
            + (options.isEmpty() ? "" : " { " + String.join(", ", options) + " }");
    fenceLength = Math.max(fenceLength, longestFence(code) + 1);
    String whole =
        anchor
            + fence(
                info, !page.goldmark && place.isIn(Kind.ITEM) ? withoutBullets(code) : code, place)
            + caption;
    return page.goldmark
        ? AttributeWrappers.style(block) + whole
        : AttributeWrappers.wrap(page, block, whole);
  }

  /** There the highlight shortcode would take each line's {@code >} for code. */
  private boolean isQuoted(Node node) {
    Node parent = page.resolver.index().parentOf(node);
    return parent != null
        && (parent instanceof QuoteBlock
            || (parent instanceof SpecialBlock block && page.specials().isAlert(block))
            || isQuoted(parent));
  }

  String fixedWidth(FixedWidth text, ElementPlace place) {
    String code =
        CodeListing.of(text.value().endsWith("\n") ? text.value() : text.value() + "\n", null)
            .code();
    fenceLength = Math.max(fenceLength, longestFence(code) + 1);
    return AttributeWrappers.wrap(
        page, text, fence("text", Shortcodes.inCode(page, text, code, "text"), place));
  }

  private List<String> options(
      CodeBlock block, CodeListing listing, HeaderArguments arguments, boolean fenced) {
    List<String> options = new ArrayList<>();
    boolean numbered = block.switches().numbering() != Switches.Numbering.NONE;
    String style =
        arguments.getOrDefault("linenos", numbered || !listing.labels().isEmpty() ? "true" : "");
    if (!style.isEmpty()) {
      options.add("linenos=" + style);
    }
    if (numbered) {
      options.add("linenostart=" + page.numbering.firstLine(block));
    }
    String lines = block instanceof SrcBlock ? arguments.getOrDefault("hl_lines", "") : "";
    if (!lines.isEmpty()) {
      options.add(
          "hl_lines="
              + (fenced ? "[\"" + lines.replace(",", "\",\"") + "\"]" : lines.replace(',', ' ')));
    }
    if (!listing.labels().isEmpty()) {
      options.add("anchorlinenos=true, lineanchors=" + listing.anchorPrefix());
    }
    String syntaxStyle = arguments.getOrDefault("syntax-style", "");
    if (!syntaxStyle.isEmpty()) {
      options.add("style=" + syntaxStyle);
    }
    return options;
  }

  private String fence(String info, String code, ElementPlace place) {
    String fence = "`".repeat(fenceLength);
    fenceLength += place.isIn(Kind.QUOTE_BLOCK) && fenceLength < LONGEST_IDLE_FENCE ? 1 : 0;
    page.lineEnds.noteFence(fence, info, code);
    return fence + info + "\n" + code + fence;
  }

  private static int longestFence(String code) {
    int longest = 0;
    for (int at = code.indexOf("```"); at >= 0; ) {
      int end = at;
      while (code.startsWith("`", end)) {
        end++;
      }
      int before = at;
      while (before > 0 && Chars.isBlank(code.charAt(before - 1))) {
        before--;
      }
      longest =
          before == 0 || code.charAt(before - 1) == '\n' ? Math.max(longest, end - at) : longest;
      at = code.indexOf("```", end);
    }
    return longest;
  }

  /**
   * Blackfriday takes a line of code that looks like an item for one, unless something precedes it.
   */
  private static String withoutBullets(String code) {
    StringBuilder out = new StringBuilder(code.length());
    for (int line = 0; line < code.length(); ) {
      int first = Strings.skipWhitespace(code, line);
      if (code.startsWith(" ", first + 1) && "-+*".indexOf(code.charAt(first)) >= 0) {
        out.append(ZERO_WIDTH_SPACE);
      }
      int next = Math.min(Strings.lineEnd(code, first) + 1, code.length());
      out.append(code, line, next);
      line = next;
    }
    return out.toString();
  }
}
