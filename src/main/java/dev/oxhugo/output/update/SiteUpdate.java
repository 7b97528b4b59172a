package dev.oxhugo.output.update;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.output.manifest.AdoptedPages;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One run's work on one site: plan, copy assets, write pages, prune, save the manifest. */
final class SiteUpdate {
  private final SiteWriter site;
  private final SourceFacts facts;
  private final Problems problems;
  private final Problems notices;
  private final List<FileResult> refused = new ArrayList<>();

  SiteUpdate(SiteWriter site, SourceFacts facts, Problems problems, Problems notices) {
    this.facts = facts;
    this.notices = notices;
    this.site = site;
    this.problems = problems;
  }

  List<FileResult> run(
      List<PageOutput> pages, Coverage coverage, AssetRenamer renamer, StagedPages staged) {
    try {
      site.open(staged);
    } catch (IOException e) {
      problems.error(
          ProblemKind.UNWRITABLE_FILE,
          pages.isEmpty() ? Location.startOf(site.root()) : pages.get(0).origin().locate(),
          "cannot write to the site: " + Refusal.explain(e));
      for (PageOutput page : pages) {
        refuse(Kind.PAGE, page.file(), page);
      }
      return refused;
    }
    Manifest manifest = Manifest.read(site, problems);
    SourceNames names = new SourceNames(site, facts);
    OutputNames outputs = new OutputNames(site, pages);
    if (!manifest.files().isEmpty() || !manifest.subtreeSources().isEmpty()) {
      Map<String, String> recased =
          site.options().dryRun()
              ? Map.of()
              : RecasedAssets.rename(site, RecasedAssets.find(site, manifest, pages));
      manifest.respell(key -> outputs.read(recased.getOrDefault(key, key)), names::read);
    }
    PruneScope scope = new PruneScope(site, manifest, coverage, names, facts);
    Map<String, PageJob> byFoldedPath = planPages(pages, manifest, scope);
    AssetPlan plan = planAssets(byFoldedPath, manifest, scope);
    Map<PageJob, Map<Path, String>> displaced = plan.displaced();
    if (!displaced.isEmpty()) {
      displaced.forEach(
          (job, suffixes) ->
              byFoldedPath.put(
                  SiteWriter.fold(job.destination.key()),
                  new PageJob(
                      renamer.rename(job.page, suffixes), job.destination, job.source, manifest)));
      refused.removeIf(file -> file.kind() == Kind.ASSET);
      plan = planAssets(byFoldedPath, manifest, scope);
    }
    List<PageJob> pageJobs = new ArrayList<>(byFoldedPath.values());
    for (PageJob job : pageJobs) {
      job.kept = facts.keepsPage(job.page.file());
    }
    List<AssetJob> assetJobs = plan.jobs();

    // Assets go first, so that a live preview never shows a page without its pictures.
    Backups backups = new Backups(site, manifest);
    site.createStaticFolder();
    FileJob.runAll(assetJobs, site.options().dryRun(), backups);
    List<ManifestEntry> written = new ArrayList<>();
    List<FileResult> assetResults = collectAssets(assetJobs, written);
    FileJob.runAll(StagedJobs.finish(pageJobs, staged), site.options().dryRun(), backups);
    List<FileResult> results = collectPages(pageJobs, written, scope);
    results.addAll(assetResults);
    results.addAll(refused);
    backups.report(backups.holdEdits() ? problems : notices);

    pointToMigrate(pageJobs, manifest);

    StaleFiles stale = new StaleFiles(site, manifest, scope, problems, notices, byFoldedPath);
    List<ManifestEntry> next = stale.settle(written);
    save(manifest, next, SubtreeMemory.update(site, manifest, next, names, scope, facts), names);
    results.addAll(stale.results());
    forgetReleased(results, manifest);
    if (backups.holdEdits() || site.options().dryRun()) {
      site.left().noteUnrepeatable();
    }
    return results;
  }

  private void forgetReleased(List<FileResult> results, Manifest manifest) {
    try {
      for (FileResult file : results) {
        PageOutput page = file.page();
        boolean stays =
            file.status() == Status.FAILED
                || file.status() == Status.STALE
                || (page != null && facts.keepsPage(page.file()));
        if (file.kind() == Kind.PAGE && !stays) {
          manifest.adopted().release(file.file());
        }
      }
      manifest.adopted().save();
    } catch (IOException e) {
      site.left().noteUnrepeatable();
      if (Files.exists(site.root().resolve(AdoptedPages.FILE))) {
        problems.error(
            ProblemKind.UNWRITABLE_FILE,
            Location.startOf(site.root().resolve(AdoptedPages.FILE)),
            "cannot update the list of kept pages: " + Refusal.explain(e));
      }
    }
  }

  private static void save(
      Manifest manifest, List<ManifestEntry> entries, Set<String> heldSubtrees, SourceNames names) {
    List<ManifestEntry> named = new ArrayList<>(entries.size());
    for (ManifestEntry entry : entries) {
      named.add(entry.withSource(names.write(entry.source())));
    }
    List<String> marked = new ArrayList<>();
    for (String source : heldSubtrees) {
      marked.add(names.write(source));
    }
    manifest.save(named, marked);
  }

