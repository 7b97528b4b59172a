package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.CenterBlock;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.GridTable;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.VerseBlock;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.inline.InlineRenderer;
import dev.oxhugo.page.markdown.inline.MathRenderer;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands each element to its renderer, and says how near its neighbours should be. */
public final class BlockRenderer {
  /** Each may list every heading of the page. */
  private static final int MOST_WHOLE_CONTENTS = 100;

  private final BlockContext page;
  private final ParagraphRenderer paragraphs;
  private final OutlineRenderer outline;
  private int contentsTables;

  BlockRenderer(BlockContext page) {
    this.page = page;
    this.paragraphs = new ParagraphRenderer(page);
    this.outline = new OutlineRenderer(page);
  }

  /**
   * The blocks of some elements. On ox-hugo's pages, an element that shows nothing may still leave
   * a blank line, and so do elements that together leave only such lines.
   */
  public List<Block> contents(List<? extends Element> elements, @Nullable Element parent) {
    Blocks out = new Blocks();
    ElementPlace above = null;
    for (int i = 0; i < elements.size(); i++) {
      ElementPlace place = new ElementPlace(parent, elements, i);
      List<Block> blocks = anchored(place);
      if (blocks == null) {
        continue;
      }
      if (!Blocks.show(blocks)) {
        out.add(blocks).moreLines(1);
        continue;
      }
      Block.Spacing spacing = above == null ? null : Nearness.between(page, above, place);
      if (spacing != null) {
        out.add(spacing);
      }
      out.add(blocks);
      above = place;
    }
    return above == null && !out.list().isEmpty()
        ? List.of(Block.Spacing.ONE_MORE_LINE)
        : out.ended();
  }

  List<Block> contents(Container container) {
    return contents(container.children(), container);
  }

  /** The texts of all footnotes, those that are marked only in another footnote too. */
  public List<Block> footnotes() {
    Blocks out = new Blocks();
    List<Node> definitions = page.footnotes.definitions();
    for (int number = 1; number <= definitions.size(); number++) {
      Node definition = definitions.get(number - 1);
      List<Block> text =
          definition instanceof FootnoteReference inline
              ? List.of(new Block.Run(page.pieces(inline.children(), Voice.BODY)))
              : contents((Container) definition);
      out.add(new Block.Footnote(number, page.dialect.goldmark() ? text : onOneLine(text)))
          .nextLine();
    }
    return out.ended();
  }

  /** Blackfriday reads no more than that of a footnote. */
  private static List<Block> onOneLine(List<Block> blocks) {
    Blocks out = new Blocks();
    for (Block block : blocks) {
      if (block instanceof Block.Run run) {
        out.add(new Block.Run(WhiteSpace.onOneLine(run.pieces()))).add(Block.Spacing.AFTER_SPACE);
      } else {
        out = new Blocks().add(out.ended()).add(block);
      }
    }
    return out.ended();
  }

  /** The innermost heading that is being rendered. */
  @Nullable Headline currentHeadline() {
    return outline.current();
  }

  /** With an anchor above it, if something leads to an element that has written none. */
  private @Nullable List<Block> anchored(ElementPlace place) {
    Element element = place.element();
    String template = page.templateOf(element);
    List<Block> blocks =
        template == null ? render(place) : BlockTemplates.render(page, element, template);
    Affiliated keywords = element.affiliated();
    boolean named = keywords.name() != null;
    // A name above org-download's #+DOWNLOADED: line belongs to that line, not to the picture.
    if (keywords.end() < 0
        || (blocks == null && !(named && element instanceof Keyword))
        || (named && template == null && writesOwnAnchor(place))) {
      return blocks;
    }
    Pieces anchors = new Pieces();
    boolean listed =
        keywords.hasCaption()
            && (element instanceof Table || element instanceof SrcBlock)
            && page.captionLists().lists(element);
    if (listed) {
      anchors.anchor("a", page.captionLists().anchorOf(element));
    }
    boolean linkable = named ? !listed : Strings.nonBlank(keywords.results()) != null;
    if (linkable && page.isLinkedTo(element)) {
      anchors.anchor("a", Anchors.ofNamed(element));
    }
    if (anchors.list().isEmpty()) {
      return blocks;
    }
    return new Blocks().add(anchors).add(blocks == null ? List.of() : blocks).ended();
  }

