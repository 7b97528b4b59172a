package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.NameIndex;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.TextEscaper;
import dev.oxhugo.page.markdown.link.LinkRenderer;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.text.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders tables of contents. */
public final class TocRenderer {
  private final BlockContext page;

  public TocRenderer(BlockContext page) {
    this.page = page;
  }

  @Nullable String keyword(Keyword keyword) {
    Kind listed = CaptionLists.kindListedBy(keyword);
    if (listed != null) {
      String entries = page.captionLists().entries(listed);
      return entries.isEmpty()
          ? null
          : framed("", listed == Kind.TABLE ? "List of Tables" : "List of Listings", entries);
    }
    List<String> words = Strings.words(Strings.lower(keyword.value()));
    if (!words.contains("headlines")) {
      return null;
    }
    int depth = 0;
    for (String word : words) {
      depth = depth == 0 && Strings.isDigits(word) ? Strings.leadingNumber(word, 0) : depth;
    }
    boolean local = words.contains("local");
    String target = HeaderArguments.parse(keyword.value()).get("target");
    Headline scope = local ? page.blocks.currentHeadline() : null;
    if (target != null) {
      NameIndex names = page.resolver.index().names();
      scope =
          (target.startsWith("#") ? names.withId(target.substring(1)) : names.fuzzy(target))
                  instanceof Headline found
              ? found
              : null;
      if (scope == null) {
        page.problems.error(
            ProblemKind.BROKEN_LINK,
            PageContext.locate(keyword),
            "this post has no heading `" + target + "` to list the contents of");
      }
    }
    return depth > 0 ? table(depth, scope, local) : null;
  }

  /**
   * The headings down to a depth, under {@code scope} or in the whole post; null if there are none.
   */
  public @Nullable String table(int depth, @Nullable Headline scope, boolean local) {
    int deepest =
        Math.min(
            scope == null ? depth : page.numbering.level(scope) + depth,
            page.settings.get(ExportOptions.HEADLINE_LEVELS));
    List<Headline> headlines = new ArrayList<>();
    collect(scope == null ? page.content.body() : scope.headlines(), deepest, false, headlines);
    if (headlines.isEmpty()) {
      return null;
    }
    // The levels of the entries that this one is under. Markdown cannot skip a level.
    Deque<Integer> above = new ArrayDeque<>();
    boolean numbered = false;
    StringBuilder items = new StringBuilder();
    for (Headline headline : headlines) {
      String number = page.numbering.sectionNumber(headline);
      numbered |= number != null;
      int level = page.numbering.level(headline);
      while (!above.isEmpty() && above.peek() >= level) {
        above.pop();
      }
      items
          .append("    ".repeat(above.size()))
          .append("- ")
          .append(HeadingRenderer.number(number))
          .append(entry(headline))
          .append('\n');
      above.push(level);
    }
    return framed(
        (numbered ? " has-section-numbers" : "") + (local ? " local" : ""),
        local ? null : "Table of Contents",
        items.toString());
  }

  private String framed(String classes, @Nullable String heading, String items) {
    String tag = page.settings.get(MarkdownSettings.TOC_NAV) ? "nav" : "div";
    return "<"
        + tag
        + " class=\"ox-hugo-toc toc"
        + classes
        + "\">\n"
        + (page.goldmark ? "" : "<" + tag + "></" + tag + ">\n")
        + (heading == null ? "" : "\n<div class=\"heading\">" + page.label(heading) + "</div>\n")
        + "\n"
        + items
        + "\n</"
        + tag
        + ">\n<!--endtoc-->\n";
  }

  private String entry(Headline headline) {
    Heading heading = headline.heading();
    List<Inline> title = heading.title();
    for (NodeProperty property : heading.properties()) {
      if (property.key().equalsIgnoreCase("ALT_TITLE") && !property.value().isEmpty()) {
        int begin = property.span().begin() + property.span().text().lastIndexOf(property.value());
        title =
            OrgParser.parseObjects(
                new Span(property.span().source(), begin, begin + property.value().length()),
                page.post.file().syntax());
      }
    }
    List<String> tags = TagNames.shown(heading.tags(), page.settings);
    boolean tagged =
        !tags.isEmpty()
            && page.settings.get(ExportOptions.WITH_TAGS) == ExportOptions.HeadingTags.ALL;
    return "["
        + HeadingRenderer.todo(page, heading)
        + TextEscaper.inBrackets(page.labels().render(title, null))
        + "]("
        + LinkRenderer.destination("#" + page.post.anchors().of(headline))
        + ")"
        + (tagged ? ":" + String.join(":", tags) + ":" : "");
  }

  private void collect(
      List<? extends Element> elements, int deepest, boolean hiddenAbove, List<Headline> found) {
    for (Element element : elements) {
      if (element instanceof Headline headline && page.numbering.level(headline) <= deepest) {
        String unnumbered = headline.heading().property("UNNUMBERED");
        boolean hidden = unnumbered == null ? hiddenAbove : unnumbered.equals("notoc");
        if (!hidden) {
          found.add(headline);
        }
        collect(headline.headlines(), deepest, hidden, found);
      }
    }
  }
}
