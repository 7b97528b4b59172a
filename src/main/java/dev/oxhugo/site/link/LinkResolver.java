package dev.oxhugo.site.link;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Audience;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Project;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the links of one post that lead to Org text, in it or anywhere in the project. */
public final class LinkResolver {
  private final Post post;
  private final Content content;
  private final Project project;
  private final PageRefs refs;
  private @Nullable PostIndex index;
  private @Nullable Set<Node> linked;
  private @Nullable Map<String, Headline> byAnchor;

  public LinkResolver(Post post, Content content) {
    this.post = post;
    this.content = content;
    this.project = post.project();
    this.refs = new PageRefs(post, content.settings());
  }

  /** Whether a link is one for {@link #resolve}: to Org text, or to a page in Hugo's content. */
  public boolean resolves(Link link) {
    if (isInternal(link)) {
      return true;
    }
    Path file = link.type().equals(Link.FILE) && link.path().endsWith(".md") ? fileOf(link) : null;
    return file != null && SitePages.around(post).hugo().isContentFile(file);
  }

  /** The link to one of the post's backlinks. */
  public LinkDestination.Page toBacklink(Post source) {
    return refs.toWhole(source);
  }

  private @Nullable Path fileOf(Link link) {
    return content.settings().get(SiteSettings.PATHS).resolve(link.path(), post.file().folder());
  }

  /** Whether a link leads to Org text. */
  public static boolean isInternal(Link link) {
    return switch (link.type()) {
      case Link.FUZZY -> !Urls.hasKnownScheme(link.path());
      case Link.CUSTOM_ID, Link.ID -> true;
      case Link.FILE -> FileNames.isOrg(link.path());
      default -> false;
    };
  }

  public PostIndex index() {
    if (index == null) {
      index = new PostIndex(content);
    }
    return index;
  }

  public LinkDestination resolve(Link link) {
    if (link.type().equals(Link.FILE)) {
      return toFile(link);
    }
    if (Notebook.namesNote(link)) {
      NoteLibrary.Place place = new Audience(post).find(link);
      if (place != null) {
        return toPlace(place, link);
      }
      Path attached =
          link.path().startsWith("denote:")
              ? denoteFile(link.path().substring("denote:".length()))
              : null;
      return attached != null
          ? new LinkDestination.File(attached)
          : new LinkDestination.Broken("no note answers to `" + link.raw() + "`");
    }
    NoteLibrary.Place inFile = post.isSubtree() ? inFile(post.file(), link) : null;
    if (inFile != null && leadsToAPage(inFile, link)) {
      return toPlace(inFile, link);
    }
    Node here =
        link.type().equals(Link.FUZZY)
            ? index().names().fuzzy(link.path())
            : index().names().withId(link.path());
    if (here != null) {
      return new LinkDestination.Here(here);
    }
    NoteLibrary.Place elsewhere = inFile != null ? inFile : elsewhere(link);
    if (elsewhere != null) {
      return toPlace(elsewhere, link);
    }
    Headline anchored = link.type().equals(Link.CUSTOM_ID) ? withAnchor(link.path()) : null;
    return anchored != null ? new LinkDestination.Here(anchored) : missing(link);
  }

