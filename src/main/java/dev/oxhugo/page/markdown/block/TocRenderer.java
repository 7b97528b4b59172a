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
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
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

  /** Empty if the keyword lists nothing. */
  List<Block> keyword(Keyword keyword) {
    Kind listed = CaptionLists.kindListedBy(keyword);
    if (listed != null) {
      List<Block> entries = page.captionLists().entries(listed);
      String title = listed == Kind.TABLE ? "List of Tables" : "List of Listings";
      return entries.isEmpty() ? entries : framed("", title, entries);
    }
    List<String> words = Strings.words(Strings.lower(keyword.value()));
    if (!words.contains("headlines")) {
      return List.of();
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
      Node named = target.startsWith("#") ? names.withId(target.substring(1)) : names.fuzzy(target);
      scope = named instanceof Headline found ? found : null;
      if (scope == null) {
        page.problems.error(
            ProblemKind.BROKEN_LINK,
            PageContext.locate(keyword),
            "this post has no heading `" + target + "` to list the contents of");
      }
    }
    return depth > 0 ? table(depth, scope, local) : List.of();
  }

  /**
   * The headings down to a depth, under {@code scope} or in the whole post; empty if there are
   * none.
   */
  public List<Block> table(int depth, @Nullable Headline scope, boolean local) {
    int deepest =
        Math.min(
            scope == null ? depth : page.numbering.level(scope) + depth,
            page.settings.get(ExportOptions.HEADLINE_LEVELS));
    List<Headline> headlines = new ArrayList<>();
    collect(scope == null ? page.content.body() : scope.headlines(), deepest, false, headlines);
    if (headlines.isEmpty()) {
      return List.of();
    }
    boolean numbered = false;
    for (Headline headline : headlines) {
      numbered |= page.numbering.sectionNumber(headline) != null;
    }
    return framed(
        (numbered ? " has-section-numbers" : "") + (local ? " local" : ""),
        local ? null : "Table of Contents",
        items(new ArrayDeque<>(headlines), 0));
  }

  /** Takes the entries below a level off the queue. Markdown cannot skip a level, so none is. */
  private List<Block> items(Deque<Headline> queue, int above) {
    Blocks out = new Blocks();
    while (!queue.isEmpty() && page.numbering.level(queue.peek()) > above) {
      Headline headline = queue.remove();
      Blocks item =
          new Blocks()
              .add(entry(headline))
              .nextLine()
              .add(items(queue, page.numbering.level(headline)));
      out.add(new Block.Bullet("- ", out.list().isEmpty(), item.ended())).nextLine();
    }
    return out.ended();
  }

  private List<Block> framed(String classes, @Nullable String heading, List<Block> items) {
    String tag = page.settings.get(MarkdownSettings.TOC_NAV) ? "nav" : "div";
    Pieces opening = new Pieces().open(tag, "ox-hugo-toc toc" + classes);
    Blocks out =
        new Blocks()
            .add(page.dialect.goldmark() ? opening : opening.markup("\n").open(tag).close(tag));
    if (heading != null) {
      out.add(new Pieces().open("div", "heading").markup(page.label(heading)).close("div"));
    }
    return out.add(items).add(new Pieces().close(tag).markup("\n<!--endtoc-->")).list();
  }

  private Pieces entry(Headline headline) {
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
    Pieces label =
        new Pieces().add(HeadingLabels.todo(page, heading)).add(page.pieces(title, Voice.LABEL));
    return new Pieces()
        .add(HeadingLabels.number(page.numbering.sectionNumber(headline)))
        .add(
            new Piece.Hyperlink(
                new Address.Url("#" + page.post.anchors().of(headline)), label.list()))
        .add(new Piece.Sign(tagged ? ":" + String.join(":", tags) + ":" : ""));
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
