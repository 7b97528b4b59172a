package dev.oxhugo.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.compare.PageChange;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.AdoptedPages;
import dev.oxhugo.output.manifest.PostDigest;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Site;
import dev.oxhugo.util.Once;
import dev.oxhugo.util.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The pages that {@code migrate} left as they were committed, until their posts are edited. {@link
 * AdoptedPages} records which they are, and {@link #whyReplaced} decides whether that still holds.
 * A kept page takes the place of the rendered one, so the writer finds it unchanged.
 */
public final class KeptPages {
  /** Why a committed page is not kept. */
  public enum Release {
    ASKED("--release was given"),
    EDITED("its post was edited"),
    PRIVATE("it may show what is now private"),
    STOPS_HUGO("Hugo would stop at a link from it or to it");

    private final String reason;

    Release(String reason) {
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }
  }

  private record Released(Rendering fresh, Release why) {}

  private final SourceSet sources;
  private final List<? extends Rendering> rendered;
  private final RealPaths realPaths = new RealPaths();
  private final Map<Path, AdoptedPages> bySite = new HashMap<>();
  private final Once<PageLinks> links = new Once<>();
  private final Map<Path, WrittenPage> kept = new ConcurrentHashMap<>();
  private final Map<Path, Released> released = new ConcurrentHashMap<>();

  /** Takes all the posts of a run, as they were rendered. */
  public KeptPages(SourceSet sources, List<? extends Rendering> rendered) {
    this.sources = sources;
    this.rendered = rendered;
  }

  /** Those of some posts whose pages were kept when they were last exported. */
  public List<Post> recordedAmong(List<Post> posts) {
    List<Post> recorded = new ArrayList<>(posts);
    recorded.removeIf(post -> recordOf(post) == null);
    return recorded;
  }

  public Set<Path> files() {
    return kept.keySet();
  }

  /** Settles which pages are kept. Those of the {@code asked} posts are not. */
  public void decide(Set<Post> asked) {
    Map<Path, Rendering> recorded = new HashMap<>();
    for (Rendering each : rendered) {
      if (recordOf(each.post()) != null) {
        recorded.put(each.post().pageFile(), each); // Of two posts with one page, the later wins.
      }
    }
    List<Rendering> posts = List.copyOf(recorded.values());
    Workers.forEach(posts.size(), index -> decide(posts.get(index), asked));
  }

  private void decide(Rendering fresh, Set<Post> asked) {
    Post post = fresh.post();
    PostDigest record = recordOf(post);
    WrittenPage committed = WrittenPage.read(post.pageFile(), sources.project().reader());
    if (record != null && committed != null) {
      Release why = asked.contains(post) ? Release.ASKED : whyReplaced(record, fresh, committed);
      if (why == null) {
        kept.put(post.pageFile(), committed);
      } else {
        released.put(post.pageFile(), new Released(fresh, why));
      }
    }
  }

  /** Null if a page that was kept for a post with the recorded digest stays. */
  public @Nullable Release whyReplaced(PostDigest record, Rendering fresh, WrittenPage committed) {
    if (digest(fresh).isEditOf(record)) {
      return Release.EDITED;
    }
    if (withholdsSomething(fresh) || OldPageCheck.showsTooMuch(fresh.post(), committed)) {
      return Release.PRIVATE;
    }
    return links.get(() -> new PageLinks(rendered)).wouldStopHugo(fresh, committed)
        ? Release.STOPS_HUGO
        : null;
  }

  private static boolean withholdsSomething(Rendering fresh) {
    for (Problem problem : fresh.problems()) {
      if (problem.kind() == ProblemKind.PRIVATE_LINK
          || problem.kind() == ProblemKind.PRIVATE_INCLUDE) {
        return true;
      }
    }
    return false;
  }

  /** The blank lines before the next post are no part of a post's text. */
  public static PostDigest digest(Rendering rendered) {
    Post post = rendered.post();
    String text = hash(post.span().text().strip() + "\n" + post.entry().allTags());
    if (rendered.page() == null) {
      return new PostDigest(text, PostDigest.UNKNOWN);
    }
    Set<String> included = new TreeSet<>();
    for (Path file : post.expand().dependencies()) {
      if (!file.equals(post.file().path()) && !post.setupFiles().contains(file)) {
        try {
          byte[] bytes = post.project().reader().readBytes(file, Location.startOf(file));
          included.add(hash(new String(bytes, UTF_8).replace("\r\n", "\n")));
        } catch (ProblemException missing) {
          return new PostDigest(text, PostDigest.UNKNOWN);
        }
      }
    }
    return new PostDigest(text, included.isEmpty() ? "none" : hash(included.toString()));
  }

  private static String hash(String text) {
    return ContentHash.of(text.getBytes(UTF_8));
  }

  private synchronized @Nullable PostDigest recordOf(Post post) {
    Path page = post.pageFileIfAny();
    if (page == null) {
      return null;
    }
    Site site = post.path().site();
    AdoptedPages adopted = bySite.get(site.folder());
    if (adopted == null) {
      adopted = new AdoptedPages(SiteWriter.forReading(site.folder(), realPaths));
      bySite.put(site.folder(), adopted);
    }
    try {
      return adopted.keptFor(page);
    } catch (IOException reportedByTheWriter) {
      return null;
    }
  }

  /** A post's committed page if that is kept, else null. */
  public @Nullable Page pageOf(Rendering fresh) {
    Path file = kept.isEmpty() ? null : fresh.post().pageFileIfAny();
    WrittenPage committed = file == null ? null : kept.get(file);
    if (committed == null) {
      return null;
    }
    Page page = fresh.page();
    List<Asset> assets = new ArrayList<>(page == null ? List.of() : page.assets());
    assets.removeIf(asset -> !shows(committed, fresh.post().pageFile(), asset.to()));
    List<Path> inputs = page == null ? fresh.post().setupFiles() : page.inputs();
    return new Page(committed.text(), null, assets, inputs);
  }

  /** Whether a page names a file: in its own folder by name, elsewhere with its folder. */
  public static boolean shows(WrittenPage page, Path pageFile, Path asset) {
    Path folder = asset.resolve("..").normalize();
    String name =
        asset.startsWith(pageFile.resolve("..").normalize()) || folder.endsWith("static")
            ? FileNames.name(asset)
            : FileNames.name(folder) + "/" + FileNames.name(asset);
    return page.text().contains(name) || page.text().contains(name.replace(" ", "%20"));
  }

  boolean keeps(Path page) {
    return kept.containsKey(page);
  }

  /** Whether any kept page shows an asset. */
  boolean need(Path asset) {
    for (Map.Entry<Path, WrittenPage> page : kept.entrySet()) {
      if (shows(page.getValue(), page.getKey(), asset)) {
        return true;
      }
    }
    return false;
  }

  /** Says of each page that an export has released what changes for a reader. */
  public List<Problem> notices(List<FileResult> files) {
    List<Problem> notices = new ArrayList<>();
    for (FileResult file : released.isEmpty() ? List.<FileResult>of() : files) {
      String before = file.textBefore();
      PageOutput page = file.page();
      Released release = page == null ? null : released.get(page.file());
      if (before != null && page != null && release != null) {
        Post post = release.fresh().post();
        PageChange change =
            new PageChange(
                new WrittenPage(before), new WrittenPage(page.text()), post.path().site().config());
        notices.add(
            Problem.warning(
                ProblemKind.KEPT_PAGE,
                post.position().locate(),
                "the committed page is no longer kept, as "
                    + release.why().reason()
                    + "; it "
                    + change.describe()
                    + "; the old page goes to .oxhugo/replaced/"));
      }
    }
    return notices;
  }
}