  /** When a first export changes most of the pages that it finds, Emacs had settings of its own. */
  private void pointToMigrate(List<PageJob> jobs, Manifest manifest) {
    if (!manifest.files().isEmpty() || !manifest.allowsPruning()) {
      return;
    }
    int found = 0;
    int changed = 0;
    for (PageJob job : jobs) {
      found += job.status == Status.UPDATED || job.status == Status.UNCHANGED ? 1 : 0;
      changed += job.status == Status.UPDATED ? 1 : 0;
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

  private Map<String, PageJob> planPages(
      List<PageOutput> pages, Manifest manifest, PruneScope scope) {
    Map<String, PageJob> jobs = new LinkedHashMap<>();
    for (PageOutput page : pages) {
      try {
        PageJob job =
            new PageJob(
                page, site.locate(page.file()), site.sourceKey(page.sourceFile()), manifest);
        String folded = SiteWriter.fold(job.destination.key());
        PageJob earlier = jobs.remove(folded);
        jobs.put(folded, job);
        if (earlier != null) {
          warnOfSamePath(job, earlier.describe(), "the later one wins, so rename one of them");
        } else {
          warnOfTakeover(job, manifest, scope);
        }
      } catch (IOException e) {
        failPage(page, page.file().toString(), e);
        refuse(Kind.PAGE, page.file(), page);
        scope.addFailure(new FailedPost(page.sourceFile(), page.postName(), null));
      }
    }
    return jobs;
  }

  /** Files that are exported one at a time, as by Make, can collide too. */
  private void warnOfTakeover(PageJob job, Manifest manifest, PruneScope scope) {
    for (ManifestEntry entry : manifest.entries(job.destination.key())) {
      if (entry.kind() == Kind.PAGE
          && !entry.source().equals(job.source)
          && !scope.isExported(entry.source())) {
        Path other = site.resolve(entry.source());
        if (other != null && Files.exists(other)) {
          site.left().noteUnrepeatable();
          warnOfSamePath(
              job,
              "\"" + entry.owner() + "\" (" + entry.source() + ", exported earlier)",
              "unless the post has moved here, rename one of them");
        }
      }
    }
  }

  private void warnOfSamePath(PageJob job, String other, String advice) {
    problems.warning(
        ProblemKind.PATH_CLASH,
        job.page.origin().locate(),
        "the posts "
            + other
            + " and "
            + job.describe()
            + " both go to "
            + job.destination.key()
            + "; "
            + advice);
  }

  private AssetPlan planAssets(Map<String, PageJob> pages, Manifest manifest, PruneScope scope) {
    AssetPlan plan = new AssetPlan(site, manifest, scope, problems, pages);
    for (PageJob job : pages.values()) {
      for (AssetCopy asset : job.page.assets()) {
        try {
          plan.add(job, asset);
        } catch (IOException e) {
          failAsset(job, asset.from().toString(), asset.to().toString(), e);
          refuse(Kind.ASSET, asset.to(), job.page);
        }
      }
    }
    return plan;
  }

  private List<FileResult> collectAssets(List<AssetJob> jobs, List<ManifestEntry> written) {
    List<FileResult> results = new ArrayList<>();
    for (AssetJob job : jobs) {
      results.add(job.result());
      for (AssetUse use : job.uses) {
        if (job.failure == null) {
          written.add(use.entry(job.hash));
          site.left().note(DiskQuestion.OUTPUT, job.destination.path(), job.hash);
          site.left()
              .note(
                  DiskQuestion.CONTENT,
                  use.from(),
                  Objects.requireNonNull(job.sourceHashes.get(use.from())));
          if (job.mayTellLocation) {
            warnOfLocation(use);
          }
        } else {
          failAsset(use.user(), use.fromKey(), job.destination.key(), job.failure);
        }
      }
    }
    return results;
  }

  private void warnOfLocation(AssetUse use) {
    problems.warning(
        ProblemKind.PHOTO_LOCATION,
        use.user().page.origin().locate(),
        "the metadata of "
            + use.fromKey()
            + " is damaged, so its copy may still tell where it was taken; save it anew without metadata");
  }

  private List<FileResult> collectPages(
      List<PageJob> jobs, List<ManifestEntry> written, PruneScope scope) {
    List<FileResult> results = new ArrayList<>();
    for (PageJob job : jobs) {
      results.add(job.result());
      if (job.status != Status.FAILED) {
        written.add(job.entry());
        site.left().note(DiskQuestion.OUTPUT, job.destination.path(), job.hashOnDisk());
        continue;
      }
      scope.addFailure(new FailedPost(job.page.sourceFile(), job.page.postName(), job.page.file()));
      if (job.failure != null) {
        failPage(job.page, job.destination.key(), job.failure);
      }
    }
    return results;
  }

  private void failPage(PageOutput page, String name, IOException e) {
    problems.error(
        ProblemKind.UNWRITABLE_FILE,
        page.origin().locate(),
        "cannot write " + name + ": " + Refusal.explain(e));
  }

  private void failAsset(PageJob user, String from, String to, IOException e) {
    user.lacksAsset = true;
    problems.error(
        ProblemKind.UNWRITABLE_FILE,
        user.page.origin().locate(),
        "cannot copy " + from + " to " + to + ": " + Refusal.explain(e));
  }

  private void refuse(Kind kind, Path file, PageOutput page) {
    refused.add(new FileResult(kind, Status.FAILED, site.realPaths().entry(file), null, page));
  }
}
