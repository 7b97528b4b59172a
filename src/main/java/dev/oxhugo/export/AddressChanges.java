package dev.oxhugo.export;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells of the published pages whose address an export has changed, with the alias for each. */
final class AddressChanges {
  private final List<RenderedPost> rendered;
  private final List<FileResult> files;
  private final List<Problem> found = new ArrayList<>();
  private final Map<Path, Post> posts = new HashMap<>();
  private final Map<String, List<FileResult>> byTitle = new HashMap<>();
  private final Map<String, List<FileResult>> byBody = new HashMap<>();

  private AddressChanges(List<RenderedPost> rendered, List<FileResult> files) {
    this.rendered = rendered;
    this.files = files;
  }

  static List<Problem> in(List<RenderedPost> rendered, List<FileResult> files) {
    AddressChanges changes = new AddressChanges(rendered, files);
    for (FileResult file : files) {
      boolean gone = file.status() == Status.STALE || file.status() == Status.REMOVED;
      if (file.kind() == FileResult.Kind.PAGE && (gone || file.status() == Status.UPDATED)) {
        String before = file.textBefore();
        WrittenPage old = before != null ? new WrittenPage(before) : WrittenPage.read(file.file());
        FileResult successor =
            old == null || old.isDraft() ? null : gone ? changes.successorOf(old) : file;
        if (old != null && successor != null && (gone || mayHaveMoved(old, file))) {
          changes.compare(file.file(), old, Objects.requireNonNull(successor.page()));
        }
      }
    }
    return changes.found;
  }

  /** Most updates change none of the keys that an address can be made from. */
  private static boolean mayHaveMoved(WrittenPage old, FileResult updated) {
    WrittenPage now = new WrittenPage(Objects.requireNonNull(updated.page()).text());
    for (String key : List.of("url", "slug", "title", "date")) {
      if (!old.value(key).equals(now.value(key))) {
        return true;
      }
    }
    return false;
  }

  /** The only page with the same text, else the only new one with the same title or text. */
  private @Nullable FileResult successorOf(WrittenPage old) {
    if (byTitle.isEmpty()) {
      for (FileResult file : files) {
        PageOutput output = file.page();
        if (file.kind() == FileResult.Kind.PAGE
            && output != null
            && file.status() != Status.FAILED) {
          WrittenPage page = new WrittenPage(output.text());
          Groups.of(byTitle, page.value("title")).add(file);
          Groups.of(byBody, page.body()).add(file);
        }
      }
    }
    List<FileResult> titled = byTitle.getOrDefault(old.value("title"), List.of());
    List<FileResult> worded = byBody.getOrDefault(old.body(), List.of());
    List<FileResult> both = new ArrayList<>(titled);
    both.retainAll(worded);
    for (List<FileResult> candidates :
        List.of(
            both,
            created(both),
            created(titled),
            created(old.body().isBlank() ? List.of() : worded))) {
      if (candidates.size() == 1) {
        return candidates.get(0);
      }
    }
    return null;
  }

  private static List<FileResult> created(List<FileResult> pages) {
    return pages.stream().filter(page -> page.status() == Status.CREATED).toList();
  }

  private void compare(Path oldFile, WrittenPage old, PageOutput output) {
    if (posts.isEmpty()) {
      for (RenderedPost each : rendered) {
        if (each.page() != null) {
          posts.put(each.post().pageFile(), each.post());
        }
      }
    }
    Post post = posts.get(output.file());
    WrittenPage now = new WrittenPage(output.text());
    if (post == null || now.isDraft()) {
      return;
    }
    Path content = post.project().disk().realFolder(post.path().contentFolder());
    if (!oldFile.startsWith(content)) {
      return;
    }
    PageAddresses addresses = new PageAddresses(post);
    String from = addresses.of(FileNames.relative(content, oldFile), old);
    String to = addresses.of(post.path().fullRef().substring(1), now);
    if (from != null && to != null && !from.equals(to) && !hasAlias(now, from, to)) {
      Assignment present = post.options().joined("HUGO_ALIASES", " ");
      String line =
          (post.isSubtree() ? ":EXPORT_HUGO_ALIASES: " : "#+hugo_aliases: ")
              + (present == null ? "" : present.value() + " ")
              + from;
      found.add(
          Problem.warning(
              ProblemKind.ADDRESS_CHANGED,
              post.position().locate(),
              "this post's address changes from "
                  + from
                  + " to "
                  + to
                  + "; to keep links to the old one alive, give it `"
                  + line
                  + "`"));
    }
  }

  private static boolean hasAlias(WrittenPage page, String address, String own) {
    for (String alias : Strings.words(page.value("aliases").replaceAll("[\\[\\]\",]", " "))) {
      // Hugo reads an alias without a leading slash from the folder above the page.
      String above = own.substring(0, own.lastIndexOf('/', own.length() - 2) + 1);
      if (PageAddresses.tidy(alias.startsWith("/") ? alias : above + alias)
          .equalsIgnoreCase(address)) {
        return true;
      }
    }
    return false;
  }
}
