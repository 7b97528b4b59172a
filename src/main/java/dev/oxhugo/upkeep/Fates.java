package dev.oxhugo.upkeep;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.plan.Findings;
import dev.oxhugo.output.plan.OldState;
import dev.oxhugo.output.plan.OrgSource;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.util.Groups;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies the verdicts to the files of a site's manifest that a run does not write. */
public final class Fates {
  private final SourceSet sources;
  private final OldState old;
  private final SiteWriter site;
  private final KeptPages kept;
  private final Map<String, Post> failed = new HashMap<>();
  private final Map<String, PageOutput> written = new HashMap<>();
  private final Map<String, Findings.Fate> fates = new HashMap<>();
  private final Map<PostFile, Map<String, List<Post>>> postsByName = new HashMap<>();
  private final Once<PrivatePosts> privatePosts = new Once<>();
  private final Once<Boolean> hidesAnything = new Once<>();
  private final Once<FileLinks> links = new Once<>();

  /** The pages that stay although their posts failed, are gone or have moved. */
  private final Map<String, WrittenPage> outdated = new LinkedHashMap<>();

  private Fates(SourceSet sources, OldState old, KeptPages kept, Set<Post> failed) {
    this.sources = sources;
    this.old = old;
    this.site = old.site();
    this.kept = kept;
    for (Post post : failed) {
      Path page = post.pageFileIfAny();
      if (page != null) {
        this.failed.put(keyOf(page), post);
      }
    }
  }

  /** {@code isDropped} tells whether an Org file outside the run has ceased to be a source. */
  public static Findings in(
      OldState old,
      List<PageOutput> pages,
      SourceSet sources,
      KeptPages kept,
      Set<Post> failed,
      Predicate<Path> isDropped) {
    if (old.manifest().files().isEmpty() && kept.files().isEmpty()) {
      return Findings.NONE;
    }
    Fates judge = new Fates(sources, old, kept, failed);
    Set<String> used = judge.noteWritten(pages);
    Set<String> dropped = new HashSet<>();
    List<ManifestEntry> oldPages = new ArrayList<>();
    List<ManifestEntry> oldAssets = new ArrayList<>();
    for (List<ManifestEntry> entries : old.manifest().files()) {
      for (ManifestEntry entry :
          used.contains(entries.get(0).path()) ? List.<ManifestEntry>of() : entries) {
        (entry.kind() == FileResult.Kind.PAGE ? oldPages : oldAssets).add(entry);
        Path source =
            old.source(entry.source()) == null ? old.site().resolve(entry.source()) : null;
        if (source != null && isDropped.test(source)) {
          dropped.add(entry.source());
        }
      }
    }
    judge.judgePages(oldPages);
    oldAssets.forEach(judge::judgeAsset);
    return new Findings(judge.fates, dropped);
  }

  /** Returns the paths of the pages and of their assets. */
  private Set<String> noteWritten(List<PageOutput> pages) {
    Set<String> used = new HashSet<>();
    for (PageOutput page : pages) {
      String key = keyOf(page.file());
      written.put(key, page);
      used.add(key);
      page.assets().forEach(asset -> used.add(keyOf(asset.to())));
      if (kept.keeps(page.file())) {
        fates.put(key, Findings.Fate.KEPT);
      }
    }
    return used;
  }

  private String keyOf(Path file) {
    return site.key(site.realPaths().entry(file));
  }

  private void judgePages(List<ManifestEntry> pages) {
    for (ManifestEntry entry : pages) {
      Path file = site.resolve(entry.path());
      if (file != null && isOutdated(entry, file)) {
        WrittenPage page = WrittenPage.read(file);
        if (page != null) {
          outdated.put(entry.path(), page);
        }
      }
    }
    if (!outdated.isEmpty()) {
      PageOrigins origins = new PageOrigins(outdated.values());
      sources.withSkipped().forEach(origins::search);
      outdated.forEach(
          (path, page) -> {
            if (origins.ofAnyText(page, failed.get(path)) != null) {
              fates.put(path, Findings.Fate.LIKELY_PRIVATE);
            }
          });
    }
    withdrawLinkers();
  }

