package dev.oxhugo.export;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.link.LinkIndexes;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Workers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pages outside a partial export whose backlinks it changes. Only the page on disk knows
 * of a link that is gone, so its list is compared with a fresh one. Pages that do not exist yet, or
 * that differ only elsewhere, are left for their own export.
 */
final class BacklinkUpdates {
  private final Sources sources;
  private final Project project;
  private final List<Post> exported;
  private final OtherPosts others;

  /** Pages are no inputs, so they stay out of the run's journal. */
  private final InputReader pageReader;

  BacklinkUpdates(Sources sources, List<Post> exported, OtherPosts others) {
    this.sources = sources;
    this.project = sources.project();
    this.exported = exported;
    this.others = others;
    this.pageReader = sources.request().inputReader();
  }

  List<RenderedPost> find(List<Problem> problems) {
    if (!mayListBacklinks()) {
      return List.of();
    }
    project.reader().journal().noteUnrepeatable(); // It reads pages, outside the journal.
    List<RenderedPost> updates = new ArrayList<>();
    try {
      // Expanding a notebook needs a worker's deep stack.
      Workers.forEach(1, unused -> updates.addAll(changedPages(problems)));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      problems.add(
          Failures.describe(failure, Location.startOf(sources.files().get(0).file().path())));
    }
    return updates;
  }

  /** Each folder can have its own settings. Asking the manifest for the folders saves a walk. */
  private boolean mayListBacklinks() {
    for (PostFile file : sources.files()) {
      if (listsBacklinks(file.context().options().settings())) {
        return true;
      }
    }
    for (Path site : sources.set().sites()) {
      for (Path folder : sources.set().history().sourceFolders(site)) {
        Settings settings = sources.settingsIn(folder);
        if (settings != null && listsBacklinks(settings)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean listsBacklinks(Settings settings) {
    return settings.get(NoteSettings.BACKLINKS) != NoteSettings.Backlinks.NONE;
  }

  private List<RenderedPost> changedPages(List<Problem> problems) {
    Set<Post> linked = new HashSet<>();
    for (Post post : exported) {
      linked.addAll(LinkIndexes.graphAround(post).linksFrom(post));
    }
    Map<Post, List<String>> listedNow = new HashMap<>();
    List<Post> suspects = new ArrayList<>();
    for (Post post : others.all()) {
      String page = listsBacklinks(post.options().settings()) ? pageOnDisk(post) : null;
      List<String> listed = page == null ? List.of() : backlinkLines(page);
      if (page != null && (linked.contains(post) || !listed.isEmpty())) {
        listedNow.put(post, listed);
        suspects.add(post);
      }
    }
    List<RenderedPost> changed = new ArrayList<>();
    for (RenderedPost fresh : ExportSteps.render(suspects)) {
      Post post = fresh.post();
      if (fresh.page() != null) {
        List<String> before = listedNow.getOrDefault(post, List.of());
        List<String> after = backlinkLines(fresh.page().text());
        if (linked.contains(post)
            ? !after.equals(before)
            : !Set.copyOf(after).containsAll(before)) {
          changed.add(new RenderedPost(post, fresh.page(), List.of()));
        }
      } else if (linked.contains(post)) {
        problems.add(
            Problem.warning(
                ProblemKind.BACKLINKS_OUTDATED,
                post.position().locate(),
                "this post has an error, so its backlinks were not updated; export it to see why"));
      }
    }
    return changed;
  }

  private @Nullable String pageOnDisk(Post post) {
    try {
      byte[] bytes = pageReader.readBytes(post.pageFile(), post.position().locate());
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (ProblemException missing) {
      return null;
    }
  }

  /** The lines that look like backlinks: list items, or paths with the titles above them. */
  private static List<String> backlinkLines(String page) {
    List<String> found = new ArrayList<>();
    String previous = "";
    for (String written : Strings.split(page, '\n')) {
      String line = Strings.trim(written);
      if (line.startsWith("-   [") && (line.contains(".md") || line.contains("](/"))) {
        found.add(line);
      } else if (line.startsWith("path") && line.endsWith(".md\"")) {
        found.add(previous + line);
      }
      previous = line;
    }
    return found;
  }
}
