package dev.oxhugo.site.link;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The links between the exported posts of a notebook. */
public final class LinkGraph {
  private final Map<Post, Set<Post>> outgoing = new HashMap<>();
  private final Map<Post, List<Post>> incoming = new HashMap<>();

  public LinkGraph(List<PostFile> files) {
    for (PostFile file : files) {
      for (Post post : file.posts()) {
        if (post.isExported()) {
          add(post);
        }
      }
    }
  }

  /** The posts that a post links to, in the order of its text. */
  public List<Post> linksFrom(Post post) {
    return List.copyOf(outgoing.getOrDefault(post, Set.of()));
  }

  /**
   * The posts that link to a post, in path order. Posts that fail, drafts, and future or expired
   * posts are left out, since Hugo refuses a link to a page that it does not build.
   */
  public List<Post> backlinksOf(Post post) {
    List<Post> sources = new ArrayList<>(incoming.getOrDefault(post, List.of()));
    sources.removeIf(source -> SitePages.around(source).refersInVain(post, source));
    return sources;
  }

  private static @Nullable Post postAt(@Nullable LinkDestination destination) {
    if (destination instanceof LinkDestination.Unbuilt unbuilt) {
      return unbuilt.post();
    }
    return destination instanceof LinkDestination.Page page ? page.post() : null;
  }

  private void add(Post post) {
    Set<Post> targets = new LinkedHashSet<>();
    outgoing.put(post, targets);
    try {
      Content content = post.expand();
      Problems problems = new Problems();
      problems.addAll(content.problems());
      boolean sound =
          !problems.hasErrors()
              && !post.isDraft()
              && SitePages.around(post).hugo().whyNotBuilt(post.page()) == null;
      LinkResolver resolver = new LinkResolver(post, content);
      for (Link link : Nodes.collect(resolver.index().exportedRoots(), Link.class)) {
        LinkDestination destination = resolver.resolves(link) ? resolver.resolve(link) : null;
        sound &=
            !(destination instanceof LinkDestination.Broken)
                || content.settings().get(ExportOptions.BROKEN_LINKS)
                    != ExportOptions.BrokenLinks.ERROR;
        Post target = postAt(destination);
        if (target != null && target != post) {
          targets.add(target);
        }
      }
      for (Post target : targets) {
        if (sound && target.path().site().folder().equals(post.path().site().folder())) {
          incoming.computeIfAbsent(target, unused -> new ArrayList<>()).add(post);
        }
      }
    } catch (ProblemException reportedWhenThePostIsExported) {
      targets.clear();
    }
  }
}
