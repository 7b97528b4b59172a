package dev.oxhugo.output.plan;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.AssetContent;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which file each asset path gets, so that different assets never overwrite each other. */
final class AssetClaims {
  private final SiteWriter site;
  private final Manifest manifest;
  private final Spellings spellings;
  private final RunScope scope;
  private final Problems problems;
  private final Map<String, PageClaim> pagesByFoldedPath;
  private final Map<String, List<AssetUse>> usesByFoldedPath = new LinkedHashMap<>();
  private final Set<Path> sources = new HashSet<>();
  private final Map<Path, String> hashes = new HashMap<>();

  AssetClaims(
      OldState old, RunScope scope, Problems problems, Map<String, PageClaim> pagesByFoldedPath) {
    this.site = old.site;
    this.manifest = old.manifest;
    this.spellings = old.spellings;
    this.scope = scope;
    this.problems = problems;
    this.pagesByFoldedPath = pagesByFoldedPath;
  }

  /** Notes that a page needs an asset, or throws if it cannot have it. */
  void add(PageClaim user, AssetCopy asset) throws IOException {
    Path from = site.realPaths().target(asset.from());
    site.checkConfined(from);
    if (!from.toFile().isFile()) {
      throw new Refusal("there is no such file; correct the link");
    }
    sources.add(from);
    boolean original = from.equals(site.realPaths().target(asset.to()));
    if (original && !site.realPaths().entry(asset.to()).startsWith(site.root())) {
      return; // Linked in from elsewhere, where nothing can replace or prune it.
    }
    TargetFile destination = site.locate(asset.to());
    String folded = SiteWriter.fold(destination.key());
    PageClaim page = pagesByFoldedPath.get(folded);
    if (page == null) {
      String fromKey = original ? destination.key() : site.key(from);
      Groups.of(usesByFoldedPath, folded)
          .add(
              new AssetUse(
                  user,
                  from,
                  fromKey,
                  destination,
                  spellings.placeOf(destination),
                  asset.keepLocation()));
    } else if (!original) {
      throw new Refusal("the post " + page.describe() + " has that path; rename one of them");
    }
  }

  /** For each page with assets whose paths go to other files, what would tell their names apart. */
  IdentityHashMap<PageOutput, Map<Path, String>> displaced() {
    IdentityHashMap<PageOutput, Map<Path, String>> suffixes = new IdentityHashMap<>();
    for (List<AssetUse> rivals : usesByFoldedPath.values()) {
      Holder holder = holder(rivals);
      for (AssetUse use : rivals) {
        if (!isGranted(use, holder)) {
          // Made from its path, the name stays when the file is edited.
          suffixes
              .computeIfAbsent(use.user().page(), unused -> new HashMap<>())
              .put(use.from(), "-" + Integer.toHexString(use.fromKey().hashCode()));
        }
      }
    }
    return suffixes;
  }

  /** The uses of each path that agree with its holder. The others get a warning. */
  List<List<AssetUse>> granted() {
    Map<String, List<AssetUse>> granted = new LinkedHashMap<>();
    for (List<AssetUse> rivals : usesByFoldedPath.values()) {
      Holder holder = holder(rivals);
      for (AssetUse use : rivals) {
        if (isGranted(use, holder)) {
          Groups.of(granted, use.destination().key()).add(use);
        } else {
          warnOfRival(use, holder);
        }
      }
    }
    return List.copyOf(granted.values());
  }

  /** The file whose content a path is to have, with its name and that of a page that shows it. */
  private record Holder(Path content, String from, String page) {
    static Holder of(AssetUse use) {
      return new Holder(use.from(), use.fromKey(), use.user().key());
    }
  }

  /** An original comes first, then what pages outside this run show, then the first use. */
  private Holder holder(List<AssetUse> rivals) {
    for (AssetUse use : rivals) {
      if (use.isOriginal()) {
        return Holder.of(use);
      }
    }
    AssetUse first = rivals.get(0);
    TargetFile destination = first.destination();
    Map<String, String> shownElsewhere = shownElsewhere(destination.key());
    for (AssetUse use : rivals) {
      if (shownElsewhere.size() == 1 && shownElsewhere.containsKey(use.fromKey())) {
        return Holder.of(use);
      }
    }
    Path path = destination.path();
    if (!shownElsewhere.isEmpty() && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      Map.Entry<String, String> shown = shownElsewhere.entrySet().iterator().next();
      return new Holder(path, shown.getKey(), shown.getValue());
    }
    if (sources.contains(path) && manifest.entries(destination.key()).isEmpty()) {
      return new Holder(path, destination.key(), "another page");
    }
    return Holder.of(first);
  }

  /** For pages that this run neither writes nor finds stale: the asset's source, and the page. */
  private Map<String, String> shownElsewhere(String path) {
    Map<String, String> shown = new LinkedHashMap<>();
    for (ManifestEntry entry : manifest.entries(path)) {
      if (entry.kind() == Kind.ASSET
          && !pagesByFoldedPath.containsKey(SiteWriter.fold(entry.page()))
          && !scope.decides(entry)) {
        shown.putIfAbsent(entry.from(), entry.page());
      }
    }
    return shown;
  }

  private boolean isGranted(AssetUse use, Holder holder) {
    return use.isOriginal() || sameContent(use.from(), holder.content());
  }

  /** Positions aside, since one of the two may be the cleaned copy of the other. */
  private boolean sameContent(Path one, Path other) {
    try {
      return one.equals(other) || hash(one).equals(hash(other));
    } catch (IOException e) {
      return false;
    }
  }

  private String hash(Path file) throws IOException {
    String hash = hashes.get(file);
    if (hash == null) {
      hash = new AssetContent(file.toFile(), false).hash();
      hashes.put(file, hash);
    }
    return hash;
  }

  private void warnOfRival(AssetUse use, Holder holder) {
    site.left().noteUnrepeatable();
    problems.warning(
        ProblemKind.PATH_CLASH,
        use.user().page().origin().locate(),
        use.fromKey()
            + " is not copied, so this page shows the wrong file: "
            + use.destination().key()
            + " is taken by "
            + holder.from()
            + ", which "
            + holder.page()
            + " uses; rename one of the two files");
  }
}
