package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Names the files in a site that show private text, and that stay because oxhugo cannot prove that
 * it wrote them: the manifest may have been lost, merged, or never have known them.
 */
public final class Strays {
  /** Among more files of some kind than this, only the likeliest are read. */
  static final int MOST_READ = 300;

  /** One that is not {@code sure} has only its path in common with a private post. */
  record Stray(Visibility verdict, boolean sure) {}

  private Strays() {}

  /**
   * For after a run that has dealt with some {@code files}, and in which some posts have failed.
   */
  public static List<Problem> in(
      SourceSet sources, List<FileResult> files, Set<Post> failed, boolean complete) {
    Set<Path> reported = new HashSet<>();
    files.forEach(file -> reported.add(file.file()));
    Map<Path, Stray> found = new TreeMap<>();
    for (Path folder : sources.sites()) {
      if (sources.project().reader().allows(folder)) {
        found.putAll(
            new StrayPages(sources, sources.project().site(folder)).find(reported, failed));
      }
    }
    found.putAll(new StrayAssets(sources, reported, Map.copyOf(found)).find(files, complete));
    List<Problem> warnings = new ArrayList<>();
    for (Map.Entry<Path, Stray> stray : found.entrySet()) {
      sources.project().reader().journal().noteUnrepeatable();
      Problem warning = warning(stray.getKey(), stray.getValue().verdict());
      warnings.add(stray.getValue().sure() ? warning : warning.asNotice());
    }
    return warnings;
  }

  private static Problem warning(Path file, Visibility verdict) {
    Location line = verdict.line().locate();
    return Problem.warning(
        ProblemKind.EXPOSED_FILE,
        Location.startOf(file),
        "this file seems to show what "
            + FileNames.name(line.file())
            + ":"
            + line.line()
            + " keeps off the site ("
            + verdict.explain()
            + "), but oxhugo cannot prove that it wrote it; if so, delete it");
  }
}
