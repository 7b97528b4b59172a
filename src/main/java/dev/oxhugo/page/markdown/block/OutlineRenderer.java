package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Strings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders a headline with all that is under it: as a heading, or as an item if it is too deep. */
final class OutlineRenderer {
  private static final int DEEPEST_HEADING = 6;

  private final BlockContext page;
  private final Deque<Headline> open = new ArrayDeque<>();

  OutlineRenderer(BlockContext page) {
    this.page = page;
  }

  /** The innermost headline that is being rendered. */
  @Nullable Headline current() {
    return open.peek();
  }

  List<Block> headline(Headline headline) {
    int level = page.numbering.level(headline);
    int rank = Math.max(1, level + page.settings.get(MarkdownSettings.LEVEL_OFFSET));
    boolean deep =
        rank > DEEPEST_HEADING || level > page.settings.get(ExportOptions.HEADLINE_LEVELS);
    // The title comes first, so that its footnotes do.
    List<Piece> title = title(headline.heading());
    open.push(headline);
    List<Block> contents = page.blocks.contents(headline.children(), headline);
    open.pop();
    return deep ? asItem(headline, title, contents) : asHeading(headline, rank, title, contents);
  }

  private List<Piece> title(Heading heading) {
    Pieces title = new Pieces().add(page.pieces(heading.title(), Voice.BODY));
    List<Piece> tags = HeadingLabels.tags(page, heading, "");
    boolean shown = page.settings.get(ExportOptions.WITH_TAGS) == ExportOptions.HeadingTags.ALL;
    return (shown && !tags.isEmpty() ? title.markup(" ").add(tags) : title).list();
  }

  private List<Block> asHeading(
      Headline headline, int rank, List<Piece> title, List<Block> contents) {
    Pieces line =
        new Pieces()
            .add(HeadingLabels.todo(page, headline.heading()))
            .add(HeadingLabels.number(shownNumber(headline)))
            .add(title);
    boolean anchored =
        page.settings.get(MarkdownSettings.HEADLINE_ANCHOR) || page.isLinkedTo(headline);
    String id = anchored ? Strings.nonBlank(page.post.anchors().of(headline)) : null;
    Blocks heading = new Blocks().add(new Block.Title(rank, line.list(), id));
    if (Nearness.startsTrimmed(page, headline)) {
      heading.nextLine();
    }
    String container = container(headline);
    if (container == null) {
      return new Blocks().moreLines(1).add(heading.list()).add(contents).ended();
    }
    String own = property(headline, "HTML_CONTAINER_CLASS");
    String classes =
        "outline-"
            + page.numbering.level(headline)
            + " "
            + (own != null ? own : page.settings.get(MarkdownSettings.HTML_CONTAINER_CLASS));
    return new Blocks()
        .add(new Pieces().open(container, Strings.trim(classes)))
        .add(heading.list())
        .add(contents)
        .moreLines(Blocks.show(contents) ? 0 : 1)
        .add(new Pieces().close(container))
        .list();
  }

  /** The element around a heading and its text, if any. */
  private @Nullable String container(Headline headline) {
    String own = property(headline, "HTML_CONTAINER");
    String general = Strings.nonBlank(page.settings.get(MarkdownSettings.CONTAINER_ELEMENT));
    if (own != null || general == null) {
      return own;
    }
    boolean top = page.numbering.level(headline) == 1;
    return top || page.settings.get(MarkdownSettings.HTML_CONTAINER_NESTED) ? general : "div";
  }

  private static @Nullable String property(Headline headline, String key) {
    String value = Strings.nonBlank(headline.heading().property(key));
    return value != null ? value : Strings.nonBlank(headline.heading().property("EXPORT_" + key));
  }

  /** Each is a list of its own, so that its number is the one that is written. */
  private List<Block> asItem(Headline headline, List<Piece> title, List<Block> contents) {
    String number = page.numbering.sectionNumber(headline);
    String bullet = number == null ? "-" : number.substring(number.lastIndexOf('.') + 1) + ".";
    List<Piece> todo = HeadingLabels.todo(page, headline.heading());
    Pieces line = new Pieces().add(todo).markup(todo.isEmpty() ? "" : " ");
    if (page.isLinkedTo(headline)) {
      line.anchor("span", page.post.anchors().of(headline));
    }
    line.add(title);
    // An item that starts with a blank line ends there.
    line.markup(Pieces.isBlank(line.list()) ? "&nbsp;" : "");
    return List.of(
        new Pieces().markup("<!--list-separator-->").run(),
        new Block.Bullet(
            bullet + (todo.isEmpty() ? "  " : " "),
            true,
            new Blocks().add(line).add(contents).ended()));
  }

  private @Nullable String shownNumber(Headline headline) {
    return page.settings.get(ExportOptions.WITH_SECTION_NUMBERS).onlyInToc()
        ? null
        : page.numbering.sectionNumber(headline);
  }
}
