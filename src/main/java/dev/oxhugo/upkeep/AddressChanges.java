package dev.oxhugo.upkeep;

import dev.oxhugo.hugo.Aliases;
import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.PageOnDisk;
import dev.oxhugo.hugo.PageOutcome;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.FormerAddresses;
import dev.oxhugo.site.link.SitePages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps links to a published page alive when its address changes: by an alias under {@code
 * automatic-aliases}, and else by advice. It changes {@link FormerAddresses}, and writes nothing.
 */
final class AddressChanges {
  final List<Problem> notices = new ArrayList<>();

  /** The posts whose aliases have changed. */
  final Set<Post> outdated = new LinkedHashSet<>();

  /** The lists that must be saved, by their site. */
  final Map<Path, FormerAddresses> changed = new LinkedHashMap<>();

  private final Map<Path, Post> posts = new LinkedHashMap<>();
  private final Map<Path, Post> oneForEachFolder = new LinkedHashMap<>();

  AddressChanges(
      List<? extends Rendering> rendered, List<FileResult> files, List<PageMoves.Move> moves) {
    for (Rendering each : rendered) {
      if (each.page() != null) {
        posts.put(each.post().pageFile(), each.post());
        oneForEachFolder.putIfAbsent(each.post().path().contentFolder(), each.post());
      }
    }
    for (PageMoves.Move move : moves) {
      follow(move);
    }
    for (FileResult file : files) {
      PageOutput page = file.page();
      boolean fresh = file.status() == Status.CREATED || file.status() == Status.UPDATED;
      if (fresh && page != null && file.kind() == FileResult.Kind.PAGE) {
        takeAddress(Objects.requireNonNull(posts.get(page.file())));
      }
    }
  }

  private void follow(PageMoves.Move move) {
    for (Post neighbour : oneForEachFolder.values()) {
      Path content = neighbour.path().contentFolder();
      Path real = neighbour.project().disk().realFolder(content);
      if (move.oldFile().startsWith(real)) {
        follow(move, content.resolve(real.relativize(move.oldFile())), neighbour);
        return;
      }
    }
  }

  private void follow(PageMoves.Move move, Path oldFile, Post inSite) {
    SitePages pages = SitePages.around(inSite);
    PageOutput output = move.successor();
    Post post = output == null ? null : posts.get(output.file());
    if (pages.formerAddresses().pass(oldFile, post == null ? null : post.pageFile())) {
      noteChange(inSite, post);
    }
    if (output == null || post == null || SitePages.around(post) != pages) {
      return;
    }
    ContentFile now = PageOnDisk.withText(post.pageFile(), output.text());
    if (pages.hugo().outcomeOf(PageOnDisk.withText(oldFile, move.oldText()))
            instanceof PageOutcome.Built from
        && pages.hugo().addressOf(now) instanceof PageOutcome.Built to
        && from.base().equals(to.base())
        && !from.address().equals(to.address())
        && !Aliases.cover(now.facts().aliases(), from.address(), to)) {
      boolean automatic = post.options().settings().get(SiteSettings.AUTOMATIC_ALIASES);
      if (automatic && pages.formerAddresses().add(post.pageFile(), from.address())) {
        noteChange(post, post);
      }
      if (pages.hugo().whyNotBuilt(now) == null) {
        String remedy =
            automatic
                ? "the old one redirects to it for as long as " + FormerAddresses.FILE + " lists it"
                : advice(post, Aliases.spell(from.address(), to));
        notices.add(
            Problem.warning(
                ProblemKind.ADDRESS_CHANGED,
                post.position().locate(),
                "this post's address changes from "
                    + from.address()
                    + " to "
                    + to.address()
                    + "; "
                    + remedy));
      }
    }
  }

  private static String advice(Post post, String alias) {
    Assignment present = post.options().joined("HUGO_ALIASES", " ");
    return "to keep links to the old one alive, give it `"
        + (post.isSubtree() ? ":EXPORT_HUGO_ALIASES: " : "#+hugo_aliases: ")
        + (present == null ? "" : present.value() + " ")
        + alias
        + "`";
  }

  /** A page outranks an alias. */
  private void takeAddress(Post post) {
    SitePages pages = SitePages.around(post);
    if (!pages.formerAddresses().isEmpty()
        && pages.hugo().outcomeOf(post.page()) instanceof PageOutcome.Built built) {
      for (Path page : pages.formerAddresses().release(built.address())) {
        noteChange(post, posts.get(page));
      }
    }
  }

  private void noteChange(Post inSite, @Nullable Post affected) {
    changed.put(inSite.path().site().folder(), SitePages.around(inSite).formerAddresses());
    if (affected != null) {
      outdated.add(affected);
    }
  }
}
