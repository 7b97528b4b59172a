package dev.oxhugo.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.export.Progress;
import dev.oxhugo.export.Request;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.draft.SettingsDraft;
import dev.oxhugo.migrate.emacs.EmacsConfig;
import dev.oxhugo.migrate.infer.FailureRemedies;
import dev.oxhugo.migrate.infer.FolderSurvey;
import dev.oxhugo.migrate.infer.PageEvidence;
import dev.oxhugo.migrate.infer.PagePlaces;
import dev.oxhugo.migrate.infer.SourceChoice;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.TrialRunner;
import dev.oxhugo.output.file.AtomicFile;
import dev.oxhugo.output.update.Adoption;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes the oxhugo.toml that reproduces a site, and takes its pages over. It runs no code, changes
 * no page and no Org file, and writes only inside the request's working folder.
 */
public final class Migration {
  private final Request request;
  private final Progress progress;
  private final Path root;
  private final Path settingsFile;
  private final InputReader reader;
  private final Problems problems = new Problems();
  private final Map<Path, String> leftOut = new TreeMap<>();

  /** The request's paths, if it has any, are where to look for the Org files. */
  public Migration(Request request, Progress progress) {
    this.progress = progress;
    this.request = request;
    this.root = request.workingFolder();
    this.settingsFile = root.resolve(SettingsLoader.CONFIG_NAME);
    this.reader = request.inputReader();
  }

  /**
   * Throws a {@code ProblemException} if there is nothing to migrate or an input is unusable.
   *
   * @param keepAll whether to keep even the committed pages that would lose nothing
   */
  public MigrationResult run(List<Path> emacsFiles, boolean keepAll, boolean dryRun) {
    FolderSurvey folder = survey();
    SettingsDraft existing = existingSettings();
    EmacsConfig emacs =
        new EmacsConfig(emacsFiles.stream().map(this::read).toList(), root, problems);

    SettingSearch search = pairPostsWithPages(folder, existing.with(emacs.proposals()));
    dropContradicted(search, emacs.proposals());
    PageEvidence.infer(folder, search, request.environment());
    SwitchPlan plan = excuseFailures(folder, search, keepAll);

    SettingsDraft draft = search.draft();
    plan.errors().forEach(problems::add);
    boolean backedUp = false;
    if (!dryRun) {
      write(draft);
      backedUp = Adoption.adopt(plan.files(), plan.kept(), root, problems);
    }
    return new MigrationResult(
        settingsFile,
        draft.additions(),
        draft.text(),
        plan.pages(),
        plan.changedAssets(),
        leftOut,
        emacs.proposals().stream().filter(proposal -> !draft.holds(proposal)).toList(),
        emacs.uses(),
        emacsFiles.isEmpty() ? lispAboutHugo(folder) : List.of(),
        backedUp,
        Problems.inOrder(problems.toList()));
  }

  private FolderSurvey survey() {
    Path around = HugoConfig.findSite(root).orElse(root);
    FolderSurvey folder = new FolderSurvey(root);
    if (folder.sites().isEmpty()) {
      throw refusal(
          around.equals(root)
              ? "there is no Hugo site in this folder; run migrate in the site, or start one with `oxhugo init`"
              : "this folder is inside the site " + around + "; run migrate there");
    }
    return folder;
  }

  private SettingsDraft existingSettings() {
    if (Files.isSymbolicLink(settingsFile) && !InputReader.confinedTo(root).allows(settingsFile)) {
      throw refusal(
          "oxhugo.toml leads out of this folder, where migrate writes nothing; copy it here");
    }
    // This throws the first error of a broken file.
    request.settingsThrough(reader).forFolder(root, new Problems());
    return SettingsDraft.of(
        reader.isFile(settingsFile) ? read(settingsFile) : new FileSource(settingsFile, ""));
  }

  private SettingSearch pairPostsWithPages(FolderSurvey folder, SettingsDraft start) {
    boolean chosen = start.isFixed(SiteSettings.SOURCES);
    if (chosen && !request.paths().isEmpty()) {
      throw refusal(
          "oxhugo.toml names the sources already; add the paths there, and name none here");
    }
    List<Path> candidates = chosen ? List.of() : orgFiles(folder);
    // An oxhugo.toml governs files outside its folder only if they are among its sources.
    List<String> named = request.paths().stream().map(folder::written).toList();
    SettingsDraft draft =
        named.isEmpty()
            ? start
            : start.with(List.of(Proposal.texts(SiteSettings.SOURCES, named, "")));
    SettingSearch search = new SettingSearch(new TrialRunner(request, candidates, progress), draft);
    Set<Path> forOtherSites = new PagePlaces(folder, search).infer();
    if (chosen) {
      return search;
    }
    SourceChoice choice = new SourceChoice(folder, search.trial(), forOtherSites);
    if (choice.isEmpty()) {
      throw search.trial().sources().problems().stream()
          .filter(problem -> problem.severity() == Severity.ERROR)
          .findFirst()
          .map(ProblemException::new)
          .orElse(noPosts());
    }
    leftOut.putAll(choice.leftOut());
    choice.applyTo(search);
    return search;
  }

