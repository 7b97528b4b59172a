package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.post.FileContext;
import dev.oxhugo.org.tree.Comment;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.report.Problem;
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

  PostFile(Project project, FileContext context) {
    this.context = context;
    OrgFile file = context.file();
    find(project, file.top(), file.document().headlines());
    if (posts.isEmpty() && couldBePost()) {
      posts.add(new Post(project, context, file.top(), 0));
    }
  }

  public OrgFile file() {
    return context.file();
  }

  public FileContext context() {
    return context;
  }

  /** What is wrong with the file as a whole. */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(context.problems());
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
    if (bySubtree.isEmpty()) {
      return posts.isEmpty() ? null : posts.get(0);
    }
    for (Entry entry = file().entryAt(offset); entry != null; entry = entry.parent()) {
      Post post = bySubtree.get(entry.headline());
      if (post != null) {
        return post;
      }
    }
    return null;
  }

  /** The post that a place is in; for a whole file, its only post. */
  public @Nullable Post postAt(NoteLibrary.Place place) {
    return place.node() != null ? postAt(place.offset()) : posts.size() == 1 ? posts.get(0) : null;
  }

  private void find(Project project, Entry parent, List<Headline> headlines) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (Headline headline : headlines) {
      Entry entry = parent.child(headline);
      if (isPost(headline)) {
        int number = counts.getOrDefault(headline.heading().level(), 0) + 1;
        counts.put(headline.heading().level(), number);
        Post post = new Post(project, context, entry, number);
        posts.add(post);
        bySubtree.put(headline, post);
      }
      find(project, entry, headline.headlines());
    }
  }

  static boolean isPost(Headline headline) {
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
