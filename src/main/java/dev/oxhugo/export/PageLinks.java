package dev.oxhugo.export;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.BuildState;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether the links from and to a page that is not rendered anew will land after a run. */
final class PageLinks {
  private static final int DEEPEST_FOLDER = 12;
  private static final Pattern REFERENCE =
      Pattern.compile("\\{\\{[<%]\\s*(?:rel)?ref\\s+(?:path=)?\"?([^\"#>%]+)");

  private final Sources sources;
  private final List<RenderedPost> rendered;
  private final Map<Path, Post> posts = new HashMap<>();

  /** For each content folder, its pages and sections by name. */
  private final Map<Path, Map<String, List<Path>>> contents = new HashMap<>();

  private final Set<String> linkedNames = new HashSet<>();

  PageLinks(Sources sources, List<RenderedPost> rendered) {
    this.sources = sources;
    this.rendered = rendered;
    for (Post post : sources.posts()) {
      Path page = PageFiles.fileOf(post);
      if (page != null) {
        posts.put(page, post);
      }
    }
  }

  synchronized boolean wouldStopHugo(RenderedPost fresh, WrittenPage committed) {
    Post post = fresh.post();
    if (committed.isDraft() && !post.path().site().config().buildsDrafts(new Problems())) {
      return BuildState.of(post) == BuildState.BUILT && isLinked(post);
    }
    Page page = fresh.page();
    boolean freshLinksLand =
        page != null
            && fresh.problems().stream().noneMatch(each -> each.kind() == ProblemKind.UNBUILT_LINK);
    Matcher reference = REFERENCE.matcher(committed.body());
    while (reference.find()) {
      // Where the new page has the same link, it would do no better.
      boolean shared =
          page != null && freshLinksLand && page.text().contains(reference.group() + "\"");
      String target = reference.group(1).strip();
      if (!shared && !target.isEmpty() && !lands(target, post.path())) {
        return true;
      }
    }
    return false;
  }

  private boolean isLinked(Post post) {
    if (linkedNames.isEmpty()) {
      for (RenderedPost each : rendered) {
        if (each.page() != null && BuildState.of(each.post()) == BuildState.BUILT) {
          linkedNames.addAll(new WrittenPage(each.page().text()).linkedNames());
        }
      }
    }
    return linkedNames.contains(WrittenPage.nameOf(post.path().fullRef()));
  }

  /** Hugo takes a path from the page's folder or the content folder, else a name that is unique. */
  private boolean lands(String reference, PagePath from) {
    String wanted = bare(reference, from);
    if (wanted.isEmpty()
        || from.site()
            .config()
            .taxonomies(new Problems())
            .contains(wanted.replaceAll("^/|(?<=.)/.*", ""))) {
      return true;
    }
    Set<String> namesakes = new HashSet<>();
    for (Path page : contentOf(from).getOrDefault(FileNames.lastPart(wanted), List.of())) {
      if (isBuilt(page, from)) {
        namesakes.add(bare("/" + FileNames.relative(from.contentFolder(), page), from));
      }
    }
    String rest = "/" + wanted.replaceFirst("^(\\.*/)+", "");
    namesakes.removeIf(path -> !path.endsWith(rest));
    return namesakes.size() == 1
        || namesakes.contains(rest)
        || namesakes.contains(bare("/" + from.folder(), from) + rest)
        || (wanted.startsWith("..") && !namesakes.isEmpty());
  }

  /** A path without what Hugo lets a reference leave out. */
  private static String bare(String path, PagePath from) {
    String name = Strings.lower(path).replaceFirst("\\.(md|markdown|org|html)$", "");
    return from.site()
        .config()
        .withoutLanguageSuffix(name, new Problems())
        .replaceFirst("(^|/)_?index$|/+$", "");
  }

  /** A page of oxhugo's that no post gives any more is about to be pruned or withdrawn. */
  private boolean isBuilt(Path page, PagePath from) {
    Post post = posts.get(page);
    if (post != null) {
      return BuildState.of(post) == BuildState.BUILT;
    }
    Path source = sources.history().sourceOf(from.site().folder(), page);
    if (source != null
        && !sources.unreadable().contains(source)
        && (sources.request().paths().isEmpty()
            || sources.covers(source)
            || sources.opened().containsKey(source))) {
      return false;
    }
    WrittenPage written = WrittenPage.read(page, sources.project().reader());
    return written == null
        || !written.isDraft()
        || from.site().config().buildsDrafts(new Problems());
  }

  private Map<String, List<Path>> contentOf(PagePath from) {
    Map<String, List<Path>> byName = contents.get(from.contentFolder());
    if (byName == null) {
      List<Path> all = new ArrayList<>(posts.keySet());
      all.removeIf(page -> !page.startsWith(from.contentFolder()));
      collect(from.contentFolder(), 0, all);
      byName = new HashMap<>();
      for (Path page : all) {
        Groups.of(byName, FileNames.lastPart(bare(page.toString().replace('\\', '/'), from)))
            .add(page);
      }
      contents.put(from.contentFolder(), byName);
    }
    return byName;
  }

  /** A folder at the top is a section even without a page of its own. */
  private void collect(Path folder, int depth, List<Path> all) {
    Disk disk = sources.project().disk();
    for (String name : depth > DEEPEST_FOLDER ? List.<String>of() : disk.list(folder)) {
      Path path = folder.resolve(name);
      if (!name.endsWith(".md") && disk.isFolder(path)) {
        collect(path, depth + 1, all);
        if (depth == 0 && !disk.isFile(path.resolve("index.md"))) {
          all.add(path);
        }
      } else {
        all.add(path);
      }
    }
  }
}