  private boolean writesOwnAnchor(ElementPlace place) {
    Element element = place.element();
    return element instanceof CodeBlock
        || element instanceof Table
        || (element instanceof Paragraph && !place.isItemText())
        || (element instanceof SpecialBlock block && page.specials().hasId(block));
  }

  /** Null for an element that leaves no trace, not even a blank line. */
  private @Nullable List<Block> render(ElementPlace place) {
    Element element = place.element();
    return switch (element.kind()) {
      case PARAGRAPH -> paragraphs.paragraph((Paragraph) element, place);
      case HEADLINE -> outline.headline((Headline) element);
      case SECTION, DYNAMIC_BLOCK -> unwrapped((Container) element);
      case DRAWER -> drawer((Drawer) element);
      case PLAIN_LIST -> new ListRenderer(page).list((PlainList) element, place);
      case SRC_BLOCK, EXAMPLE_BLOCK -> new CodeRenderer(page).block((CodeBlock) element);
      case FIXED_WIDTH -> new CodeRenderer(page).fixedWidth((FixedWidth) element);
      case TABLE -> new TableRenderer(page).table((Table) element);
      case GRID_TABLE -> List.of(GridTables.toHtml(((GridTable) element).value()));
      case QUOTE_BLOCK -> new QuoteRenderer(page).quote((QuoteBlock) element, place);
      case VERSE_BLOCK -> new QuoteRenderer(page).verse((VerseBlock) element);
      case CENTER_BLOCK -> new QuoteRenderer(page).center((CenterBlock) element);
      case SPECIAL_BLOCK -> page.specials().block((SpecialBlock) element);
      case EXPORT_BLOCK -> exportBlock((ExportBlock) element);
      case KEYWORD -> keyword((Keyword) element);
      case LATEX_ENVIRONMENT ->
          List.of(new Block.Run(MathRenderer.environment((LatexEnvironment) element, page)));
      case HORIZONTAL_RULE -> List.of(Block.Mark.RULE);
      case PROPERTY_DRAWER -> new CodeRenderer(page).properties((PropertyDrawer) element);
      case PLANNING, CLOCK, INLINETASK -> new HtmlBlocks(page, Voice.HTML).element(place);
      // Footnotes are gathered at the end of the page; the others show nothing.
      case FOOTNOTE_DEFINITION, BABEL_CALL, COMMENT, COMMENT_BLOCK, DIARY_SEXP -> null;
      default ->
          throw new IllegalArgumentException(element.kind() + " is rendered by what holds it");
    };
  }

  private @Nullable List<Block> unwrapped(Container container) {
    return container.children().isEmpty() ? null : contents(container);
  }

  private @Nullable List<Block> drawer(Drawer drawer) {
    if (drawer.name().equals(LogbookReader.drawerName(page))) {
      new LogbookReader(page).read(drawer);
      return List.of();
    }
    return unwrapped(drawer);
  }

  private static @Nullable List<Block> exportBlock(ExportBlock block) {
    if (!InlineRenderer.isOurs(block.backend())) {
      return null;
    }
    String text = Indentation.remove(block.value());
    return block.backend().equals("html") && !Strings.isBlank(text)
        ? List.of(new Block.RawHtml(text))
        : raw(text);
  }

  private static List<Block> raw(String text) {
    if (Strings.isBlank(text)) {
      return text.isEmpty() ? List.of() : List.of(Block.Spacing.ONE_MORE_LINE);
    }
    return List.of(new Pieces().add(new Piece.Raw(text)).run());
  }

  private @Nullable List<Block> keyword(Keyword keyword) {
    return switch (keyword.key()) {
      case "HUGO" ->
          keyword.value().equalsIgnoreCase("more")
              ? List.of(Block.Mark.DIVIDER)
              : raw(keyword.value());
      case "HTML", "MARKDOWN", "MD" -> raw(keyword.value());
      case "TOC" -> contentsTable(keyword);
      default -> null;
    };
  }

  private @Nullable List<Block> contentsTable(Keyword keyword) {
    boolean local = outline.current() != null && Strings.lower(keyword.value()).contains("local");
    if (!local && ++contentsTables > MOST_WHOLE_CONTENTS) {
      throw new ProblemException(
          ProblemKind.LIMIT,
          PageContext.locate(keyword),
          "this post has more than "
              + MOST_WHOLE_CONTENTS
              + " tables of its whole contents; remove some, or make them `local`");
    }
    List<Block> table = new TocRenderer(page).keyword(keyword);
    return table.isEmpty() ? null : table;
  }
}
