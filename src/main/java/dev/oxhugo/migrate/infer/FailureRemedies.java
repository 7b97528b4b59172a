package dev.oxhugo.migrate.infer;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Trial;
import dev.oxhugo.migrate.trial.TrialRunner;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.MigrationSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Adds the settings that let an export pass where no setting gives the existing page. */
public final class FailureRemedies {
  private final FolderSurvey folder;
  private final SettingSearch search;
  private final Map<Path, String> leftOut = new TreeMap<>();

  public FailureRemedies(FolderSurvey folder, SettingSearch search) {
    this.folder = folder;
    this.search = search;
  }

  /** The Org files that had to be excluded, each with its error. */
  public Map<Path, String> leftOut() {
    return leftOut;
  }

  /** A post that only lacks a link type is better left as it is, so that is no reason. */
  static void allowBrokenLinks(SettingSearch search) {
    Set<String> types = TemplateFinder.linkTypes(search.trial());
    List<Comparison> failing =
        search
            .trial()
            .where(
                post ->
                    post.problems().stream()
                        .anyMatch(
                            problem ->
                                problem.kind() == ProblemKind.BROKEN_LINK
                                    && problem.severity() == Severity.ERROR
                                    && !types.contains(TemplateFinder.linkType(problem))));
    if (!failing.isEmpty()) {
      search.add(
          List.of(
              Proposal.flag(
                  ExportOptions.BROKEN_LINKS,
                  true,
                  "Broken links would fail "
                      + Strings.counted(failing.size(), "page")
                      + ". They now give a warning, and only their descriptions are shown.")));
    }
  }

  /** Where broken links are let pass, one of an unknown type could vanish without a trace. */
  static void showUnknownLinks(SettingSearch search) {
    Trial passing = new Trial(search.trial().sources(), search.trial().where(p -> !p.fails()));
    for (String type : TemplateFinder.linkTypes(passing)) {
      search.addUnlessWorse(
          List.of(
              Proposal.entry(
                  MarkdownSettings.LINKS,
                  type,
                  "%d",
                  "A stand-in that shows only the link's text. Write the template of this type.")));
    }
  }

  /** Excuses each post that fails in a dry run, and excludes each file that cannot be excused. */
  public void excuse(TrialRunner.Rehearsal rehearsal, Predicate<Comparison> counts) {
    ExportResult result = rehearsal.result();
    Set<String> pages = new TreeSet<>();
    Set<Path> exported = new HashSet<>();
    Map<Path, String> failed = new TreeMap<>();
    for (FileResult file : result.output().files()) {
      PageOutput page = file.page();
      if (page != null && file.kind() == FileResult.Kind.PAGE) {
        if (file.status() == FileResult.Status.FAILED) {
          failed.put(page.sourceFile(), "its page cannot be written");
        } else {
          exported.add(page.sourceFile());
        }
      }
    }
    for (Comparison post : rehearsal.trial().posts()) {
      Path page = post.file();
      if (Problems.hasErrors(post.problems()) && counts.test(post)) {
        if (page != null) {
          pages.add(folder.written(page));
        } else {
          failed.put(post.source(), "its page has no place in this folder");
        }
      }
    }
    for (Path file : rehearsal.trial().sources().unreadable()) {
      failed.put(
          file,
          result.problems().stream()
              .filter(p -> p.severity() == Severity.ERROR && p.location().file().equals(file))
              .map(Problem::message)
              .findFirst()
              .orElse("a file that it needs has an error"));
    }
    // One post's fault is no reason to drop the others of its file.
    failed.keySet().removeAll(exported);
    add(
        MigrationSettings.KEEP_ON_ERROR,
        pages,
        "The posts of these pages fail. Each export warns of the cause and leaves the page as it"
            + " is, until the cause is gone.");
    if (!search.draft().isFixed(NoteSettings.EXCLUDE_PATHS)) {
      failed.forEach(leftOut::putIfAbsent);
      add(
          NoteSettings.EXCLUDE_PATHS,
          failed.keySet().stream().map(folder::pattern).toList(),
          "Files that would fail the export are left out.");
    }
  }

  private void add(Setting<?> list, Collection<String> items, String evidence) {
    if (!items.isEmpty()) {
      search.add(List.of(search.draft().extending(list, items, evidence)));
    }
  }
}
