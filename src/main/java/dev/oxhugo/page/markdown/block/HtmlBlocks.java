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
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders elements as HTML: planning, clocks, inline tasks, and what a summary holds. */
final class HtmlBlocks {
  private final BlockContext page;
  private final HtmlRenderer objects;
  private boolean bareParagraphs;

  HtmlBlocks(BlockContext page, HtmlRenderer objects) {
    this.page = page;
    this.objects = objects;
  }

  /** A summary is a line of text, so its paragraphs get no tags. */
  String summary(SpecialBlock block) {
    bareParagraphs = true;
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < block.children().size(); i++) {
      String part = element(block.children().get(i), new ElementPlace(block, block.children(), i));
      if (Strings.nonBlank(part) != null) {
        parts.add(Strings.trim(Objects.requireNonNull(part)));
      }
    }
    return String.join("\n\n", parts);
  }

  @Nullable String element(Element element, ElementPlace place) {
    return switch (element.kind()) {
      case PARAGRAPH -> paragraph((Paragraph) element, place);
      case PLAIN_LIST -> list((PlainList) element);
      case QUOTE_BLOCK -> "<blockquote>\n" + contents((Container) element) + "</blockquote>";
      case SRC_BLOCK, EXAMPLE_BLOCK -> example(Indentation.remove(((CodeBlock) element).value()));
      case FIXED_WIDTH -> example(((FixedWidth) element).value() + "\n");
      case PLANNING -> planning((Planning) element);
      case CLOCK -> clock((Clock) element);
      case INLINETASK -> task((InlineTask) element);
      default -> page.blocks.contents(List.of(element), null);
    };
  }

  private String contents(Container container) {
    BlockStack out = new BlockStack();
    for (int i = 0; i < container.children().size(); i++) {
      String text =
          element(
              container.children().get(i), new ElementPlace(container, container.children(), i));
      out.add(text == null ? "" : text, container instanceof Item ? 0 : 1);
    }
    return out.finish().text();
  }

  private String paragraph(Paragraph paragraph, ElementPlace place) {
    String text = objects.render(ParagraphRenderer.dedented(paragraph, place), paragraph);
    return bareParagraphs || ParagraphRenderer.isItemText(place) ? text : "<p>\n" + text + "</p>";
  }

  private String list(PlainList list) {
    String tag =
        switch (list.type()) {
          case ORDERED -> "ol";
          case UNORDERED -> "ul";
          case DESCRIPTIVE -> "dl";
        };
    StringBuilder out = new StringBuilder("<" + tag + " class=\"org-" + tag + "\">\n");
    for (Item item : list.children()) {
      String term = item.tag() == null ? "" : objects.render(item.tag(), null);
      String text = Strings.trim(contents(item));
      out.append(
          tag.equals("dl")
              ? "<dt>" + term + "</dt><dd>" + text + "</dd>\n"
              : "<li>" + text + "</li>\n");
    }
    return out.append("</").append(tag).append('>').toString();
  }

  private static String example(String code) {
    return "<pre class=\"example\">\n" + Html.escape(code) + "</pre>";
  }

  private String planning(Planning planning) {
    // A subtree's planning line is written afresh, as deadline, scheduled, closed.
    boolean afresh = page.post.isSubtree();
    boolean closed = planning.closed() != null;
    String dates =
        planned("CLOSED:", planning.closed(), afresh ? 0 : -1)
            + planned(
                "DEADLINE:",
                planning.deadline(),
                !afresh ? -1 : closed || planning.scheduled() != null ? 1 : 0)
            + planned("SCHEDULED:", planning.scheduled(), !afresh ? -1 : closed ? 1 : 0);
    return "<p><span class=\"timestamp-wrapper\">" + Strings.trim(dates) + "</span></p>";
  }

  /** The date is followed by that many blanks, or by its own if the number is negative. */
  private static String planned(String keyword, @Nullable Timestamp time, int blanks) {
    return time == null
        ? ""
        : "<span class=\"timestamp-kwd\">"
            + keyword
            + "</span> <span class=\"timestamp\">"
            + Html.escape(Html.canonical(time))
            + " ".repeat(blanks < 0 ? time.postBlank() : blanks)
            + "</span> ";
  }

  private static String clock(Clock clock) {
    String duration =
        clock.duration() == null
            ? ""
            : " <span class=\"timestamp\">(" + clock.duration() + ")</span>";
    return "<p>\n<span class=\"timestamp-wrapper\">\n"
        + Strings.trim(planned("CLOCK:", clock.value(), -1))
        + duration
        + "\n</span>\n</p>";
  }

  private String task(InlineTask task) {
    Heading heading = task.heading();
    String todo =
        heading.todo() == null || !page.settings.get(ExportOptions.WITH_TODO_KEYWORDS)
            ? ""
            : "<span class=\""
                + (heading.done() ? "done " : "todo ")
                + HeadingRenderer.className(heading.todo())
                + "\">"
                + Html.escape(heading.todo())
                + "</span> ";
    List<String> shown = TagNames.shown(heading.tags(), page.settings);
    boolean tagged =
        !shown.isEmpty()
            && page.settings.get(ExportOptions.WITH_TAGS) != ExportOptions.HeadingTags.NONE;
    String tags = tagged ? "&#xa0;&#xa0;&#xa0;" + HeadingRenderer.tags(shown, "&#xa0;") : "";
    return "<div class=\"inlinetask\">\n<b>"
        + todo
        + objects.render(heading.title(), null)
        + tags
        + "</b><br"
        + page.voidEnd
        + "\n"
        + contents(task)
        + "</div>";
  }
}
