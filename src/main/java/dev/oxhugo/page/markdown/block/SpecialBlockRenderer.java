package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.type.BlockProperties;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders the blocks that Org has no meaning for, such as {@code #+begin_aside}. */
final class SpecialBlockRenderer {
  /** What a block becomes. */
  private enum Form {
    DESCRIPTION,
    PICTURE,
    DETAILS,
    SUMMARY,
    /** A paired shortcode, or what a template makes. */
    SHORTCODE,
    ALERT,
    INLINE_ELEMENT,
    BLOCK_ELEMENT,
    /** A {@code div} with the block's type as its class, or a {@code span} if it is trimmed. */
    CLASS
  }

  // Facts needed for compatibility: the HTML elements that ox-hugo, given a block of each name,
  // wrote as such and not as a class.
  private static final List<String> INLINE_ELEMENTS =
      Strings.words(
          """
          abbr audio bdi bdo button canvas cite data datalist del dfn embed iframe input ins kbd
          label map mark meter noscript object output picture progress q ruby s samp script select
          slot small span svg template textarea time u var video
          """);
  private static final List<String> BLOCK_ELEMENTS =
      Strings.words("article aside figcaption figure footer header menu nav section");

  private static final List<String> ALERTS = Strings.words("note tip important warning caution");

  private final BlockContext page;

  SpecialBlockRenderer(BlockContext page) {
    this.page = page;
  }

  /** Null for a block that shows nothing. */
  @Nullable BlockText block(SpecialBlock block) {
    if (block.children().isEmpty()) {
      return null;
    }
    return switch (form(block)) {
      case DESCRIPTION -> {
        // A theme may have the description rendered, shortcodes and all.
        page.description = Shortcodes.shown(contents(block).text(), true);
        yield null;
      }
      case PICTURE -> BlockText.of(picture(block));
      case DETAILS -> details(block);
      case SUMMARY -> summary(block);
      case SHORTCODE -> shortcode(block);
      case ALERT ->
          contents(block)
              .between("[!" + Strings.upper(block.type()) + "]\n", "")
              .indented("> ", "> ");
      case INLINE_ELEMENT -> inline(block, block.type(), attributes(block));
      case BLOCK_ELEMENT -> element(block, block.type(), attributes(block));
      case CLASS ->
          isInline(block)
              ? inline(block, "span", attributesWithClass(block))
              : element(block, "div", attributesWithClass(block));
    };
  }

  boolean trimsBefore(SpecialBlock block) {
    return trims(block, "trim-pre", properties(block).trimPre());
  }

  boolean trimsAfter(SpecialBlock block) {
    return trims(block, "trim-post", properties(block).trimPost());
  }

  boolean isAlert(SpecialBlock block) {
    return form(block) == Form.ALERT;
  }

  /** Whether a block's name becomes its {@code id}. */
  boolean hasId(SpecialBlock block) {
    return switch (form(block)) {
      case DETAILS, SUMMARY, INLINE_ELEMENT, BLOCK_ELEMENT, CLASS -> true;
      case DESCRIPTION, PICTURE, SHORTCODE, ALERT -> false;
    };
  }

  /** Whether a block can stand within a paragraph. */
  boolean isInline(SpecialBlock block) {
    return switch (form(block)) {
      case INLINE_ELEMENT, SHORTCODE -> true;
      case CLASS -> trimsBefore(block) || trimsAfter(block);
      case DESCRIPTION, PICTURE, DETAILS, SUMMARY, ALERT, BLOCK_ELEMENT -> false;
    };
  }

  private boolean trims(SpecialBlock block, String key, boolean byType) {
    String value = HeaderArguments.parse(String.join(" ", block.affiliated().headers())).get(key);
    boolean wanted = value == null ? byType : !value.isEmpty() && !value.equals("nil");
    return wanted
        && switch (form(block)) {
          case SHORTCODE, INLINE_ELEMENT, BLOCK_ELEMENT, CLASS -> true;
          case DESCRIPTION, PICTURE, DETAILS, SUMMARY, ALERT -> false;
        };
  }

  private Form form(SpecialBlock block) {
    String type = block.type();
    return switch (type) {
      case "description" -> Form.DESCRIPTION;
      case "tikzjax" -> Form.PICTURE;
      default -> {
        List<String> paired = page.settings.get(MarkdownSettings.PAIRED_SHORTCODES);
        if (page.templateOf(block) != null
            || paired.contains(type)
            || paired.contains("%" + type)) {
          yield Form.SHORTCODE;
        }
        if (page.settings.get(MarkdownSettings.ALERTS) && ALERTS.contains(Strings.lower(type))) {
          yield Form.ALERT;
        }
        if (type.equals("details") || type.equals("summary")) {
          yield type.equals("details") ? Form.DETAILS : Form.SUMMARY;
        }
        yield INLINE_ELEMENTS.contains(type)
            ? Form.INLINE_ELEMENT
            : BLOCK_ELEMENTS.contains(type) ? Form.BLOCK_ELEMENT : Form.CLASS;
      }
    };
  }

  private BlockProperties properties(SpecialBlock block) {
    return page.settings
        .get(MarkdownSettings.SPECIAL_BLOCK_TYPE_PROPERTIES)
        .getOrDefault(block.type(), BlockProperties.NONE);
  }

  /** Without the white space around them. */
  BlockText contents(SpecialBlock block) {
    if (!properties(block).raw()) {
      return page.blocks.stack(block.children(), block).trimmed();
    }
    // Element by element, since comments and the like have been taken out from between them.
    BlockStack written = new BlockStack();
    for (Element child : block.children()) {
      written.add(child.span().text(), 1);
    }
    return BlockText.of(Strings.trim(Indentation.remove(written.finish().text())));
  }

  private BlockText inline(SpecialBlock block, String tag, Attributes attributes) {
    return contents(block).between(opening(tag, attributes), "</" + tag + ">");
  }

  private BlockText element(SpecialBlock block, String tag, Attributes attributes) {
    return contents(block)
        .between(
            opening(tag, attributes) + page.markdownInside(tag) + "\n\n", "\n\n</" + tag + ">");
  }

  private BlockText shortcode(SpecialBlock block) {
    List<String> paired = page.settings.get(MarkdownSettings.PAIRED_SHORTCODES);
    boolean markdown = paired.contains("%" + block.type());
    String open = markdown ? "{{% " : "{{< ";
    String close = markdown ? " %}}" : " >}}";
    Attributes named = Attributes.of(block, "shortcode");
    String arguments =
        named.size() > 0 ? named.toShortcode(true) : block.affiliated().attributesFor("shortcode");
    return contents(block)
        .between(
            open + Strings.trim(block.type() + " " + arguments) + close + "\n",
            "\n" + open + "/" + block.type() + close);
  }

  /** For TikZJax. */
  private String picture(SpecialBlock block) {
    String caption = Attributes.html(block).get("caption");
    String code = contents(block).text();
    // Within a figure, a blank line would end the HTML and hand the rest to Markdown.
    String script =
        "<script type=\"text/tikz\">\n  \\begin{tikzpicture}\n"
            + (caption == null
                ? code
                : String.join("\n", code.lines().filter(line -> !line.isBlank()).toList()))
            + "\n\\end{tikzpicture}\n</script>";
    return caption == null
        ? script
        : "<figure>\n" + script + "\n<figcaption>" + caption + "</figcaption>\n</figure>";
  }

  /** What follows the summary goes in a {@code div} of its own, for style sheets to select. */
  private BlockText details(SpecialBlock block) {
    List<Element> children = block.children();
    int split = children.size();
    while (split > 0 && !isSummary(children.get(split - 1))) {
      split--;
    }
    String head = page.blocks.contents(children.subList(0, split), block);
    BlockText rest = page.blocks.stack(children.subList(split, children.size()), block).trimmed();
    boolean onlySummary = split > 0 && rest.text().isEmpty();
    return rest.between(
        opening("details", attributes(block))
            + (head.isEmpty() || head.startsWith("<") ? "\n" : "\n\n")
            + head
            + (onlySummary ? "<div class=\"details\">" : "<div class=\"details\">\n\n"),
        "\n</div>\n</details>");
  }

  private static boolean isSummary(Element element) {
    return element instanceof SpecialBlock block
        ? block.type().equals("summary")
        : (element instanceof Keyword
                || element instanceof ExportBlock
                || element instanceof Paragraph)
            && element.span().text().contains("</summary>");
  }

  private BlockText summary(SpecialBlock block) {
    String html = new HtmlBlocks(page, new HtmlRenderer(page, true)).summary(block);
    page.blocks.code.resetFences();
    return BlockText.of(opening("summary", attributes(block)) + html + "</summary>");
  }

  private static Attributes attributes(SpecialBlock block) {
    return withId(block, Attributes.html(block));
  }

  private static Attributes attributesWithClass(SpecialBlock block) {
    Attributes given = Attributes.html(block);
    String classes = given.get("class");
    return withId(
        block, given.with("class", (classes == null ? "" : classes + " ") + block.type()));
  }

  private static Attributes withId(SpecialBlock block, Attributes attributes) {
    String name = block.affiliated().name();
    return name == null || attributes.has("id") ? attributes : attributes.with("id", name);
  }

  private static String opening(String tag, Attributes attributes) {
    return "<" + Strings.trim(tag + " " + attributes.toHtml(true)) + ">";
  }
}
