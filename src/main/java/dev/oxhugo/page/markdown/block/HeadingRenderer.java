package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders headlines: as headings, or as list items below the deepest heading level. */
final class HeadingRenderer {
  private static final int DEEPEST_HEADING = 6;

  private final BlockContext page;
  private @Nullable Headline current;

  HeadingRenderer(BlockContext page) {
    this.page = page;
  }

  @Nullable Headline current() {
    return current;
  }

  static String className(String name) {
    return Strings.alphanumeric(name, '_');
  }

  static String tags(List<String> tags, String separator) {
    List<String> spans = new ArrayList<>();
    for (String tag : tags) {
      spans.add("<span class=\"" + className(tag) + "\">" + tag + "</span>");
    }
    return "<span class=\"tag\">" + String.join(separator, spans) + "</span>";
  }

  /** The TODO keyword with a space after it, or "". */
  static String todo(BlockContext page, Heading heading) {
    String todo = heading.todo();
    if (todo == null || !page.settings.get(ExportOptions.WITH_TODO_KEYWORDS)) {
      return "";
    }
    return "<span class=\"org-todo "
        + (heading.done() ? "done " : "todo ")
        + className(todo)
        + "\">"
        + TagNames.withSpaces(todo)
        + "</span> ";
  }

  static String number(@Nullable String number) {
    return number == null ? "" : "<span class=\"section-num\">" + number + "</span> ";
  }

  BlockText headline(Headline headline) {
    Heading heading = headline.heading();
    List<String> tags = TagNames.shown(heading.tags(), page.settings);
    boolean tagged =
        !tags.isEmpty()
            && page.settings.get(ExportOptions.WITH_TAGS) == ExportOptions.HeadingTags.ALL;
    String title =
        page.inline().render(heading.title(), null)
            + (tagged ? " " + tags(TagNames.of(tags, page.settings), "") : "");
    Headline outer = current;
    current = headline;
    BlockText contents = page.blocks.stack(headline.children(), headline);
    current = outer;
    int level = page.numbering.level(headline);
    int hashes = level + page.settings.get(MarkdownSettings.LEVEL_OFFSET);
    String number = page.numbering.sectionNumber(headline);
    if (level > page.settings.get(ExportOptions.HEADLINE_LEVELS) || hashes > DEEPEST_HEADING) {
      String bullet = number == null ? "-" : number.substring(number.lastIndexOf('.') + 1) + ".";
      String priority =
          heading.priority().isEmpty() || !page.settings.get(ExportOptions.WITH_PRIORITY)
              ? ""
              : "[#" + heading.priority() + "] ";
      String start = bullet + " " + todo(page, heading) + " ";
      String anchor =
          page.isLinkedTo(headline)
              ? "<span id=\"" + Html.attribute(page.post.anchors().of(headline)) + "\"></span>"
              : "";
      String line = anchor + priority + title;
      boolean bare = start.length() == bullet.length() + 2;
      if (bare) {
        // An item that starts empty ends at the blank line.
        line = line.isEmpty() ? "&nbsp;" : LineStarts.escape(line, heading.title(), true);
      }
      int column = bullet.length() + (bare ? 2 : 1);
      boolean exact = ListRenderer.holdsDefinitions(headline, contents);
      String margin = " ".repeat(exact ? column : Math.max(ListRenderer.INDENT, column));
      return contents
          .indented(margin, margin)
          .between("<!--list-separator-->\n\n" + start + line + "\n\n", "");
    }
    String anchor =
        page.settings.get(MarkdownSettings.HEADLINE_ANCHOR) || page.isLinkedTo(headline)
            ? anchorAttribute(page.post.anchors().of(headline))
            : "";
    String shownNumber =
        page.settings.get(ExportOptions.WITH_SECTION_NUMBERS).onlyInToc() ? "" : number(number);
    String text =
        "\n"
            + "#".repeat(Math.max(0, hashes))
            + " "
            + todo(page, heading)
            + shownNumber
            + withClosingHashes(title)
            + anchor
            + (startsTrimmed(headline) ? "\n" : "\n\n");
    return contained(
        Strings.isBlank(contents.text()) ? BlockText.of(text) : contents.between(text, ""),
        heading,
        level);
  }

  /** Goldmark's short form ends at a space or at most punctuation. */
  private String anchorAttribute(String id) {
    for (int at = 0; page.goldmark && at < id.length(); at++) {
      char c = id.charAt(at);
      if (c == ' ' || (Chars.isAsciiPunctuation(c) && "_-:.".indexOf(c) < 0)) {
        return " {id=\"" + id.replace("\\", "\\\\").replace("\"", "\\\"") + "\"}";
      }
    }
    return " {#" + id + "}";
  }

  /** Markdown drops a last word of hashes from a heading. */
  private static String withClosingHashes(String title) {
    int start = title.length();
    while (title.startsWith("#", start - 1)) {
      start--;
    }
    boolean dropped = start < title.length() && (start == 0 || title.charAt(start - 1) == ' ');
    return dropped ? title.substring(0, start) + "\\" + title.substring(start) : title;
  }

  private boolean startsTrimmed(Headline headline) {
    return !headline.children().isEmpty()
        && headline.children().get(0) instanceof Section section
        && !section.children().isEmpty()
        && section.children().get(0) instanceof SpecialBlock block
        && page.specials().trimsBefore(block);
  }

  private BlockText contained(BlockText text, Heading heading, int level) {
    String element = own(heading, "HTML_CONTAINER");
    String general = page.settings.get(MarkdownSettings.CONTAINER_ELEMENT);
    if (element == null && !general.isEmpty()) {
      element =
          level == 1 || page.settings.get(MarkdownSettings.HTML_CONTAINER_NESTED) ? general : "div";
    }
    if (element == null || element.isEmpty()) {
      return text;
    }
    String style =
        Objects.requireNonNullElse(
            own(heading, "HTML_CONTAINER_CLASS"),
            page.settings.get(MarkdownSettings.HTML_CONTAINER_CLASS));
    return text.between(
        "<"
            + element
            + " class=\"outline-"
            + level
            + (style.isEmpty() ? "" : " " + Html.attribute(style))
            + "\">\n",
        "\n</" + element + ">");
  }

  private static @Nullable String own(Heading heading, String key) {
    String value = heading.property(key);
    return value != null || heading.properties().isEmpty()
        ? value
        : heading.property("EXPORT_" + key);
  }
}
