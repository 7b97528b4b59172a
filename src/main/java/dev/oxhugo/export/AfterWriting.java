package dev.oxhugo.export;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.update.Coverage;
import dev.oxhugo.output.update.OutputStage;
import dev.oxhugo.output.update.SourceFacts;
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
import java.util.function.Function;

/** Writes what only the written pages show to be needed: aliases, and old pages' dead links. */
final class AfterWriting {
  private final OutputOptions options;
  private final SourceFacts facts;
  private final List<FileResult> files;
  private final List<Problem> problems;
  private final List<Problem> notices;

  private AfterWriting(
      Sources sources, OutputOptions options, SourceFacts facts, OutputResult written) {
    this.options = new OutputOptions(options.dryRun(), false, sources.request().confinement());
    this.facts = facts;
    this.files = new ArrayList<>(written.files());
    this.problems = new ArrayList<>(written.problems());
    this.notices = new ArrayList<>(written.notices());
  }

  /** {@code redraw} renders a post again. */
  static OutputResult finish(
      Sources sources,
      List<RenderedPost> rendered,
      OutputResult written,
      OutputOptions options,
      SourceFacts facts,
      Function<Post, PageOutput> redraw) {
    AfterWriting step = new AfterWriting(sources, options, facts, written);
    List<PageMoves.Move> moves = PageMoves.in(written.files());
    AddressChanges changes = new AddressChanges(rendered, written.files(), moves);
    changes.notices.forEach(step::tell);
    changes.changed.forEach(step::save);
    List<PageOutput> pages = new ArrayList<>();
    for (Post post : changes.outdated) {
      pages.add(redraw.apply(post));
    }
    if (!options.dryRun()) {
      for (PageOutput page : DeadLinks.mend(sources, rendered, written.files(), moves)) {
        pages.add(page);
        step.tell(
            Problem.warning(
                ProblemKind.HELD_BACK_LINK,
                Location.startOf(page.file()),
                "this page linked to one that Hugo will not build, so that link is now text"));
      }
    }
    if (!pages.isEmpty()) {
      step.write(pages);
      written.left().noteUnrepeatable();
    }
    return new OutputResult(step.files, step.problems, step.notices, written.left());
  }

  private void tell(Problem notice) {
    problems.add(notice);
    notices.add(notice);
  }

  private void save(Path site, FormerAddresses addresses) {
    if (options.dryRun()) {
      return;
    }
    RealPaths real = new RealPaths();
    try (SiteWriter writer = new SiteWriter(real.folder(site), real, options, new DiskJournal())) {
      TargetFile file = writer.locateState(FormerAddresses.FILE);
      file.write(addresses.text().getBytes(StandardCharsets.UTF_8), file.exists());
    } catch (IOException failure) {
      problems.add(
          Problem.error(
              ProblemKind.UNWRITABLE_FILE,
              Location.startOf(site.resolve(FormerAddresses.FILE)),
              "cannot write this file: " + Refusal.explain(failure)));
    }
  }

  private void write(List<PageOutput> pages) {
    OutputResult again =
        OutputStage.write(
            pages, Coverage.nothing(), options, (page, suffixes) -> page, facts, new StagedPages());
    for (Problem problem : again.problems()) {
      if (problem.severity() == Severity.ERROR) {
        problems.add(problem);
      }
    }
    for (FileResult second : again.files()) {
      if (second.kind() == FileResult.Kind.PAGE) {
        merge(second);
      }
    }
  }

  /** A file is reported once, with its state before the run and its last text. */
  private void merge(FileResult second) {
    for (int i = 0; i < files.size(); i++) {
      FileResult first = files.get(i);
      if (first.file().equals(second.file())) {
        if (first.status() == Status.UNCHANGED) {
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
