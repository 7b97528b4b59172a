package dev.oxhugo.output.update;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.org.text.Journal;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.plan.Coverage;
import dev.oxhugo.output.plan.OldState;
import dev.oxhugo.output.plan.OrgSource;
import dev.oxhugo.output.plan.Plan;
import dev.oxhugo.output.plan.WriteFailures;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problems;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Takes each site of a run in turn: locks it, has a plan made, and applies that. */
public final class OutputStage {
  private final Coverage coverage;
  private final OutputOptions options;
  private final BiFunction<OldState, List<PageOutput>, Plan> planning;
  private final RealPaths realPaths = new RealPaths();
  private final Problems problems = new Problems();
  private final Problems notices = new Problems();

  @SuppressWarnings("deprecation") // The released OutputResult takes no other journal.
  private final Journal left = new Journal();

  /** {@code planning} is given a site's state and the pages that go to it. */
  public OutputStage(
      Coverage coverage,
      OutputOptions options,
      BiFunction<OldState, List<PageOutput>, Plan> planning) {
    this.coverage = coverage;
    this.options = options;
    this.planning = planning;
  }

  /**
   * A file that cannot be written is an error in the result and stops nothing else. Waits while
   * another run writes to the same site. In a dry run, the result is the plan.
   *
   * @param pages all pages of the run; those of one Org file in the order of that file
   */
  public OutputResult write(List<PageOutput> pages) {
    List<FileResult> files = new ArrayList<>();
    Map<Path, List<PageOutput>> bySite = bySite(pages);
    // File locks belong to the process, so they do not keep its threads apart.
    synchronized (OutputStage.class) {
      for (Map.Entry<Path, List<PageOutput>> group : bySite.entrySet()) {
        try (SiteWriter site = new SiteWriter(group.getKey(), realPaths, options, left)) {
          files.addAll(update(site, group.getValue()));
        }
      }
    }
    realPaths.noteIn(left);
    problems.addAll(notices.toList());
    return new OutputResult(files, problems.toList(), notices.toList(), left);
  }

  private List<FileResult> update(SiteWriter site, List<PageOutput> pages) {
    try {
      site.open();
    } catch (IOException e) {
      Location at =
          pages.isEmpty() ? Location.startOf(site.root()) : pages.get(0).origin().locate();
      problems.add(WriteFailures.error(at, "cannot write to the site", e));
      List<FileResult> refused = new ArrayList<>();
      for (PageOutput page : pages) {
        Path file = realPaths.entry(page.file());
        refused.add(
            new FileResult(FileResult.Kind.PAGE, FileResult.Status.FAILED, file, null, page));
      }
      return refused;
    }
    OldState old = new OldState(site, coverage, pages, problems);
    Plan plan = planning.apply(old, pages);
    problems.addAll(plan.problems());
    notices.addAll(plan.notices());
    if (options.dryRun()) {
      left.noteUnrepeatable();
      return plan.files();
    }
    return new PlanExecutor(old, problems).apply(plan);
  }

  private Map<Path, List<PageOutput>> bySite(List<PageOutput> pages) {
    Map<Path, List<PageOutput>> bySource = new TreeMap<>();
    for (PageOutput page : pages) {
      Groups.of(bySource, page.sourceFile()).add(page);
    }
    Map<Path, List<PageOutput>> bySite = new LinkedHashMap<>();
    for (List<PageOutput> ofSource : bySource.values()) {
      for (PageOutput page : ofSource) {
        Groups.of(bySite, realPaths.folder(page.site())).add(page);
      }
    }
    for (Path site : coverage.sites()) {
      Path root = realPaths.folder(site);
      if (bySite.containsKey(root)) {
        continue;
      }
      if (Files.exists(root.resolve(SiteWriter.MANIFEST)) || needsManifest(root)) {
        Groups.of(bySite, root);
      } else {
        left.note(DiskQuestion.EXISTS, root.resolve(SiteWriter.MANIFEST), false);
      }
    }
    return bySite;
  }

  /** A site that gets no page must still remember the files that hold subtree posts. */
  private boolean needsManifest(Path root) {
    for (OrgSource source : coverage.files()) {
      OrgSource.Facts facts = source.facts();
      Path site = facts != null && facts.holdsSubtrees() ? facts.site() : null;
      if (site != null && realPaths.folder(site).equals(root)) {
        return Files.isDirectory(root);
      }
    }
    return false;
  }
}
