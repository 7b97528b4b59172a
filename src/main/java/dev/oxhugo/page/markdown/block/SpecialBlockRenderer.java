package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.type.BlockProperties;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Renders special blocks: as HTML elements, paired shortcodes, alerts, or the page's description.
 */
final class SpecialBlockRenderer {
  private static final Set<String> ALERTS =
      Set.of("note", "tip", "important", "warning", "caution");
  private static final Set<String> INLINE_ELEMENTS =
      Set.of(
          "abbr",
          "audio",
          "bdi",
          "bdo",
          "button",
          "canvas",
          "cite",
          "data",
          "datalist",
          "del",
          "dfn",
          "embed",
          "iframe",
          "input",
          "ins",
          "kbd",
          "label",
          "map",
          "mark",
          "meter",
          "noscript",
          "object",
          "output",
          "picture",
          "progress",
          "q",
          "ruby",
          "s",
          "samp",
          "script",
          "select",
          "slot",
          "small",
          "span",
          "svg",
          "template",
          "textarea",
          "time",
          "u",
          "var",
          "video");
  private static final Set<String> BLOCK_ELEMENTS =
      Set.of(
          "article",
          "aside",
          "details",
          "figcaption",
          "figure",
          "footer",
          "header",
          "menu",
          "nav",
          "section",
          "summary");

  private final BlockContext page;

  SpecialBlockRenderer(BlockContext page) {
    this.page = page;
  }

  @Nullable String block(SpecialBlock block, ElementPlace place) {
    if (block.children().isEmpty()) {
      return null;
    }
    String type = block.type();
    BlockProperties properties =
        page.settings
            .get(MarkdownSettings.SPECIAL_BLOCK_TYPE_PROPERTIES)
            .getOrDefault(type, BlockProperties.NONE);
    List<String> headers = block.affiliated().headers();
    HeaderArguments header =
        HeaderArguments.parse(headers.isEmpty() ? "" : headers.get(headers.size() - 1));
    String before = isOn(header, "trim-pre", properties.trimPre()) ? Joints.BEFORE : "";
    String after =
        place.after(1) != null
                && isOn(header, "trim-post", properties.trimPre() || properties.trimPost())
            ? Joints.AFTER
            : "";
    page.hasJoints |= !before.isEmpty() || !after.isEmpty();
    String shortcode = shortcode(type);
    if (type.equals("summary") && shortcode == null) {
      page.blocks.code.resetFences();
      return "<summary"
          + attributes(block)
          + ">"
          + new HtmlBlocks(page, new HtmlRenderer(page)).summary(block)
          + "</summary>";
    }
    String contents = Strings.trim(properties.raw() ? raw(block) : page.blocks.contents(block));
    if (type.equals("tikzjax")) {
      return tikz(block, contents);
    }
    if (type.equals("description")) {
      page.description = Shortcodes.shown(contents, false);
      return null;
    }
    if (shortcode != null) {
      return before + paired(block, shortcode.startsWith("%"), contents) + after;
    }
    if (page.settings.get(MarkdownSettings.ALERTS) && ALERTS.contains(Strings.lower(type))) {
      String title =
          block.parameters().isEmpty() ? "" : " " + page.escaper.markdown(block.parameters());
      return QuoteRenderer.quoted("[!" + Strings.upper(type) + "]" + title + "\n" + contents);
    }
    return type.equals("details")
        ? details(block, contents)
        : before + element(block, contents, !before.isEmpty() || !after.isEmpty()) + after;
  }

  private static boolean isOn(HeaderArguments header, String key, boolean fallback) {
    return !header.getOrDefault(key, fallback ? "t" : "nil").equals("nil");
  }

  /** The entry of {@code paired-shortcodes} for a block type, with any {@code %} before it. */
  private @Nullable String shortcode(String type) {
    for (String name : page.settings.get(MarkdownSettings.PAIRED_SHORTCODES)) {
      if (name.equalsIgnoreCase(type) || name.equalsIgnoreCase("%" + type)) {
        return name;
      }
    }
    return null;
  }

  /** The Org text itself, with each element at the margin. */
  private static String raw(SpecialBlock block) {
    BlockStack out = new BlockStack();
    for (Element child : block.children()) {
      out.add(Indentation.remove(child.span().text()), 1);
    }
    return out.text();
  }

  private static String tikz(SpecialBlock block, String contents) {
    String script =
        "<script type=\"text/tikz\">\n  \\begin{tikzpicture}\n"
            + contents
            + "\n\\end{tikzpicture}\n</script>";
    String caption = Attributes.html(block).get("caption");
    return caption == null
        ? script
        : "<figure>\n" + script + "\n<figcaption>" + caption + "</figcaption>\n</figure>";
  }

  private static String paired(SpecialBlock block, boolean markdown, String contents) {
    Attributes named = Attributes.of(block, "shortcode");
    String arguments =
        named.size() > 0 ? named.toShortcode(true) : block.affiliated().attributesFor("shortcode");
    String open = markdown ? "{{% " : "{{< ";
    String close = markdown ? " %}}" : " >}}";
    return open
        + block.type()
        + (arguments.isEmpty() ? "" : " " + arguments)
        + close
        + "\n"
        + contents
        + "\n"
        + open
        + "/"
        + block.type()
        + close;
  }

  private String details(SpecialBlock block, String contents) {
    String opening = "<div class=\"details\">";
    int summaryEnd = contents.contains("<summary>") ? contents.lastIndexOf("</summary>") : -1;
    int split = summaryEnd + "</summary>".length();
    String inside =
        summaryEnd < 0
            ? opening + "\n\n" + contents
            : contents.substring(0, split) + "\n" + opening + contents.substring(split);
    return "<details" + attributes(block) + ">\n" + inside + "\n</div>\n</details>";
  }

  private String element(SpecialBlock block, String contents, boolean runsIn) {
    String type = block.type();
    boolean inline = INLINE_ELEMENTS.contains(type) || (runsIn && !BLOCK_ELEMENTS.contains(type));
    String tag = isElement(type) ? type : inline ? "span" : "div";
    return "<"
        + tag
        + attributes(block)
        + ">"
        + (inline ? contents : page.markdownInside(tag) + "\n\n" + contents + "\n\n")
        + "</"
        + tag
        + ">";
  }

  private static String attributes(SpecialBlock block) {
    Attributes attributes = Attributes.html(block);
    if (!isElement(block.type())) {
      String classes = attributes.get("class");
      attributes =
          attributes.with("class", classes == null ? block.type() : classes + " " + block.type());
    }
    if (block.affiliated().name() != null && !attributes.has("id")) {
      attributes = attributes.with("id", block.affiliated().name());
    }
    String html = attributes.toHtml(true);
    return html.isEmpty() ? "" : " " + html;
  }

  private static boolean isElement(String type) {
    return INLINE_ELEMENTS.contains(type) || BLOCK_ELEMENTS.contains(type);
  }
}
