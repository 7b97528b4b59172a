package dev.oxhugo.site.link;

import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.PageOnDisk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names other pages for {@code relref}. It spells them as ox-hugo does wherever Hugo finds the page
 * that way, and else by their full path.
 */
final class PageRefs {
  private final Post from;
  private final boolean fullPaths;
  private final PageLinker linker;

  PageRefs(Post from, Settings settings) {
    boolean plain =
        settings.get(MarkdownSettings.LINK_STYLE) == MarkdownSettings.LinkStyle.MARKDOWN;
    this.from = from;
    this.fullPaths = plain || settings.get(SiteSettings.SECTION_FROM_FOLDER);
    this.linker = new PageLinker(from, plain);
  }

  LinkDestination to(Post target, NoteLibrary.Place place, Link link) {
    try {
      target.path();
    } catch (ProblemException noPlace) {
      return toFileWithoutPage(place, link);
    }
    if (!target.isExported()) {
      return PageLinker.missing(link, "the post that this links to is not exported");
    }
    Node node = place.node();
    boolean whole = node == null || target.entry().isAt(node);
    if (!whole && node instanceof Headline headline && !target.anchors().isShown(headline)) {
      return new LinkDestination.Broken(
          "the heading that `" + link.raw() + "` leads to is not exported");
    }
    String page = spelling(target, place, link);
    return linker.to(
        target.page(),
        link,
        fullPaths ? null : page,
        node == null || whole ? "" : anchor(target, node),
        label(target, place, link, page));
  }

  LinkDestination.Page toWhole(Post target) {
    return linker.page(target.page(), null, "", List.of());
  }

  /** The reference as ox-hugo writes it, or the full path where ox-hugo's is known to be wrong. */
  private String spelling(Post target, NoteLibrary.Place place, Link link) {
    PagePath path = target.path();
    if (fullPaths || Notebook.namesNote(link)) {
      return path.fullRef();
    }
    boolean toFile = link.type().equals(Link.FILE);
    boolean withinFile = target.file() == from.file() && target.isSubtree() && !toFile;
    if (withinFile || (target.isSubtree() && place.node() != null)) {
      Assignment written = target.entry().property("EXPORT_FILE_NAME");
      boolean withExtension =
          withinFile
              && !path.isIndex()
              && written != null
              && written.value().equals(path.name() + ".md");
      return withExtension ? path.name() + ".md" : path.shortRef();
    }
    boolean found =
        FileNames.base(FileNames.name(place.file().path()))
                .equals(toFile ? path.shortRef() : path.name())
            && (toFile || !path.isIndex());
    return found ? customary(place.file(), link) : path.fullRef();
  }

  /** The page may be there all the same, written by hand or by another tool. */
  LinkDestination toFileWithoutPage(NoteLibrary.Place place, Link link) {
    Path file = place.file().path();
    String page = customary(place.file(), link);
    ContentFile found = linker.namesake(file, page);
    if (found == null) {
      return PageLinker.missing(link, FileNames.name(file) + " gives no page of its own");
    }
    return linker.to(
        found,
        link,
        fullPaths ? null : page,
        place.node() instanceof Headline headline
            ? from.anchors().compute(headline, place.file())
            : "",
        link.type().equals(Link.FILE) ? List.of() : List.of(new Text(link.span(), page)));
  }

  /** A link to an Org file that is not there, such as one that has become a Markdown page. */
  LinkDestination unknown(Link link, @Nullable Path file, String reason) {
    String name = FileNames.base(link.path());
    ContentFile found = file == null ? null : linker.namesake(file, name);
    if (PublishTags.of(from.options().settings()).areRequired() && !(found instanceof PageOnDisk)) {
      return new LinkDestination.Unpublished();
    }
    String search = Objects.requireNonNullElse(link.search(), "#");
    if (found == null || !search.startsWith("#")) {
      return new LinkDestination.Broken(reason);
    }
    List<Inline> label = fullPaths ? PageLinker.titleOf(found, link) : List.of();
    return linker.to(found, link, fullPaths ? null : name, search.substring(1), label);
  }

  /** A link to a file in Hugo's content, by its own name. */
  LinkDestination toContentFile(Path file, Link link) {
    ContentFile found = SitePages.around(from).hugo().fileAt(file);
    if (found == null) {
      return PageLinker.missing(link, link.path() + " is no page of the site");
    }
    String search = Objects.requireNonNullElse(link.search(), "");
    String anchor = search.startsWith("#") ? search.substring(1) : "";
    return linker.to(found, link, null, anchor, PageLinker.titleOf(found, link));
  }

  private String customary(OrgFile file, Link link) {
    return link.type().equals(Link.FILE)
        ? FileNames.base(link.path())
        : FileNames.withoutExtension(FileNames.relative(from.file().folder(), file.path())) + ".md";
  }

  private static String anchor(Post target, Node node) {
    if (node instanceof Headline headline) {
      return target.anchors().ofWritten(headline);
    }
    if (node instanceof Target marker) {
      return target.anchors().ofWritten(marker.value());
    }
    String name = node instanceof Element element ? element.affiliated().name() : null;
    return name == null ? "" : target.anchors().ofWritten(name);
  }

  private List<Inline> label(Post target, NoteLibrary.Place place, Link link, String page) {
    if (link.path().startsWith("roam:")) {
      return List.of(new Text(link.span(), link.path().substring("roam:".length())));
    }
    boolean asOxHugo =
        !fullPaths
            && !Notebook.namesNote(link)
            && !from.options().settings().get(NoteSettings.PLAIN_NOTES);
    if (asOxHugo && link.type().equals(Link.FILE)) {
      return List.of();
    }
    if (asOxHugo
        && !from.isSubtree()
        && !target.isSubtree()
        && !page.equals(target.path().fullRef())) {
      return List.of(new ExportSnippet(link.span(), 0, "hugo", page));
    }
    if (place.node() instanceof Headline headline) {
      return asOxHugo && isRetitled(headline)
          ? headline.heading().title()
          : target.anchors().titleOf(headline);
    }
    return asOxHugo && place.node() != null ? List.of() : target.anchors().postTitle();
  }

  /** Such a heading is on no page, so its macros are never expanded, and the title must do. */
  private static boolean isRetitled(Headline headline) {
    Span span = headline.span();
    String text = span.source().text();
    return headline.heading().property("EXPORT_TITLE") != null
        && !text.substring(span.begin(), Strings.lineEnd(text, span.begin())).contains("{{{");
  }
}
