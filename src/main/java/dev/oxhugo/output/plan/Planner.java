package dev.oxhugo.output.plan;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.util.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Makes the plan for a site from its old state, the rendered pages and the findings. */
public final class Planner {
  private static final int FILES_WORTH_A_THREAD = 24;
  private static final int MOST_THREADS = 8;

  private final OldState old;
  private final SiteWriter site;
  private final Findings findings;
  private final RunScope scope;
  private final Backups backups;
  private final Problems problems = new Problems();
  private final Problems notices = new Problems();
  private final List<FileResult> refused = new ArrayList<>();

  /** By folded path, as some file systems take two spellings for one file. */
  private final Map<String, PageClaim> pages = new LinkedHashMap<>();

  private final AssetClaims assets;

  /** Pages that are not to be written, as the old page is better than one with a hole in it. */
  private final Set<String> lackingAssets = ConcurrentHashMap.newKeySet();

  /** What the next manifest says of the pages and assets of this run. */
  private final List<ManifestEntry> entries = new ArrayList<>();

  public Planner(OldState old, List<PageOutput> rendered, Findings findings) {
    this.old = old;
    this.site = old.site;
    this.findings = findings;
    this.scope = new RunScope(old, findings.droppedSources());
    this.backups = new Backups(site, old.manifest);
    this.assets = new AssetClaims(old, scope, problems, pages);
    rendered.forEach(this::claim);
    pages.values().forEach(this::claimAssets);
  }

  /**
   * For each page with assets whose paths go to other files, what would tell their names apart. A
   * plan for pages without those names warns of the clash.
   */
  public IdentityHashMap<PageOutput, Map<Path, String>> displacedAssets() {
    return assets.displaced();
  }

  /** Call it once. */
  public Plan plan() {
    List<Step> assetSteps = planAssets(assets.granted());
    List<Step> pageSteps = planPages(List.copyOf(pages.values()));
    backups.report(backups.holdEdits() ? problems : notices);
    if (backups.holdEdits()) {
      site.left().noteUnrepeatable();
    }
    pointToMigrate(pageSteps);
    Leftovers leftovers = new Leftovers(old, scope, findings, pages, entries, problems);
    List<Step> leftoverSteps = leftovers.plan(backups, notices);
    return new Plan(
        pageSteps,
        assetSteps,
        refused,
        leftoverSteps,
        leftovers.nextEntries(),
        SourceMarks.next(old, scope, entries),
        releasedPages(pageSteps, leftoverSteps),
        problems.toList(),
        notices.toList());
  }

  /** The pages that the steps settle, and that are not kept as they were committed. */
  private List<Path> releasedPages(List<Step> pageSteps, List<Step> leftoverSteps) {
    List<Path> released = new ArrayList<>();
    for (List<Step> steps : List.of(pageSteps, leftoverSteps)) {
      for (Step step : steps) {
        if (step.status() != FileResult.Status.FAILED
            && step.status() != FileResult.Status.STALE
            && !findings.isKept(step.file().key())) {
          released.add(step.result().file());
        }
      }
    }
    return released;
  }

  /** Calls {@code task} with each index, on several threads if there are many files. */
  public static void forEachFile(int count, IntConsumer task) {
    Workers.forEach(count, Math.min(MOST_THREADS, 1 + count / FILES_WORTH_A_THREAD), task);
  }

  private void claim(PageOutput page) {
    try {
      TargetFile file = site.locate(page.file());
      PageClaim claim =
          new PageClaim(page, file, old.spellings.placeOf(file), site.sourceKey(page.sourceFile()));
      String folded = SiteWriter.fold(claim.key());
      PageClaim earlier = pages.remove(folded);
      pages.put(folded, claim);
      if (earlier != null) {
        warnOfSamePath(claim, earlier.describe(), "the later one wins, so rename one of them");
      } else {
        warnOfTakeover(claim);
      }
    } catch (IOException e) {
      problems.add(WriteFailures.ofPage(page, page.file().toString(), e));
      refuse(FileResult.Kind.PAGE, page.file(), page);
      scope.addFailure(new FailedPost(page.sourceFile(), page.postName(), null));
    }
  }

  /** Files that are exported one at a time, as by Make, can collide too. */
  private void warnOfTakeover(PageClaim claim) {
    for (ManifestEntry entry : old.manifest.entries(claim.key())) {
      if (entry.kind() == FileResult.Kind.PAGE
          && !entry.source().equals(claim.source())
          && !scope.isExported(entry.source())) {
        Path other = site.resolve(entry.source());
        if (other != null && Files.exists(other)) {
          site.left().noteUnrepeatable();
          warnOfSamePath(
              claim,
              "\"" + entry.owner() + "\" (" + entry.source() + ", exported earlier)",
              "unless the post has moved here, rename one of them");
        }
      }
    }
  }