  /** Whether a link of this post leads to one of its nodes, or a link elsewhere seems to. */
  public boolean isLinkedTo(Node node) {
    if (linked == null) {
      linked = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Node each : index().nodes()) {
        for (Link link : linksAt(each)) {
          // The others are among the mentions already.
          boolean unusual =
              link.type().equals(Link.CUSTOM_ID)
                  || link.type().equals(Link.ID)
                  || Content.writtenAt(link) < 0
                  || link.path().contains("]");
          if (unusual
              && isInternal(link)
              && !link.type().equals(Link.FILE)
              && resolve(link) instanceof LinkDestination.Here here) {
            linked.add(here.node());
          }
        }
      }
    }
    return linked.contains(node)
        || (node instanceof Headline headline
            ? post.anchors().isMentioned(headline)
            : node instanceof Element element && post.anchors().isMentioned(element));
  }

  private static List<Link> linksAt(Node node) {
    if (node instanceof Link link) {
      return List.of(link);
    }
    return node instanceof Element element && element.affiliated().hasCaption()
        ? Nodes.collect(element.affiliated().caption(), Link.class)
        : List.of();
  }

  /** Writers copy an anchor from the page, where the heading has it without a CUSTOM_ID. */
  private @Nullable Headline withAnchor(String anchor) {
    if (byAnchor == null) {
      byAnchor = new HashMap<>();
      for (Node node : index().nodes()) {
        if (node instanceof Headline headline) {
          byAnchor.putIfAbsent(post.anchors().of(headline), headline);
        }
      }
    }
    return byAnchor.get(Urls.decode(anchor));
  }

  /** Denote also names pictures and papers by an identifier. */
  private @Nullable Path denoteFile(String target) {
    String identifier = target.contains("::") ? target.substring(0, target.indexOf("::")) : target;
    return LinkIndexes.denoteFilesAround(post).get(identifier);
  }

  /**
   * As in ox-hugo, a link in a file of many posts is looked up in the whole file first. It names
   * the page unless it is written in the post that it leads to, and a footnote may be written in
   * none.
   */
  private boolean leadsToAPage(NoteLibrary.Place place, Link link) {
    int written = Content.writtenAt(link);
    PostFile file = project.open(post.file().path());
    Post holder = file.postAt(place.offset());
    return written >= 0
        && holder != null
        && (holder != file.postAt(written) || (holder != post && !post.span().contains(written)));
  }

  private static NoteLibrary.@Nullable Place inFile(OrgFile file, Link link) {
    Node node =
        link.type().equals(Link.FUZZY)
            ? file.index().fuzzy(link.path())
            : file.index().headlines().withId(link.path());
    return node == null ? null : new NoteLibrary.Place(file, node);
  }

  /** An id can be anywhere; any other link in included text may mean the file that it came from. */
  private NoteLibrary.@Nullable Place elsewhere(Link link) {
    if (link.type().equals(Link.ID)) {
      return new Audience(post).find(link);
    }
    Path writtenIn = link.span().locate().file();
    PostFile origin = writtenIn.equals(post.file().path()) ? null : project.tryOpen(writtenIn);
    if (origin != null) {
      return inFile(origin.file(), link);
    }
    return post.isPlainNote() ? inFile(post.file(), link) : null;
  }

  private LinkDestination missing(Link link) {
    if (link.type().equals(Link.ID)) {
      return new LinkDestination.Broken(
          "no Org file of this project has the id `" + link.path() + "`");
    }
    if (link.type().equals(Link.CUSTOM_ID)) {
      return new LinkDestination.Broken(
          "no exported heading has the CUSTOM_ID `" + link.path() + "`");
    }
    int colon = link.path().indexOf(':');
    boolean typed = colon > 0 && link.path().lastIndexOf(' ', colon) < 0;
    return new LinkDestination.Broken(
        "no exported heading, name or target is called `"
            + link.path()
            + "`"
            + (typed
                ? "; if `"
                    + link.path().substring(0, colon)
                    + "` is a link type, define it under [links] in oxhugo.toml"
                : ""));
  }

  private LinkDestination toFile(Link link) {
    Path path = fileOf(link);
    if (path != null && !isInternal(link)) {
      return refs.toContentFile(path, link);
    }
    PostFile target = path == null ? null : project.tryOpen(path);
    if (target == null) {
      boolean forbidden = path != null && !project.reader().allows(path);
      return refs.unknown(
          link,
          path,
          link.path()
              + (forbidden
                  ? " is out of reach under --confine"
                  : " does not exist or cannot be read"));
    }
    String search = Strings.nonBlank(link.search());
    Node node =
        search == null || Strings.isDigits(search) ? null : target.file().index().search(search);
    if (node == null
        && search != null
        && !Strings.isDigits(search)
        && !isBarred(new NoteLibrary.Place(target.file(), null))) {
      return new LinkDestination.Broken(
          link.path() + " has no heading, name or target `" + search + "`");
    }
    return toPlace(new NoteLibrary.Place(target.file(), node), link);
  }

  private boolean isBarred(NoteLibrary.Place place) {
    return new Audience(post).barring(place, NoteLibrary.Route.LINK) != null;
  }

  private LinkDestination toPlace(NoteLibrary.Place place, Link link) {
    Post target = project.open(place.file().path()).postAt(place);
    boolean guarded = PublishTags.of(content.settings()).areRequired();
    if ((guarded && (target == null || !target.isExported())) || isBarred(place)) {
      return new LinkDestination.Unpublished();
    }
    if ((target == null || !target.isExported())
        && !content.settings().get(NoteSettings.SOURCE_URL).isEmpty()) {
      return new LinkDestination.Repository(place.file().path());
    }
    if (target != null) {
      return refs.to(target, place, link);
    }
    if (place.file() == post.file() && !link.type().equals(Link.FILE)) {
      return new LinkDestination.Broken(
          "`"
              + link.raw()
              + "` is outside every post; give a heading above it an EXPORT_FILE_NAME");
    }
    return refs.toFileWithoutPage(place, link);
  }
}
