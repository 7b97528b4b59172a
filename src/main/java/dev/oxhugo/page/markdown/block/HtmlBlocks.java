package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Clock;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.InlineTask;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Planning;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Indentation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders elements as HTML: planning, clocks, inline tasks, and what a summary holds. */
final class HtmlBlocks {
  private final BlockContext page;
  private final Voice voice;

  /** With the voice of a caption, which is a line of text, paragraphs get no tags. */
  HtmlBlocks(BlockContext page, Voice voice) {
    this.page = page;
    this.voice = voice;
  }

  /** With a blank after it; empty if the item has none. */
  static Pieces checkbox(Item item) {
    if (item.checkbox() == Item.Checkbox.NONE || item.checkbox() == Item.Checkbox.PARTIAL) {
      return new Pieces().prose(item.checkbox() == Item.Checkbox.NONE ? "" : "[-] ");
    }
    Attributes box = Attributes.NONE.with("type", "checkbox").with("disabled", "t");
    Attributes state = item.checkbox() == Item.Checkbox.ON ? box.with("checked", "t") : box;
    return new Pieces().lone("input", state.list(Attribute.Form.FLAG)).prose(" ");
  }

  List<Block> contents(Container container) {
    Blocks out = new Blocks();
    for (int i = 0; i < container.children().size(); i++) {
      out.add(element(new ElementPlace(container, container.children(), i)));
      if (container instanceof Item) {
        out.nextLine();
      }
    }
    return Blocks.trimmed(out.list());
  }

  List<Block> element(ElementPlace place) {
    Element element = place.element();
    return switch (element.kind()) {
      case PARAGRAPH -> List.of(paragraph((Paragraph) element, place));
      case PLAIN_LIST -> list((PlainList) element);
      case QUOTE_BLOCK ->
          between(new Pieces().open("blockquote"), (Container) element, "blockquote");
      case SRC_BLOCK, EXAMPLE_BLOCK ->
          example(
              Indentation.remove(((CodeBlock) element).value()),
              element instanceof SrcBlock source ? source.language() : "");
      case FIXED_WIDTH -> example(((FixedWidth) element).value() + "\n", "");
      case PLANNING -> List.of(planning((Planning) element));
      case CLOCK -> List.of(clock((Clock) element));
      case INLINETASK -> task((InlineTask) element);
      default -> page.blocks.contents(List.of(element), null);
    };
  }

  private List<Block> between(Pieces opening, Container container, String tag) {
    return new Blocks()
        .add(opening)
        .nextLine()
        .add(contents(container))
        .nextLine()
        .add(new Pieces().close(tag))
        .list();
  }

  private Block paragraph(Paragraph paragraph, ElementPlace place) {
    List<Piece> text =
        LineIndents.without(
            page.pieces(paragraph.children(), voice, paragraph), place.startsInMidLine());
    Piece html = new Piece.AsHtml(Pieces.trimmed(text, true));
    return voice == Voice.CAPTION || place.isItemText()
        ? new Pieces().add(html).run()
        : new Pieces().open("p").markup("\n").add(html).markup("\n").close("p").run();
  }

  private List<Block> list(PlainList list) {
    String tag =
        switch (list.type()) {
          case ORDERED -> "ol";
          case UNORDERED -> "ul";
          case DESCRIPTIVE -> "dl";
        };
    String itemTag = tag.equals("dl") ? "dd" : "li";
    Blocks out = new Blocks().add(new Pieces().open(tag, "org-" + tag)).nextLine();
    for (Item item : list.children()) {
      Piece term =
          new Piece.AsHtml(item.tag() == null ? List.of() : page.pieces(item.tag(), voice));
      Pieces opening =
          tag.equals("dl") ? new Pieces().open("dt").add(term).close("dt") : new Pieces();
      opening.open(itemTag).add(new Piece.AsHtml(checkbox(item).list()));
      if (item.tag() != null && !tag.equals("dl")) {
        opening.add(term).markup(" :: ");
      }
      out.add(opening)
          .adjoining()
          .add(contents(item))
          .adjoining()
          .add(new Pieces().close(itemTag))
          .nextLine();
    }
    return out.add(new Pieces().close(tag)).list();
  }

  private static List<Block> example(String code, String language) {
    return List.of(
        new Pieces().open("pre", "example").markup("\n").code(code, language).close("pre").run());
  }

  private Block planning(Planning planning) {
    List<String> keywords = List.of("CLOSED:", "DEADLINE:", "SCHEDULED:");
    List<@Nullable Timestamp> times =
        Arrays.asList(planning.closed(), planning.deadline(), planning.scheduled());
    // A subtree's planning line is written afresh, as deadline, scheduled, closed.
    Timestamp last = times.get(0);
    for (int i = 2; last == null && i > 0; i--) {
      last = times.get(i);
    }
    Pieces out = new Pieces().open("p").open("span", "timestamp-wrapper");
    String separator = "";
    for (int i = 0; i < times.size(); i++) {
      Timestamp time = times.get(i);
      if (time != null) {
        int afresh = time.equals(last) ? 0 : 1;
        out.markup(separator)
            .add(planned(keywords.get(i), time, page.post.isSubtree() ? afresh : time.postBlank()));
        separator = " ";
      }
    }
    return out.close("span").close("p").run();
  }

  private static List<Piece> planned(String keyword, Timestamp time, int blanks) {
    return new Pieces()
        .open("span", "timestamp-kwd")
        .markup(keyword)
        .close("span")
        .markup(" ")
        .open("span", "timestamp")
        .prose(Html.canonical(time) + " ".repeat(blanks))
        .close("span")
        .list();
  }

  private static Block clock(Clock clock) {
    Pieces out = new Pieces().open("p").markup("\n").open("span", "timestamp-wrapper").markup("\n");
    if (clock.value() != null) {
      out.add(planned("CLOCK:", clock.value(), clock.value().postBlank()));
    }
    if (clock.duration() != null) {
      out.markup(" ").open("span", "timestamp").prose("(" + clock.duration() + ")").close("span");
    }
    return out.markup("\n").close("span").markup("\n").close("p").run();
  }

  private List<Block> task(InlineTask task) {
    Heading heading = task.heading();
    Pieces title =
        new Pieces()
            .open("div", "inlinetask")
            .markup("\n")
            .open("b")
            .add(HeadingLabels.todo(page, heading, ""))
            .add(new Piece.AsHtml(page.pieces(heading.title(), voice)));
    List<Piece> tags = HeadingLabels.tags(page, heading, "&#xa0;");
    if (!tags.isEmpty()
        && page.settings.get(ExportOptions.WITH_TAGS) != ExportOptions.HeadingTags.NONE) {
      title.markup("&#xa0;&#xa0;&#xa0;").add(tags);
    }
    return between(title.close("b").lone("br", List.of()), task, "div");
  }
}
