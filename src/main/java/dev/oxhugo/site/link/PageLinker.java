package dev.oxhugo.site.link;

import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.hugo.PageOutcome;
import dev.oxhugo.hugo.References;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostPage;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what one post's link to a page becomes: a reference, an address, or only its text. */
final class PageLinker {
  private final Post from;
  private final boolean wantsAddresses;

  PageLinker(Post from, boolean wantsAddresses) {
    this.from = from;
    this.wantsAddresses = wantsAddresses;
  }

  private HugoSite hugo() {
    return SitePages.around(from).hugo();
  }

  /** {@code preferred} is the reference to write, if Hugo finds the page by it. */
  LinkDestination to(
      ContentFile target,
      Link link,
      @Nullable String preferred,
      String anchor,
      List<Inline> label) {
    Post post = postOf(target);
    if (post != null && !post.path().site().folder().equals(from.path().site().folder())) {
      return toOtherSite(post, link, anchor);
    }
    if (!hugo().isExpected(target)) {
      return missing(link, "that post is not among this site's sources, and has no page");
    }
    PageOutcome.NotBuilt absent = hugo().whyNotBuilt(target);
    if (absent == null || sharesFate(target, absent)) {
      return post != null && SitePages.around(from).refersInVain(from, post)
          ? asText(target, link, ProblemKind.HELD_BACK_LINK, "has failed and has no page")
          : page(target, preferred, anchor, label);
    }
    if (hugo().whyNeverBuilt(target) != null) {
      return asText(target, link, ProblemKind.UNBUILT_LINK, absent.explanation());
    }
    // A relref would stop a build that is started while the preview runs.
    if (from.project().environment().preview()
        && hugo().addressOf(target) instanceof PageOutcome.Built built) {
      return at(target, built, anchor, label);
    }
    return asText(target, link, ProblemKind.HELD_BACK_LINK, absent.explanation());
  }

  /** Whether this post is kept off the site by the same thing, so that Hugo builds both or none. */
  private boolean sharesFate(ContentFile target, PageOutcome.NotBuilt absent) {
    boolean lasting =
        absent.cause() == PageOutcome.Cause.OVERLOOKED
            || (absent.cause() == PageOutcome.Cause.DRAFT && hugo().isDue(target));
    return lasting && absent.equals(hugo().whyNotBuilt(from.page()));
  }

  /** For a page that Hugo builds. */
  LinkDestination.Page page(
      ContentFile target, @Nullable String preferred, String anchor, List<Inline> label) {
    References references = hugo().references();
    String ref = references.fullRef(target);
    // Hugo 0.111 leaves a # in an address as it is, where it starts an anchor.
    if ((wantsAddresses || ref.indexOf('#') >= 0)
        && hugo().addressOf(target) instanceof PageOutcome.Built built) {
      return at(target, built, anchor, label);
    }
    String own = hugo().languageOf(from.page());
    String language = own.equals(hugo().languageOf(target)) ? "" : hugo().languageOf(target);
    // Hugo looks a plain name up in the language of the link, and there may be such a page.
    if (preferred != null
        && (language.isEmpty() || (anchor.isEmpty() && isTranslated(target, preferred, own)))
        && references.finds(from.page(), preferred, target)) {
      ref = preferred;
      language = "";
    }
    String written = References.encoded(ref) + fragment(anchor);
    boolean shadowed = !language.isEmpty() && isShadowed(target);
    return new LinkDestination.Page(postOf(target), written, label, language, false, shadowed);
  }

  /**
   * A section's page may be there in any language, without a file. Where Hugo drops HTML, a link
   * that may land on a translation is better than none.
   */
  private boolean isShadowed(ContentFile target) {
    String own = hugo().languageOf(from.page());
    return !own.equals(hugo().languageOf(target))
        && hugo().addressOf(target) instanceof PageOutcome.Built built
        && built.languageFolder().isEmpty()
        && from.path().site().config().allowsRawHtml(from.project().problems())
        && (FileNames.name(target.path()).startsWith("_index.")
            || hugo().references().find(from.page(), built.address(), own) != null);
  }

  private boolean isTranslated(ContentFile target, String ref, String into) {
    References references = hugo().references();
    return !references.sharePath(from.page(), target)
        && !ref.contains("." + hugo().languageOf(target))
        && references.hasTranslation(target, into);
  }

  private LinkDestination.Page at(
      ContentFile target, PageOutcome.Built built, String anchor, List<Inline> label) {
    HugoConfig config = from.path().site().config();
    String address = built.url();
    if (built.base().equals(hugo().baseOf(from.page()))) {
      // With these settings, Hugo puts the site's folder before each path itself.
      boolean rewritten = config.rewritesUrls(from.project().problems());
      address = (rewritten ? "" : built.basePath()) + built.encodedAddress();
    }
    List<Inline> shown = label.isEmpty() ? List.of(new Text(from.span(), built.address())) : label;
    return new LinkDestination.Page(
        postOf(target), address + fragment(anchor), shown, "", true, isShadowed(target));
  }

  /** No reference reaches into another site, but its full address does. */
  private LinkDestination toOtherSite(Post post, Link link, String anchor) {
    if (SitePages.around(post).hugo().outcomeOf(post.page()) instanceof PageOutcome.Built built
        && built.base().contains("//")) {
      List<Inline> label = titleOf(post.page(), link);
      return new LinkDestination.Page(post, built.url() + fragment(anchor), label, "", true, false);
    }
    return missing(link, "that post is in another site, where its address is not known");
  }

  private static String fragment(String anchor) {
    return anchor.isEmpty() ? "" : "#" + anchor.replace("%", "%25");
  }

  /** The page that stands for an Org file: one beside it, or the one that Hugo finds by a name. */
  @Nullable ContentFile namesake(Path orgFile, String name) {
    ContentFile beside =
        hugo().fileAt(orgFile.resolveSibling(FileNames.base(FileNames.name(orgFile)) + ".md"));
    return beside != null
        ? beside
        : hugo().references().find(from.page(), name, hugo().languageOf(from.page()));
  }

  static LinkDestination missing(Link link, String reason) {
    return new LinkDestination.Unbuilt(
        null,
        ownWords(link),
        ProblemKind.UNBUILT_LINK,
        reason + ", so the link is written as text");
  }

  private static LinkDestination asText(
      ContentFile target, Link link, ProblemKind kind, String explanation) {
    List<Inline> words = ownWords(link);
    return new LinkDestination.Unbuilt(
        postOf(target),
        words.isEmpty() ? titleOf(target, link) : words,
        kind,
        "the page that this links to " + explanation + ", so the link is written as text");
  }

  /** What the link itself calls its target, which gives nothing away. An id has no such words. */
  private static List<Inline> ownWords(Link link) {
    String words = link.path();
    if (link.type().equals(Link.ID) || words.startsWith("denote:")) {
      return List.of();
    }
    if (link.type().equals(Link.FILE)) {
      words = FileNames.base(words);
    } else if (words.startsWith("*") || words.startsWith("roam:")) {
      words = words.substring(words.startsWith("*") ? 1 : "roam:".length());
    }
    return List.of(new Text(link.span(), words));
  }

  static List<Inline> titleOf(ContentFile page, Link link) {
    if (page instanceof PostPage own) {
      return own.post().anchors().postTitle();
    }
    String title = page.facts().title();
    return title == null ? ownWords(link) : List.of(new Text(link.span(), title));
  }

  private static @Nullable Post postOf(ContentFile file) {
    return file instanceof PostPage page ? page.post() : null;
  }
}
