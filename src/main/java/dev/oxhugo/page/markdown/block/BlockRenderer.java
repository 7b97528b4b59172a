package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.CenterBlock;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.GridTable;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.VerseBlock;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.page.markdown.inline.InlineRenderer;
import dev.oxhugo.page.markdown.inline.MathRenderer;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands each element to its renderer, and owns the blank lines between elements. */
public final class BlockRenderer {
  /** Each may list every heading of the page. */
  private static final int MOST_WHOLE_CONTENTS = 100;

  private final BlockContext page;
  private final ParagraphRenderer paragraphs;
  final CodeRenderer code;
  private final HeadingRenderer headings;
  private int contentsTables;

  public BlockRenderer(BlockContext page) {
    this.page = page;
    this.paragraphs = new ParagraphRenderer(page);
    this.code = new CodeRenderer(page);
    this.headings = new HeadingRenderer(page);
  }

  /** The elements as text that ends in one line feed, or as "" if none shows. */
  public String contents(List<? extends Element> elements, @Nullable Element parent) {
    return stack(elements, parent).text();
  }

  BlockText stack(List<? extends Element> elements, @Nullable Element parent) {
    BlockStack out = new BlockStack();
    Element above = null;
    String aboveText = "";
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      ElementPlace place = new ElementPlace(parent, elements, i);
      String template = page.templateOf(element);
      BlockText block =
          template == null
              ? render(element, place)
              : leaf(Strings.nonBlank(BlockTemplates.render(page, element, template)));
      if (block == null
          && element instanceof Keyword
          && element.affiliated().name() != null
          && page.isLinkedTo(element)) {
        // A name above org-download's #+DOWNLOADED: line belongs to that line, not to the picture.
        out.add(AttributeWrappers.anchor(page.numbering.anchorOf(element)), 1);
      }
      if (block == null) {
        continue;
      }
      if (element.affiliated().end() >= 0) {
        block = anchored(block, place, template != null);
      }
      BlockStack.Join join = BlockStack.Join.APART;
      if (!Strings.isBlank(block.text())) {
        if (above != null && (above instanceof SpecialBlock || element instanceof SpecialBlock)) {
          join = Trimming.between(page, above, aboveText, element, block.text());
        }
        if (above != null && ListRenderer.wouldMerge(above, aboveText, element, block.text())) {
          out.add(ListRenderer.END, 1);
        }
        above = element;
        aboveText = block.text();
      }
      out.add(join, block, blankLinesAfter(element, place));
    }
    return out.finish();
  }

  String contents(Container container) {
    return contents(container.children(), container);
  }

  /** The innermost heading that is being rendered. */
  @Nullable Headline currentHeadline() {
    return headings.current();
  }

  /** Null for an element that leaves no trace, not even a blank line. */
  private @Nullable BlockText render(Element element, ElementPlace place) {
    return switch (element.kind()) {
      case PARAGRAPH -> leaf(paragraphs.paragraph((Paragraph) element, place));
      case HEADLINE -> headings.headline((Headline) element);
      case SECTION, DYNAMIC_BLOCK -> unwrapped((Container) element);
      case DRAWER -> drawer((Drawer) element);
      case PLAIN_LIST -> new ListRenderer(page).list((PlainList) element, place);
      case SRC_BLOCK, EXAMPLE_BLOCK -> leaf(code.block((CodeBlock) element, place));
      case FIXED_WIDTH -> leaf(code.fixedWidth((FixedWidth) element, place));
      case TABLE -> leaf(new TableRenderer(page).table((Table) element));
      case GRID_TABLE -> leaf(GridTables.toHtml(((GridTable) element).value()));
      case QUOTE_BLOCK -> new QuoteRenderer(page).quote((QuoteBlock) element, place);
      case VERSE_BLOCK -> leaf(new QuoteRenderer(page).verse((VerseBlock) element));
      case CENTER_BLOCK -> leaf(new QuoteRenderer(page).center((CenterBlock) element));
      case SPECIAL_BLOCK -> page.specials().block((SpecialBlock) element);
      case EXPORT_BLOCK -> leaf(exportBlock((ExportBlock) element));
      case KEYWORD -> leaf(keyword((Keyword) element));
      case LATEX_ENVIRONMENT ->
          leaf(new MathRenderer(page).environment((LatexEnvironment) element));
      case HORIZONTAL_RULE -> leaf("---");
      case PROPERTY_DRAWER ->
          leaf(
              Strings.nonBlank(
                  Indentation.prefixLines(
                      contents(((PropertyDrawer) element).children(), element), "    ")));
      case NODE_PROPERTY ->
          leaf(((NodeProperty) element).key() + ": " + ((NodeProperty) element).value());
      case PLANNING, CLOCK, INLINETASK ->
          leaf(new HtmlBlocks(page, new HtmlRenderer(page)).element(element, place));
      // Footnotes are gathered at the end of the page; the others show nothing.
      case FOOTNOTE_DEFINITION, BABEL_CALL, COMMENT, COMMENT_BLOCK, DIARY_SEXP -> null;
      case ITEM,
          TABLE_ROW,
          BOLD,
          CITATION,
          CITATION_REFERENCE,
          CODE,
          ENTITY,
          EXPORT_SNIPPET,
          FOOTNOTE_REFERENCE,
          INLINE_BABEL_CALL,
          INLINE_SRC_BLOCK,
          ITALIC,
          LATEX_FRAGMENT,
          LINE_BREAK,
          LINK,
          MACRO,
          PLAIN_TEXT,
          RADIO_TARGET,
          STATISTICS_COOKIE,
          STRIKE_THROUGH,
          SUBSCRIPT,
          SUPERSCRIPT,
          TABLE_CELL,
          TARGET,
          TIMESTAMP,
          UNDERLINE,
          VERBATIM ->
          throw new IllegalArgumentException(element.kind() + " is rendered by what holds it");
    };
  }

  /** With an anchor above it, if something leads to an element that has written none. */
  private BlockText anchored(BlockText block, ElementPlace place, boolean templated) {
    Element element = place.siblings().get(place.index());
    Affiliated keywords = element.affiliated();
    boolean named = keywords.name() != null;
    if (named && !templated && writesOwnAnchor(element, place)) {
      return block;
    }
    String anchors = "";
    if (keywords.hasCaption()
        && (element instanceof Table || element instanceof SrcBlock)
        && page.captionLists().lists(element)) {
      anchors = AttributeWrappers.anchor(page.captionLists().anchorOf(element));
    }
    boolean linkable = named ? anchors.isEmpty() : Strings.nonBlank(keywords.results()) != null;
    if (linkable && page.isLinkedTo(element)) {
      anchors += AttributeWrappers.anchor(page.numbering.anchorOf(element));
    }
    return anchors.isEmpty() ? block : block.between(anchors + "\n\n", "");
  }

  private boolean writesOwnAnchor(Element element, ElementPlace place) {
    return element instanceof CodeBlock
        || element instanceof Table
        || (element instanceof Paragraph && !ParagraphRenderer.isItemText(place))
        || (element instanceof SpecialBlock block && page.specials().hasId(block));
  }

  private static @Nullable BlockText leaf(@Nullable String text) {
    return text == null ? null : BlockText.of(text);
  }

  private @Nullable BlockText unwrapped(Container container) {
    return container.children().isEmpty() ? null : stack(container.children(), container);
  }

  /** Inside an item, text stays tight against its sublist and against code. */
  private int blankLinesAfter(Element element, ElementPlace place) {
    if (!place.isIn(Kind.ITEM)) {
      return 1;
    }
    Kind next = place.after(1);
    if (element instanceof Paragraph) {
      boolean onlySublist =
          place.isFirst()
              && next == Kind.PLAIN_LIST
              && place.after(2) == null
              && ListRenderer.interruptsParagraph((PlainList) place.siblings().get(1));
      return onlySublist || isCode(place, 1) ? 0 : 1;
    }
    return isCode(place, 0) && next == Kind.PARAGRAPH && !element.affiliated().hasCaption() ? 0 : 1;
  }

  private boolean isCode(ElementPlace place, int after) {
    return place.after(after) != null
        && place.siblings().get(place.index() + after) instanceof CodeBlock code
        && page.templateOf(code) == null;
  }

  private @Nullable BlockText drawer(Drawer drawer) {
    if (drawer.name().equals(LogbookReader.drawerName(page))) {
      new LogbookReader(page).read(drawer);
      return BlockText.of("");
    }
    return unwrapped(drawer);
  }

  private static @Nullable String exportBlock(ExportBlock block) {
    return InlineRenderer.isOurs(block.backend()) ? Indentation.remove(block.value()) : null;
  }

  private @Nullable String keyword(Keyword keyword) {
    return switch (keyword.key()) {
      case "HUGO" -> keyword.value().equalsIgnoreCase("more") ? "<!--more-->" : keyword.value();
      case "HTML", "MARKDOWN", "MD" -> keyword.value();
      case "TOC" -> contentsTable(keyword);
      default -> null;
    };
  }

  private @Nullable String contentsTable(Keyword keyword) {
    boolean local = headings.current() != null && Strings.lower(keyword.value()).contains("local");
    if (!local && ++contentsTables > MOST_WHOLE_CONTENTS) {
      throw new ProblemException(
          ProblemKind.LIMIT,
          PageContext.locate(keyword),
          "this post has more than "
              + MOST_WHOLE_CONTENTS
              + " tables of its whole contents; remove some, or make them `local`");
    }
    return new TocRenderer(page).keyword(keyword);
  }
}
