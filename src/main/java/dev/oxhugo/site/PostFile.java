package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.post.FileContext;
import dev.oxhugo.org.tree.Comment;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.report.Problem;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An Org file with the posts in it. */
public final class PostFile {
  private final FileContext context;

  private final List<Post> posts = new ArrayList<>();
  private final IdentityHashMap<Headline, Post> bySubtree = new IdentityHashMap<>();
  private final @Nullable Post whole;
  private final Project project;
  private final Verdicts verdicts;

  PostFile(Project project, FileContext context) {
    this.context = context;
    this.project = project;
    this.verdicts = new Verdicts(project, this, PublishTags.of(file().baseSettings()));
    OrgFile file = context.file();
    Settings settings = context.options().settings();
    boolean tagged =
        RoamNodes.apply(settings) && verdicts.carriesPublishTag(file.top(), context.options());
    find(file.top(), file.document().headlines(), tagged);
    boolean onlyNodes = true;
    for (Post post : posts) {
      onlyNodes &= post.isRoamNode();
    }
    whole = onlyNodes && couldBePost() ? new Post(project, this, file.top(), 0) : null;
    if (whole != null) {
      posts.add(0, whole);
    }
  }

  public OrgFile file() {
    return context.file();
  }

  public FileContext context() {
    return context;
  }

  /** Internal. */
  public Verdicts verdicts() {
    return verdicts;
  }

  /** For a site with some publish tags, which hold where the file's settings name none. */
  Verdicts verdictsFor(PublishTags ofReader) {
    Settings own = file().baseSettings();
    return !ofReader.areRequired() || ofReader.unlessSetIn(own).equals(PublishTags.of(own))
        ? verdicts
        : new Verdicts(project, this, ofReader);
  }

  /** Internal. Whether it must not be taken for one post, should its headings give none. */
  public boolean holdsOrHeldSubtreePosts() {
    Post first = posts.isEmpty() ? null : posts.get(0);
    return first != null
        && (first.isSubtree()
            || (!first.isExported()
                && !SubtreeSigns.isDeclaredWhole(first)
                && SubtreeSigns.heldSubtreePosts(first)));
  }

  /** What is wrong with the file as a whole. */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(context.problems());
    all.addAll(SetupRules.missingIn(this, project));
    all.addAll(MisplacedPropertyCheck.in(context));
    all.addAll(PublicationWarnings.in(this));
    return List.copyOf(all);
  }

  /** Internal. Warnings of what is meant to give a page and gives none. */
  public List<Problem> missingPages() {
    return PublicationWarnings.missingPages(this);
  }

  /** Internal. Whether it would be a post itself if none of its headings were one. */
  public boolean couldBePost() {
    OrgFile file = file();
    return file.keywords().first("TITLE") == null
        ? context.options().settings().get(NoteSettings.PLAIN_NOTES) && hasText(file)
        : !String.join("", file.keywords().values("TITLE")).isEmpty();
  }

  /** In the order of the file, exported or not. */
  public List<Post> posts() {
    return Collections.unmodifiableList(posts);
  }

  /** The innermost post that holds an offset. */
  public @Nullable Post postAt(int offset) {
    return bySubtree.isEmpty() ? whole : postAround(file().entryAt(offset));
  }

  /** Internal. The innermost post that is, or holds, an entry. */
  public @Nullable Post postAround(Entry inner) {
    for (Entry entry = inner; entry != null; entry = entry.parent()) {
      Post post = bySubtree.get(entry.headline());
      if (post != null) {
        return post;
      }
    }
    return whole;
  }

  /** The post that a place is in; for a whole file, its own post or else its only named one. */
  public @Nullable Post postAt(NoteLibrary.Place place) {
    if (place.node() != null) {
      return postAt(place.offset());
    }
    return posts.size() == 1 && !posts.get(0).isRoamNode() ? posts.get(0) : whole;
  }

  /** Internal. Whether other posts lie within one of its posts. */
  public boolean holdsPostsIn(Post post) {
    Headline own = post.entry().headline();
    for (Headline child : own != null ? own.headlines() : file().document().headlines()) {
      if (hasPostIn(child)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a heading, or one under it, is a post. */
  boolean hasPostIn(Headline headline) {
    boolean found = bySubtree.containsKey(headline);
    for (Headline child : headline.headlines()) {
      found |= hasPostIn(child);
    }
    return found;
  }

  private void find(Entry parent, List<Headline> headlines, boolean inPage) {
    Settings settings = context.options().settings();
    Map<Integer, Integer> counts = new HashMap<>();
    for (Headline headline : headlines) {
      Entry entry = parent.child(headline);
      boolean holdsPage = inPage;
      if (isNamed(headline) || RoamNodes.isPost(entry, inPage, context.options())) {
        int number = counts.getOrDefault(headline.heading().level(), 0) + 1;
        counts.put(headline.heading().level(), number);
        Post post = new Post(project, this, entry, number);
        posts.add(post);
        bySubtree.put(headline, post);
        holdsPage |=
            isNamed(headline)
                || (RoamNodes.apply(settings) && verdicts.carriesPublishTag(entry, post.options()));
      }
      find(entry, headline.headlines(), holdsPage);
    }
  }

  static boolean isNamed(Headline headline) {
    String name = headline.heading().property("EXPORT_FILE_NAME");
    return name != null && !name.isEmpty() && !name.equals("nil");
  }

  /** A file of nothing but keywords is a setup file, not a note. */
  static boolean hasText(OrgFile file) {
    for (Element element : file.document().children()) {
      for (Node child : element instanceof Section ? element.children() : List.of(element)) {
        if (!(child instanceof Keyword
            || child instanceof Comment
            || child instanceof PropertyDrawer)) {
          return true;
        }
      }
    }
    return false;
  }
}
