package dev.oxhugo.site.link;

import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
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
import dev.oxhugo.site.BuildState;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Publication;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names other pages for {@code relref}. It spells them as ox-hugo does wherever Hugo finds the page
 * that way, and else by their full path.
 */
final class PageRefs {
  private final Post from;
  private final boolean fullPaths;

  PageRefs(Post from, Settings settings) {
    this.from = from;
    this.fullPaths =
        settings.get(MarkdownSettings.LINK_STYLE) == MarkdownSettings.LinkStyle.MARKDOWN
            || settings.get(SiteSettings.SECTION_FROM_FOLDER);
  }

  LinkDestination to(Post target, NoteLibrary.Place place, Link link) {
    PagePath path;
    try {
      path = target.path();
    } catch (ProblemException noPlace) {
      return toFileWithoutPage(place, link);
    }
    Node node = place.node();
    boolean whole = node == null || target.entry().isAt(node);
    boolean withinFile =
        target.file() == from.file()
            && target.isSubtree()
            && !link.type().equals(Link.FILE)
            && !Notebook.namesNote(link);
    String page;
    if (fullPaths || Notebook.namesNote(link)) {
      page = path.fullRef();
    } else if (withinFile || (target.isSubtree() && node != null)) {
      Assignment written = target.entry().property("EXPORT_FILE_NAME");
      boolean withExtension =
          withinFile
              && !path.isIndex()
              && written != null
              && written.value().equals(path.name() + ".md");
      page = withExtension ? path.name() + ".md" : path.shortRef();
    } else {
      String customary = customary(place.file(), link);
      boolean found =
          FileNames.base(FileNames.name(place.file().path()))
                  .equals(link.type().equals(Link.FILE) ? path.shortRef() : path.name())
              && (link.type().equals(Link.FILE) || !path.isIndex());
      page = found ? customary : path.fullRef();
    }
    List<Inline> label = label(target, place, link, page);
    String language = Languages.between(from, target);
    if (!language.isEmpty()
        && whole
        && !HugoLookup.pathOf(from).equals(HugoLookup.pathOf(target))
        && reachesTranslation(page, language, target)) {
      language = "";
    } else if (!language.isEmpty() || !HugoLookup.finds(from, page, target)) {
      page = path.fullRef();
    }
    String anchor = node == null || whole ? "" : anchor(target, node);
    if (!whole
        && node instanceof Headline headline
        && target.isExported()
        && !target.anchors().isShown(headline)) {
      return new LinkDestination.Broken(
          "the heading that `" + link.raw() + "` leads to is not exported");
    }
    String doubt = doubtAbout(target);
    return new LinkDestination.Page(
        target, anchor.isEmpty() ? page : page + "#" + anchor, label, doubt, language);
  }

  /** Hugo looks a plain name up in the language of the link, and there may be such a page. */
  private boolean reachesTranslation(String page, String language, Post target) {
    return !fullPaths
        && !page.contains("." + language)
        && LinkIndexes.pagesAround(from).hasTranslation(target, Languages.of(from))
        && HugoLookup.finds(from, page, target);
  }

  /** Why Hugo may not build the page, while it builds the one that links to it. */
  private @Nullable String doubtAbout(Post target) {
    if (!target.isExported()) {
      return "the post that this links to is not exported";
    }
    if (!target.path().site().folder().equals(from.path().site().folder())) {
      return "that post is in another site";
    }
    BuildState state = BuildState.of(target);
    return switch (state != BuildState.BUILT && BuildState.of(from) == BuildState.BUILT
        ? state
        : BuildState.BUILT) {
      case DRAFT -> "that post is a draft";
      case FUTURE -> "that post is dated in the future";
      case EXPIRED -> "that post has expired";
      case BUILT -> null;
    };
  }

  /** The page may be there all the same, written by hand or by another tool. */
  LinkDestination toFileWithoutPage(NoteLibrary.Place place, Link link) {
    String page = customary(place.file(), link);
    String anchor =
        place.node() instanceof Headline headline
            ? "#" + from.anchors().compute(headline, place.file())
            : "";
    return new LinkDestination.Page(
        null,
        page + anchor,
        link.type().equals(Link.FILE) ? List.of() : List.of(new Text(link.span(), page)),
        FileNames.name(place.file().path()) + " gives no page of its own");
  }

  LinkDestination unknown(Link link, String doubt) {
    if (Publication.isOptIn(from.options().settings())) {
      return new LinkDestination.Unpublished();
    }
    if (link.search() != null || fullPaths) {
      return new LinkDestination.Broken(doubt);
    }
    // Hugo finds a page by its name alone, whatever it was made from.
    String name = FileNames.base(link.path());
    if (!isFoundByName(name, false)) {
      return new LinkDestination.Broken(doubt);
    }
    return new LinkDestination.Page(
        null, name, List.of(), isFoundByName(name, true) ? null : doubt);
  }

  /** Whether a bare name finds one page in the language of the link, be it any page or a post. */
  private boolean isFoundByName(String name, boolean asPost) {
    SitePages pages = LinkIndexes.pagesAround(from);
    String key = HugoLookup.keyOf(name, from);
    String language = Languages.of(from);
    boolean sole =
        pages.pathsNamed(key, language).size() == 1
            || pages.hasPath(HugoLookup.below(from.path().folder(), key), language);
    return sole && (!asPost || pages.hasPost(key, language));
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
    String name =
        node instanceof Target marker
            ? marker.value()
            : node instanceof Element element ? element.affiliated().name() : null;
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
