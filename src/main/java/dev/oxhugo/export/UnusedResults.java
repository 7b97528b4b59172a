package dev.oxhugo.export;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.file.AtomicFile;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.site.Post;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Removes the kept results that no page needs any more. */
final class UnusedResults {
  private UnusedResults() {}

  /**
   * For an export of all the sources' posts. A result stays if the Org file that it was made for
   * has a failed post, or is not among the sources.
   */
  static OutputResult prune(
      Sources sources, List<RenderedPost> rendered, boolean dryRun, OutputResult written) {
    List<FileResult> files = new ArrayList<>(written.files());
    List<Problem> problems = new ArrayList<>(written.problems());
    Set<String> used = null;
    for (Path site : sources.set().sites()) {
      ResultStore store =
          sources.project().reader().allows(site) ? sources.project().results().of(site) : null;
      if (store == null) {
        continue;
      }
      used = used != null ? used : usedKeys(sources);
      Predicate<Path> settled = settledFiles(sources, rendered);
      for (Map.Entry<String, List<Path>> result : store.folder().files().entrySet()) {
        Path source =
            used.contains(result.getKey()) ? null : store.folder().sourceOf(result.getKey());
        if (!used.contains(result.getKey()) && (source == null || settled.test(source))) {
          result.getValue().forEach(file -> remove(file, dryRun, files, problems));
        }
      }
    }
    return new OutputResult(files, problems, written.notices(), written.left());
  }

  /** Posts outside the export count too, as the same code has the same result in all. */
  private static Set<String> usedKeys(Sources sources) {
    List<Post> posts = new ArrayList<>(sources.posts());
    posts.addAll(new OtherPosts(sources, sources.posts(), true).all());
    return CodeRuns.jobsOf(posts).stream()
        .flatMap(List::stream)
        .map(Job::key)
        .collect(Collectors.toSet());
  }

  private static Predicate<Path> settledFiles(Sources sources, List<RenderedPost> rendered) {
    Set<Path> failed = new HashSet<>(sources.unreadable());
    rendered.stream()
        .filter(each -> each.page() == null)
        .forEach(each -> failed.add(each.post().file().path()));
    Set<Path> read =
        sources.files().stream().map(file -> file.file().path()).collect(Collectors.toSet());
    return file ->
        !failed.contains(file)
            && (read.contains(file)
                || (sources.covers(file) && !sources.project().disk().exists(file)));
  }

  private static void remove(
      Path file, boolean dryRun, List<FileResult> files, List<Problem> problems) {
    try {
      if (!dryRun) {
        Files.deleteIfExists(file);
      }
      files.add(new FileResult(FileResult.Kind.ASSET, FileResult.Status.REMOVED, file, null, null));
    } catch (IOException failure) {
      problems.add(
          Problem.error(
              ProblemKind.UNWRITABLE_FILE,
              Location.startOf(file),
              "cannot remove this unused result: " + AtomicFile.explain(failure)));
    }
  }
}
