package dev.oxhugo.output.plan;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.manifest.ManifestMark;
import dev.oxhugo.report.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * All that a run changes in one site. It can be printed, checked or applied.
 *
 * @param refused the files that have no place in the site
 * @param entries those of the next manifest, if every step succeeds
 * @param released the pages that are no longer kept as they were committed
 * @param notices warnings that only tell of what the plan does
 */
public record Plan(
    List<Step> pages,
    List<Step> assets,
    List<FileResult> refused,
    List<Step> leftovers,
    List<ManifestEntry> entries,
    Set<ManifestMark> marks,
    List<Path> released,
    List<Problem> problems,
    List<Problem> notices) {
  /** What would become of each file. */
  public List<FileResult> files() {
    List<FileResult> files = new ArrayList<>();
    pages.forEach(step -> files.add(step.result()));
    assets.forEach(step -> files.add(step.result()));
    files.addAll(refused);
    leftovers.forEach(step -> files.add(step.result()));
    return files;
  }
}
