package dev.oxhugo.upkeep;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.plan.WriteFailures;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.FormerAddresses;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What only the written pages show to be needed: aliases, and old pages without dead links. */
public final class FollowUp {
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> notices = new ArrayList<>();
  private final Set<Post> outdated;
  private final List<PageOutput> mended;

  /** Saves the lists of former addresses, unless it is a dry run. */
  public FollowUp(
      SourceSet sources,
      List<? extends Rendering> rendered,
      List<FileResult> files,
      OutputOptions options) {
    List<PageMoves.Move> moves = PageMoves.in(files);
    AddressChanges changes = new AddressChanges(rendered, files, moves);
    notices.addAll(changes.notices);
    outdated = changes.outdated;
    if (!options.dryRun()) {
      changes.changed.forEach((site, addresses) -> save(site, addresses, options));
    }
    mended = options.dryRun() ? List.of() : DeadLinks.mend(sources, rendered, files, moves);
    for (PageOutput page : mended) {
      notices.add(
          Problem.warning(
              ProblemKind.HELD_BACK_LINK,
              Location.startOf(page.file()),
              "this page linked to one that Hugo will not build, so that link is now text"));
    }
  }

  private void save(Path site, FormerAddresses addresses, OutputOptions options) {
    RealPaths real = new RealPaths();
    try (SiteWriter writer = new SiteWriter(real.folder(site), real, options, new DiskJournal())) {
      TargetFile file = writer.locateState(FormerAddresses.FILE);
      file.write(addresses.text().getBytes(StandardCharsets.UTF_8), file.exists());
    } catch (IOException failure) {
      Location at = Location.startOf(site.resolve(FormerAddresses.FILE));
      errors.add(WriteFailures.error(at, "cannot write this file", failure));
    }
  }

  /** The posts whose aliases have changed. */
  public Set<Post> outdated() {
    return outdated;
  }

  public List<PageOutput> mended() {
    return mended;
  }

  /** The result of a run with that of writing these pages, if there were any. */
  public OutputResult addTo(OutputResult first, @Nullable OutputResult second) {
    List<FileResult> files = new ArrayList<>(first.files());
    List<Problem> problems = new ArrayList<>(first.problems());
    problems.addAll(errors);
    if (second != null) {
      first.left().noteUnrepeatable();
      for (Problem problem : second.problems()) {
        if (problem.severity() == Severity.ERROR) {
          problems.add(problem);
        }
      }
      for (FileResult file : second.files()) {
        if (file.kind() == FileResult.Kind.PAGE) {
          merge(file, files);
        }
      }
    }
    return new OutputResult(files, problems, first.notices(), first.left()).withNotices(notices);
  }

  /** A file is reported once, with its state before the run and its last text. */
  private static void merge(FileResult second, List<FileResult> files) {
    for (int i = 0; i < files.size(); i++) {
      FileResult first = files.get(i);
      if (first.file().equals(second.file())) {
        if (first.status() == FileResult.Status.UNCHANGED) {
          files.set(i, second);
        } else if (first.page() != null) {
          files.set(i, first.withPage(second.page()));
        }
        return;
      }
    }
    files.add(second);
  }
}