  private List<Path> orgFiles(FolderSurvey folder) {
    List<Path> files = request.paths().isEmpty() ? folder.withExtension("org") : request.paths();
    for (Path path : request.paths()) {
      if (!Files.exists(path)) {
        throw new ProblemException(
            ProblemKind.UNREADABLE_FILE,
            Location.startOf(path),
            "there is no such file or folder; check the path");
      }
    }
    if (files.isEmpty()) {
      throw noPosts();
    }
    return files;
  }

  /** The pages are the better witness, but nothing that keeps text private is given up. */
  private static void dropContradicted(SettingSearch search, List<Proposal> fromEmacs) {
    for (Proposal proposal : fromEmacs) {
      if (proposal.setting().equals(MarkdownSettings.GOLDMARK) && needsGoldmark(search)) {
        search.remove(proposal);
      } else if (!proposal.setting().equals(ExportOptions.EXCLUDE_TAGS)
          && !proposal.setting().equals(OrgSettings.TODO_KEYWORDS)) {
        search.removeIfBetter(proposal);
      }
    }
  }

  private static boolean needsGoldmark(SettingSearch search) {
    return search.trial().where(post -> post.file() != null).stream()
        .map(post -> post.post().path().site().config())
        .distinct()
        .anyMatch(site -> site.passthrough(new Problems()).isPresent());
  }

  /** Returns the export as it will then be. */
  private SwitchPlan excuseFailures(FolderSurvey folder, SettingSearch search, boolean keepAll) {
    FailureRemedies remedies = new FailureRemedies(folder, search);
    TrialRunner.Rehearsal first = search.rehearse(List.of(), request.confine());
    int steps = search.steps();
    SwitchPlan plan = new SwitchPlan(first, keepAll);
    remedies.excuse(first, post -> !plan.keeps(post));
    // CI may export with --confine. An outside image will just be missing there, which is no error.
    InputReader confined = InputReader.confinedTo(root);
    List<Comparison> outward = first.trial().where(p -> !plan.keeps(p) && p.readsBeyond(confined));
    if (!outward.isEmpty() && first.trial().where(p -> !p.source().startsWith(root)).isEmpty()) {
      remedies.excuse(
          search.rehearse(outward.stream().map(Comparison::source).toList(), true),
          post -> outward.stream().anyMatch(each -> Objects.equals(each.file(), post.file())));
    }
    leftOut.putAll(remedies.leftOut());
    return steps == search.steps()
        ? plan
        : new SwitchPlan(search.rehearse(List.of(), request.confine()), keepAll);
  }

  private void write(SettingsDraft draft) {
    if (draft.additions().isEmpty()) {
      return;
    }
    try {
      String old =
          Files.exists(settingsFile) ? new String(Files.readAllBytes(settingsFile), UTF_8) : "";
      String text = (old.startsWith("\uFEFF") ? "\uFEFF" : "") + draft.text();
      AtomicFile.write(
          settingsFile, (old.contains("\r\n") ? text.replace("\n", "\r\n") : text).getBytes(UTF_8));
    } catch (IOException e) {
      throw new ProblemException(
          ProblemKind.UNWRITABLE_FILE,
          Location.startOf(settingsFile),
          "cannot write this file: " + AtomicFile.explain(e));
    }
  }

  private List<Path> lispAboutHugo(FolderSurvey folder) {
    List<Path> files = new ArrayList<>();
    for (Path file : folder.withExtension("el")) {
      try {
        if (new String(reader.readBytes(file, Location.startOf(file)), UTF_8)
            .contains("org-hugo")) {
          files.add(file);
        }
      } catch (ProblemException unreadable) {
        // It would be of no use to --from either.
      }
    }
    return files;
  }

  private FileSource read(Path file) {
    return reader.read(file, Location.startOf(file), problems);
  }

  private ProblemException noPosts() {
    return refusal(
        "no Org file here holds a post for this site; if yours lie elsewhere, name their folder, as in `oxhugo migrate ~/org/blog`");
  }

  private ProblemException refusal(String message) {
    return new ProblemException(ProblemKind.MIGRATION, Location.startOf(root), message);
  }
}
