package dev.oxhugo.export;

import dev.oxhugo.report.Problem;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import dev.oxhugo.upkeep.OldPageCheck;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the pages outside a partial export that it must write too. */
final class AffectedPages {
  private final Sources sources;
  private final List<Post> exported;
  private final OtherPosts others;

  AffectedPages(Sources sources, List<Post> exported, boolean complete) {
    this.sources = sources;
    this.exported = exported;
    this.others = new OtherPosts(sources, exported, complete);
  }

  List<RenderedPost> find(List<Problem> problems) {
    if (!others.mayExist()) {
      return List.of();
    }
    // Any other page may link to such a note, or list it as a backlink.
    if (withdrawsNote(sources)) {
      List<Post> published = new ArrayList<>(others.all());
      published.removeIf(post -> !hasPage(post));
      return ExportSteps.render(published);
    }
    List<RenderedPost> found = new ArrayList<>(ExportSteps.render(showingTooMuch()));
    Set<Post> done = new HashSet<>();
    found.forEach(each -> done.add(each.post()));
    for (RenderedPost each : new BacklinkUpdates(sources, exported, others).find(problems)) {
      if (done.add(each.post())) {
        found.add(each);
      }
    }
    return found;
  }

  /** Whether a post of the sources that lacks a publish tag still has a page. */
  static boolean withdrawsNote(Sources sources) {
    for (PostFile file : sources.files()) {
      for (Post post : file.posts()) {
        if (post.state() == Post.State.PRIVATE && hasPage(post)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasPage(Post post) {
    Path page = post.pageFileIfAny();
    return page != null && post.project().disk().isFile(page);
  }

  /** The other posts whose pages show text of the sources that is hidden now. */
  private List<Post> showingTooMuch() {
    if (!holdsHiddenText()) {
      return List.of();
    }
    sources.project().reader().journal().noteUnrepeatable(); // It reads pages, outside the journal.
    List<Post> candidates = others.all();
    boolean[] outdated = new boolean[candidates.size()];
    Workers.forEach(
        outdated.length,
        index -> {
          Post post = candidates.get(index);
          outdated[index] =
              mayShowOtherText(post) && OldPageCheck.showsTooMuch(post, post.pageFile());
        });
    List<Post> found = new ArrayList<>();
    for (int index = 0; index < outdated.length; index++) {
      if (outdated[index]) {
        found.add(candidates.get(index));
      }
    }
    return found;
  }

  private boolean holdsHiddenText() {
    for (PostFile file : sources.files()) {
      if (file.verdicts().hidesAnything()) {
        return true;
      }
    }
    return !sources.set().skipped().isEmpty();
  }

  /** A post around others, one that brings text in, or one that is itself held back now. */
  private static boolean mayShowOtherText(Post post) {
    if (post.holder().holdsPostsIn(post) || !post.visibility().isPublic()) {
      return true;
    }
    String text = Strings.lower(post.span().text());
    return text.contains("#+include:") || text.contains("#+transclude:");
  }
}
