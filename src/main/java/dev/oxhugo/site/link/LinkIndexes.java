package dev.oxhugo.site.link;

import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Project;
import dev.oxhugo.util.Once;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The tables about links that the posts of a run share. Each is built on first use. */
public final class LinkIndexes {
  private final Map<Notebook, Once<LinkGraph>> graphs = new ConcurrentHashMap<>();
  private final PageNames pageNames;

  private LinkIndexes(Project project) {
    this.pageNames = new PageNames(project.disk());
  }

  /** Which exported posts link to which, among the notes that a post's links can reach. */
  public static LinkGraph graphAround(Post post) {
    Notebook notebook = post.project().notebookOf(post.file());
    return of(post)
        .graphs
        .computeIfAbsent(notebook, unused -> new Once<>())
        .get(() -> new LinkGraph(notebook.files()));
  }

  static PageNames pageNames(Post post) {
    return of(post).pageNames;
  }

  private static LinkIndexes of(Post post) {
    return post.project().shared(LinkIndexes.class, LinkIndexes::new);
  }
}