  private void warnOfSamePath(PageClaim claim, String other, String advice) {
    problems.warning(
        ProblemKind.PATH_CLASH,
        claim.page().origin().locate(),
        "the posts "
            + other
            + " and "
            + claim.describe()
            + " both go to "
            + claim.key()
            + "; "
            + advice);
  }

  private void claimAssets(PageClaim claim) {
    for (AssetCopy asset : claim.page().assets()) {
      try {
        assets.add(claim, asset);
      } catch (IOException e) {
        failAsset(claim, asset.from().toString(), asset.to().toString(), e);
        refuse(FileResult.Kind.ASSET, asset.to(), claim.page());
      }
    }
  }

  private List<Step> planAssets(List<List<AssetUse>> granted) {
    AssetSteps planner = new AssetSteps(old, backups, problems);
    AssetSteps.@Nullable Planned[] planned = new AssetSteps.Planned[granted.size()];
    forEachFile(
        planned.length,
        index -> {
          try {
            planned[index] = planner.plan(granted.get(index));
          } catch (IOException e) {
            for (AssetUse use : granted.get(index)) {
              failAsset(use.user(), use.fromKey(), use.destination().key(), e);
            }
          }
        });
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < planned.length; index++) {
      AssetSteps.Planned each = planned[index];
      AssetUse first = granted.get(index).get(0);
      if (each == null) {
        refuse(FileResult.Kind.ASSET, first.destination().path(), first.user().page());
        continue;
      }
      steps.add(each.step());
      String key = first.destination().key();
      for (AssetUse use : granted.get(index)) {
        entries.add(
            new ManifestEntry(
                FileResult.Kind.ASSET,
                key,
                each.step().hash(),
                use.user().source(),
                use.user().key(),
                each.foreign() ? key : use.fromKey()));
      }
    }
    return steps;
  }

  private List<Step> planPages(List<PageClaim> claims) {
    PageSteps planner = new PageSteps(old.manifest, backups, findings);
    PageSteps.@Nullable Planned[] planned = new PageSteps.Planned[claims.size()];
    forEachFile(
        planned.length,
        index -> {
          PageClaim claim = claims.get(index);
          try {
            planned[index] = lackingAssets.contains(claim.key()) ? null : planner.plan(claim);
          } catch (IOException e) {
            problems.add(WriteFailures.ofPage(claim.page(), claim.key(), e));
          }
        });
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < planned.length; index++) {
      PageSteps.Planned each = planned[index];
      PageClaim claim = claims.get(index);
      PageOutput page = claim.page();
      steps.add(each == null ? claim.failed() : each.step());
      if (each == null) {
        scope.addFailure(new FailedPost(page.sourceFile(), page.postName(), page.file()));
      } else {
        entries.add(
            new ManifestEntry(
                FileResult.Kind.PAGE,
                claim.key(),
                each.hash(),
                claim.source(),
                page.postName(),
                ""));
      }
    }
    return steps;
  }

  /** When a first export changes most of the pages that it finds, Emacs had settings of its own. */
  private void pointToMigrate(List<Step> steps) {
    if (!old.manifest.files().isEmpty() || !old.manifest.allowsPruning()) {
      return;
    }
    int found = 0;
    int changed = 0;
    for (Step step : steps) {
      found += step.present() != null ? 1 : 0;
      changed += step.status() == FileResult.Status.UPDATED ? 1 : 0;
    }
    if (changed > 1 && changed * 2 > found) {
      boolean dryRun = site.options().dryRun();
      notices.warning(
          ProblemKind.NOT_MIGRATED,
          Location.startOf(site.root()),
          "this first export "
              + (dryRun ? "would change " : "changed ")
              + changed
              + " of the "
              + found
              + " pages that were there; if ox-hugo wrote them, "
              + (dryRun ? "" : "restore them, delete " + SiteWriter.MANIFEST + " and ")
              + "run `oxhugo migrate`, which finds the settings that keep them as they are");
    }
  }

  private void failAsset(PageClaim user, String from, String to, IOException e) {
    lackingAssets.add(user.key());
    problems.add(WriteFailures.ofAsset(user.page(), from, to, e));
  }

  private void refuse(FileResult.Kind kind, Path file, PageOutput page) {
    refused.add(
        new FileResult(kind, FileResult.Status.FAILED, site.realPaths().entry(file), null, page));
  }
}
