package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.page.markdown.context.Numbering;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.site.link.LinkDestination;
import dev.oxhugo.text.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives links to Org text their address and, where they have none, their label. */
public final class InternalLinkRenderer {
  private static final String ROAM = "roam:";

  private final PageContext page;

  InternalLinkRenderer(PageContext page) {
    this.page = page;
  }

  /** How one page points at another. */
  public static Piece toPage(LinkDestination.Page other, List<Piece> label, PageContext page) {
    return at(other, label).around(label, page);
  }

  private static LinkTarget.At at(LinkDestination.Page other, List<Piece> label) {
    Address address =
        other.isAddress()
            ? new Address.Url(other.ref())
            : new Address.PageRef(other.ref(), other.language());
    return new LinkTarget.At(address, label, other.shadowed());
  }

  LinkTarget target(Link link, List<Piece> description) {
    if (link.type().equals(Link.RADIO)) {
      RadioTarget radio = page.numbering.radioTarget(link.path());
      return radio == null
          ? new LinkTarget.Instead(description)
          : new LinkTarget.At("#" + Anchors.of(radio), description);
    }
    if (link.type().equals(Link.CODEREF)) {
      return codeReference(link, description);
    }
    LinkDestination destination = page.resolver.resolve(link);
    if (destination instanceof LinkDestination.Here here) {
      return here(link, here.node(), Pieces.isBlank(description) ? List.of() : description);
    }
    if (destination instanceof LinkDestination.Page other) {
      return at(other, or(description, other.label()));
    }
    if (destination instanceof LinkDestination.Unbuilt unbuilt) {
      page.warn(unbuilt.kind(), link, unbuilt.message());
      return new LinkTarget.Instead(or(description, unbuilt.label()));
    }
    if (destination instanceof LinkDestination.Repository repository) {
      return new LinkTarget.At(
          page.assets.inRepository(repository.file()),
          LinkRenderer.or(description, FileNames.name(repository.file())));
    }
    if (destination instanceof LinkDestination.File file) {
      String path = Urls.ofFile("./" + FileNames.relative(page.post.file().folder(), file.file()));
      return new LinkRenderer(page).target(link.withTarget(Link.FILE, path), description);
    }
    if (destination instanceof LinkDestination.Broken broken) {
      return broken(link, broken.reason(), description);
    }
    return unpublished(link, description);
  }

  LinkTarget unpublished(Link link, List<Piece> description) {
    page.warn(
        ProblemKind.PRIVATE_LINK,
        link,
        "this links to a note that is not published, so "
            + (description.isEmpty() ? "it was left out" : "only its description was kept"));
    return new LinkTarget.Instead(description.isEmpty() ? null : description);
  }

  private LinkTarget here(Link link, Node node, List<Piece> description) {
    if (node instanceof Headline headline) {
      String number = page.numbering.sectionNumber(headline);
      return new LinkTarget.At(
          "#" + page.post.anchors().of(headline),
          number != null
              ? LinkRenderer.or(description, number)
              : or(description, headline.heading().title()));
    }
    String number = description.isEmpty() ? numberedLabel(node) : null;
    return new LinkTarget.At(
        "#" + Anchors.ofNamed(node),
        number != null
            ? List.of(new Piece.Markup(number))
            : LinkRenderer.or(description, link.path()));
  }

  private @Nullable String numberedLabel(Node node) {
    String number = page.numbering.numberOf(node);
    if (number == null || !page.settings.get(MarkdownSettings.LINK_DESC_INSERT_TYPE)) {
      return number;
    }
    String type =
        switch (node.kind()) {
          case PARAGRAPH -> page.label("Figure");
          case TABLE -> page.label("Table");
          case SRC_BLOCK -> page.listingLabel();
          default -> "";
        };
    return type + " " + number;
  }

  private List<Piece> or(List<Piece> description, List<Inline> title) {
    return description.isEmpty() ? page.pieces(title, Voice.LABEL) : description;
  }

  private LinkTarget codeReference(Link link, List<Piece> description) {
    Numbering.CodeLine line = page.numbering.codeLine(link.path());
    if (line == null) {
      return broken(link, "no exported code has the label `" + link.path() + "`", description);
    }
    String shown =
        line.block().switches().useLabels() ? link.path() : Integer.toString(line.number());
    List<Piece> label =
        Pieces.rewrite(
            LinkRenderer.or(description, shown),
            (piece, next, out) ->
                out.add(
                    piece instanceof Piece.Prose prose
                        ? new Piece.Prose(prose.text().replace("(" + link.path() + ")", shown))
                        : piece));
    return new LinkTarget.At("#" + line.anchorPrefix() + "-" + line.number(), label);
  }

  private LinkTarget broken(Link link, String reason, List<Piece> description) {
    ExportOptions.BrokenLinks policy = page.settings.get(ExportOptions.BROKEN_LINKS);
    if (policy == ExportOptions.BrokenLinks.ERROR) {
      page.problems.error(
          ProblemKind.BROKEN_LINK,
          PageContext.locate(link),
          "broken link: "
              + reason
              + (reason.contains("; ") ? "" : "; fix it")
              + ", or set broken-links = \"mark\"");
    } else {
      page.warn(ProblemKind.BROKEN_LINK, link, "broken link: " + reason);
    }
    if (policy == ExportOptions.BrokenLinks.MARK) {
      return new LinkTarget.Instead(LinkRenderer.prose("[BROKEN LINK: " + link.path() + "]"));
    }
    List<Piece> shown = LinkRenderer.or(description, words(link));
    // In a subtree, ox-hugo keeps the blanks after a link that it drops.
    return new LinkTarget.Instead(shown.isEmpty() && !page.post.isSubtree() ? null : shown);
  }

  /** The title by which a link names its target, unless that is there but not exported. */
  private String words(Link link) {
    String path = link.path();
    if (!link.type().equals(Link.FUZZY) || page.post.file().index().fuzzy(path) != null) {
      return "";
    }
    if (path.startsWith(ROAM)) {
      return path.substring(ROAM.length());
    }
    return path.startsWith("*") ? path.substring(1) : path;
  }
}
