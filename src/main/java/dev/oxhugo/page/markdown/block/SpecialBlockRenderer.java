package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.page.markdown.write.Veil;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.type.BlockProperties;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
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
  @Nullable List<Block> block(SpecialBlock block) {
    if (block.children().isEmpty()) {
      return null;
    }
    return switch (form(block)) {
      case DESCRIPTION -> {
        // A theme may have the description rendered, shortcodes and all.
        page.description = page.written(contents(block), Veil.INERT_SHORTCODES);
        yield null;
      }
      case PICTURE -> picture(block);
      case DETAILS -> details(block);
      case SUMMARY -> summary(block);
      case SHORTCODE -> shortcode(block);
      case ALERT -> List.of(new Block.Quote(Strings.upper(block.type()), contents(block)));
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
        if (INLINE_ELEMENTS.contains(type)) {
          yield Form.INLINE_ELEMENT;
        }
        yield BLOCK_ELEMENTS.contains(type) ? Form.BLOCK_ELEMENT : Form.CLASS;
      }
    };
  }

  private BlockProperties properties(SpecialBlock block) {
    return page.settings
        .get(MarkdownSettings.SPECIAL_BLOCK_TYPE_PROPERTIES)
        .getOrDefault(block.type(), BlockProperties.NONE);
  }

  /** Without the spacing around them. */
  List<Block> contents(SpecialBlock block) {
    return properties(block).raw()
        ? List.of(new Pieces().add(new Piece.Raw(asTyped(block))).run())
        : Blocks.trimmed(page.blocks.contents(block));
  }

  /** Element by element, since comments and the like have been taken out from between them. */
  private static String asTyped(SpecialBlock block) {
    List<String> texts = new ArrayList<>();
    for (Element child : block.children()) {
      String text = child.span().text();
      texts.add(text.substring(0, Strings.trimmedEnd(text)));
    }
    return Strings.trim(Indentation.remove(String.join("\n\n", texts)));
  }

  private List<Block> inline(SpecialBlock block, String tag, List<Attribute> attributes) {
    return adjoining(tag, attributes, contents(block)).list();
  }

  private static Blocks adjoining(String tag, List<Attribute> attributes, List<Block> contents) {
    return new Blocks()
        .add(new Pieces().open(tag, attributes))
        .adjoining()
        .add(contents)
        .adjoining()
        .add(new Pieces().close(tag));
  }

  private List<Block> element(SpecialBlock block, String tag, List<Attribute> attributes) {
    List<Block> contents = contents(block);
    return Frames.element(
        page,
        tag,
        attributes,
        contents.isEmpty() ? List.of(Block.Spacing.ONE_MORE_LINE) : contents);
  }

  private List<Block> shortcode(SpecialBlock block) {
    boolean markdown =
        page.settings.get(MarkdownSettings.PAIRED_SHORTCODES).contains("%" + block.type());
    List<Piece.Argument> arguments = Attributes.of(block, "shortcode").arguments();
    String typed = Strings.trim(block.affiliated().attributesFor("shortcode"));
    if (!typed.isEmpty() && Attributes.of(block, "shortcode").size() == 0) {
      arguments.add(new Piece.Argument.AsTyped(typed));
    }
    return new Blocks()
        .add(new Pieces().add(new Piece.Shortcode(block.type(), markdown, arguments)))
        .nextLine()
        .add(new Block.Enclosed(contents(block)))
        .nextLine()
        .add(new Pieces().add(new Piece.Shortcode("/" + block.type(), markdown, List.of())))
        .list();
  }

  /** For TikZJax. */
  private static List<Block> picture(SpecialBlock block) {
    String script =
        "<script type=\"text/tikz\">\n  \\begin{tikzpicture}\n"
            + asTyped(block)
            + "\n\\end{tikzpicture}\n</script>";
    String caption = Attributes.html(block).get("caption");
    return List.of(
        new Block.RawHtml(
            caption == null
                ? script
                : "<figure>\n" + script + "\n<figcaption>" + caption + "</figcaption>\n</figure>"));
  }

  /** What follows the summary goes in a {@code div} of its own, for style sheets to select. */
  private List<Block> details(SpecialBlock block) {
    List<Element> children = block.children();
    int split = children.size();
    while (split > 0 && !isSummary(children.get(split - 1))) {
      split--;
    }
    return new Blocks()
        .add(new Pieces().open("details", attributes(block)))
        .nextLine()
        .add(Blocks.trimmed(page.blocks.contents(children.subList(0, split), block)))
        .nextLine()
        .add(new Pieces().open("div", "details"))
        .add(Blocks.trimmed(page.blocks.contents(children.subList(split, children.size()), block)))
        .nextLine()
        .add(new Pieces().close("div").markup("\n").close("details"))
        .list();
  }

  private static boolean isSummary(Element element) {
    return element instanceof SpecialBlock block
        ? block.type().equals("summary")
        : (element instanceof Keyword
                || element instanceof ExportBlock
                || element instanceof Paragraph)
            && element.span().text().contains("</summary>");
  }

  private List<Block> summary(SpecialBlock block) {
    List<Block> contents = new HtmlBlocks(page, Voice.CAPTION).contents(block);
    return adjoining("summary", attributes(block), contents).add(Block.Mark.SHORT_FENCES).list();
  }

  private static List<Attribute> attributes(SpecialBlock block) {
    return withId(block, Attributes.html(block));
  }

  private static List<Attribute> attributesWithClass(SpecialBlock block) {
    Attributes given = Attributes.html(block);
    String classes = given.text("class");
    return withId(
        block, given.with("class", (classes == null ? "" : classes + " ") + block.type()));
  }

  private static List<Attribute> withId(SpecialBlock block, Attributes attributes) {
    String name = block.affiliated().name();
    return (name == null || attributes.has("id") ? attributes : attributes.with("id", name))
        .list(Attribute.Form.FLAG);
  }
}
