package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.page.markdown.context.Numbering;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.site.link.LinkDestination;
import dev.oxhugo.site.typography.InlineWalker;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives links to Org text their address and, where they have none, their label. */
public final class InternalLinkRenderer {
  private final PageContext page;
  private final InlineWalker labels;

  InternalLinkRenderer(PageContext page, InlineWalker labels) {
    this.page = page;
    this.labels = labels;
  }

  /** How one page points at another. */
  public static String address(PageContext page, String ref, String language) {
    boolean plain =
        page.settings.get(MarkdownSettings.LINK_STYLE) == MarkdownSettings.LinkStyle.MARKDOWN;
    return plain ? ref : Shortcodes.relref(ref, language);
  }

  LinkTarget target(Link link, @Nullable String description) {
    if (link.type().equals(Link.RADIO)) {
      RadioTarget radio = page.numbering.radioTarget(link.path());
      return radio == null
          ? new LinkTarget.Instead(description)
          : new LinkTarget.Address("#" + Anchors.of(radio), description);
    }
    if (link.type().equals(Link.CODEREF)) {
      return codeReference(link, description);
    }
    LinkDestination destination = page.resolver.resolve(link);
    if (destination instanceof LinkDestination.Here here) {
      return here(link, here.node(), Strings.nonBlank(description));
    }
    if (destination instanceof LinkDestination.Page other) {
      if (other.doubt() != null) {
        page.warn(
            ProblemKind.UNBUILT_LINK,
            link,
            other.doubt() + ", so Hugo may not find the page that this links to");
      }
      return new LinkTarget.Address(
          address(page, other.ref(), other.language()),
          description != null || other.label().isEmpty() ? description : label(other.label()));
    }
    if (destination instanceof LinkDestination.Unbuilt unbuilt) {
      page.warn(unbuilt.kind(), link, unbuilt.message());
      return new LinkTarget.Instead(description != null ? description : label(unbuilt.label()));
    }
    if (destination instanceof LinkDestination.Repository repository) {
      return new LinkTarget.Address(
          page.assets.inRepository(repository.file()),
          description != null ? description : labels.text(FileNames.name(repository.file())));
    }
    if (destination instanceof LinkDestination.File file) {
      String path = Urls.ofFile("./" + FileNames.relative(page.post.file().folder(), file.file()));
      return new LinkRenderer(page).target(link.withTarget(Link.FILE, path), description, labels);
    }
    if (destination instanceof LinkDestination.Broken broken) {
      return broken(link, broken.reason(), description);
    }
    return unpublished(link, description);
  }

  LinkTarget unpublished(Link link, @Nullable String description) {
    page.warn(
        ProblemKind.PRIVATE_LINK,
        link,
        "this links to a note that is not published, so "
            + (description != null ? "only its description was kept" : "it was left out"));
    return new LinkTarget.Instead(description);
  }

  private LinkTarget here(Link link, Node node, @Nullable String description) {
    if (node instanceof Headline headline) {
      String number = page.numbering.sectionNumber(headline);
      String label =
          description != null
              ? description
              : number != null ? number : label(headline.heading().title());
      return new LinkTarget.Address("#" + page.post.anchors().of(headline), label);
    }
    String label = description != null ? description : numberedLabel(node);
    return new LinkTarget.Address(
        "#" + page.numbering.anchorOf(node), label != null ? label : labels.text(link.path()));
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

  private String label(List<Inline> title) {
    return page.labels().render(title, null);
  }

  private LinkTarget codeReference(Link link, @Nullable String description) {
    Numbering.CodeLine line = page.numbering.codeLine(link.path());
    if (line == null) {
      return broken(link, "no exported code has the label `" + link.path() + "`", description);
    }
    String shown =
        line.block().switches().useLabels() ? link.path() : Integer.toString(line.number());
    return new LinkTarget.Address(
        "#" + line.anchorPrefix() + "-" + line.number(),
        description == null ? shown : description.replace("(" + link.path() + ")", shown));
  }

  private LinkTarget broken(Link link, String reason, @Nullable String description) {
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
      return new LinkTarget.Instead(labels.text("[BROKEN LINK: " + link.path() + "]"));
    }
    // In a subtree, ox-hugo keeps the blanks after a link that it drops.
    return new LinkTarget.Instead(description == null && page.post.isSubtree() ? "" : description);
  }
}