  /**
   * Settles a page that is plainly private. True if it is not, but its post has failed or is not
   * where it was, so that only its words can tell.
   */
  private boolean isOutdated(ManifestEntry entry, Path page) {
    Post owner = failed.get(entry.path());
    if (owner != null) {
      if (OldPageCheck.showsTooMuch(owner, page)) {
        fates.put(entry.path(), Findings.Fate.PRIVATE);
      }
      return !fates.containsKey(entry.path());
    }
    OrgSource met = old.source(entry.source());
    PostFile file = met == null ? null : sources.opened().get(met.file());
    Post post = file == null ? null : postOf(file, entry);
    if (post != null && post.isExported() && givesPage(post, entry.path())) {
      return false;
    }
    Path source = met != null ? met.file() : site.resolve(entry.source());
    if (source == null) {
      return false;
    }
    PrivatePosts all = privatePosts.get(() -> new PrivatePosts(sources));
    boolean isPrivate =
        sources.skipped().contains(source)
            || (post != null && PrivatePosts.isMadePrivate(post))
            || (all.had(page, source) && !isStillGivenBy(source, entry));
    if (isPrivate || (met == null && isEncrypted(source))) {
      fates.put(entry.path(), Findings.Fate.PRIVATE);
      return false;
    }
    return met != null
        ? file != null
        : hidesAnything.get(sources::hidesAnything) && !sources.project().disk().exists(source);
  }

  private boolean isEncrypted(Path source) {
    Disk disk = sources.project().disk();
    return old.covers(source)
        && !disk.exists(source)
        && disk.isFile(source.resolveSibling(FileNames.name(source) + ".gpg"));
  }

  private boolean isStillGivenBy(Path source, ManifestEntry entry) {
    PostFile file = sources.project().tryOpen(source);
    Post post = file == null ? null : postOf(file, entry);
    return post != null && post.isExported() && givesPage(post, entry.path());
  }

  /** The post that has a page's path, else its name. An exported one comes first. */
  private @Nullable Post postOf(PostFile file, ManifestEntry page) {
    Map<String, List<Post>> byName = postsByName.get(file);
    if (byName == null) {
      byName = new HashMap<>();
      for (Post post : file.posts()) {
        Groups.of(byName, SiteWriter.fold(post.name())).add(post);
      }
      postsByName.put(file, byName);
    }
    Post found = null;
    int best = 0;
    for (Post post : byName.getOrDefault(SiteWriter.fold(page.owner()), List.of())) {
      int score = (givesPage(post, page.path()) ? 3 : 1) + (post.isExported() ? 1 : 0);
      found = score > best ? post : found;
      best = Math.max(best, score);
    }
    return found;
  }

  private boolean givesPage(Post post, String path) {
    Path page = post.pageFileIfAny();
    return page != null && SiteWriter.fold(keyOf(page)).equals(SiteWriter.fold(path));
  }

  /** An old page that links to a withdrawn one goes too, since it may show its title. */
  private void withdrawLinkers() {
    Set<String> names = new HashSet<>();
    fates.forEach(
        (path, fate) -> {
          if (fate == Findings.Fate.PRIVATE) {
            names.add(WrittenPage.nameOf(path));
          }
        });
    for (Map.Entry<String, WrittenPage> page : outdated.entrySet()) {
      if (!names.isEmpty() && !Collections.disjoint(page.getValue().linkedNames(), names)) {
        fates.putIfAbsent(page.getKey(), Findings.Fate.LIKELY_PRIVATE);
      }
    }
  }

  private void judgeAsset(ManifestEntry asset) {
    Path file = site.resolve(asset.path());
    boolean ofKeptPage = fates.get(asset.page()) == Findings.Fate.KEPT;
    boolean isPrivate =
        (written.containsKey(asset.page()) || outdated.containsKey(asset.page()))
            && isHidden(asset, ofKeptPage);
    // What a kept page's own post has come to hold back goes all the same.
    if (file != null && kept.need(file) && !(ofKeptPage && isPrivate)) {
      fates.put(asset.path(), Findings.Fate.KEPT);
    } else if (isPrivate) {
      fates.putIfAbsent(asset.path(), Findings.Fate.PRIVATE);
    }
  }

  /** Whether the link to an asset that has left its page still stands, where no reader sees it. */
  private boolean isHidden(ManifestEntry asset, boolean ofKeptPage) {
    PageOutput user = written.get(asset.page());
    String name = FileNames.lastPart(asset.from());
    boolean stillNamed =
        !ofKeptPage && written.values().stream().anyMatch(page -> page.text().contains(name));
    boolean hidden = false;
    for (FileLinks.Found link : links.get(() -> new FileLinks(sources.withSkipped())).to(name)) {
      boolean open = link.verdict().isPublic();
      if (open && stillNamed) {
        return false;
      }
      // A public link that its page does not show leads to an excluded path.
      hidden |= !open || (user != null && link.file().file().path().equals(user.sourceFile()));
    }
    return hidden;
  }
}
