package dev.oxhugo.export;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.io.Disk;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.report.Problem;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import dev.oxhugo.upkeep.OldPageCheck;
import dev.oxhugo.upkeep.PageOrigins;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  /** The other posts whose pages show, or link to, what is hidden now. */
  private List<Post> showingTooMuch() {
    if (!hidesSomethingNew()) {
      return List.of();
    }
    sources.project().reader().journal().noteUnrepeatable(); // It reads pages, outside the journal.
    Set<String> withdrawn = new HashSet<>();
    Set<String> hiding = new HashSet<>();
    for (PostFile file : sources.files()) {
      for (Post post : file.posts()) {
        if (hasPage(post) && file.verdicts().hidesAnythingIn(post)) {
          (post.isExported() ? hiding : withdrawn).add(WrittenPage.nameOf(post.path().fullRef()));
        }
      }
    }
    List<Post> candidates = others.all();
    boolean[] outdated = new boolean[candidates.size()];
    Workers.forEach(
        outdated.length,
        index -> outdated[index] = isOutdated(candidates.get(index), withdrawn, hiding));
    List<Post> found = new ArrayList<>();
    for (int index = 0; index < outdated.length; index++) {
      if (outdated[index]) {
        found.add(candidates.get(index));
      }
    }
    return found;
  }

  /** The sets name the pages that go, and those whose headings a link may no longer quote. */
  private boolean isOutdated(Post post, Set<String> withdrawn, Set<String> hiding) {
    WrittenPage old = WrittenPage.read(post.pageFile());
    if (old == null) {
      return false;
    }
    Set<String> linked = old.linkedNames();
    if (!Collections.disjoint(linked, withdrawn)
        || (mayShowOtherText(post) && OldPageCheck.showsTooMuch(post, old))) {
      return true;
    }
    if (Collections.disjoint(linked, hiding)) {
      return false;
    }
    PageOrigins origins = new PageOrigins(List.of(old));
    sources.files().forEach(origins::search);
    return origins.ofAnyText(old, post) != null;
  }

  /** Whether an earlier export may have published what the sources now hide. */
  private boolean hidesSomethingNew() {
    boolean anyHidden = !sources.set().skipped().isEmpty();
    for (Post post : exported) {
      if (post.holder().verdicts().hidesAnythingIn(post)) {
        if (showsTooMuchAround(post)) {
          return true;
        }
        anyHidden = true;
      }
    }
    for (PostFile file : sources.files()) {
      if (file.posts().isEmpty() && file.verdicts().hidesAnything()) {
        return true; // It has no page by which to tell.
      }
      for (Post post : file.posts()) {
        if (!post.isExported() && hasPage(post)) {
          return true;
        }
        anyHidden |= !post.isExported();
      }
    }
    return anyHidden && hasOrphanedPage();
  }

  /** On its own page, or on that of a post above it. */
  private static boolean showsTooMuchAround(Post post) {
    for (Entry at = post.entry(); at != null; at = at.parent()) {
      Post holder = post.holder().postAround(at);
      if (holder != null
          && holder.entry().isAt(at.headline())
          && hasPage(holder)
          && OldPageCheck.showsTooMuch(holder, holder.pageFile())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a page has lost its Org file, or the post of its name in one of the sources. */
  private boolean hasOrphanedPage() {
    Map<Path, Set<String>> names = new HashMap<>();
    Disk disk = sources.project().disk();
    sources.set().skipped().forEach(file -> names.put(disk.real(file), Set.of()));
    for (PostFile file : sources.files()) {
      Set<String> own = new HashSet<>();
      file.posts().stream().filter(Post::isExported).forEach(post -> own.add(post.name()));
      names.put(disk.real(file.file().path()), own);
    }
    for (Path site : sources.set().sites()) {
      for (EarlierExports.Written page : sources.set().history().pagesOf(site)) {
        Set<String> own = names.get(page.source());
        if (own != null ? !own.contains(page.post()) : !page.source().toFile().exists()) {
          return true;
        }
      }
    }
    return false;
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
