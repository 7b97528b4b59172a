package dev.oxhugo.site;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The setup files that keep text off the site, and so must not go missing unnoticed. */
public final class SetupRules {
  private static final List<String> PROTECTIVE =
      Strings.words(
          """
          EXCLUDE_TAGS SELECT_TAGS FILETAGS TAGS TODO SEQ_TODO TYP_TODO HUGO_DRAFT HUGO_PUBLISHDATE
          HUGO_EXPIRYDATE
          """);

  /** Keywords that are protective with one of these in their value. */
  private static final List<String> MIXED = List.of("OPTIONS", "PROPERTY", "HUGO_TAGS", "BIND");

  private static final List<String> LIMITS =
      Strings.words("tasks: d: arch: inline: :exports :eval :noeval noexport exclude draft");

  private SetupRules() {}

  /**
   * For each setup file that a file read, by its name, whether it has such rules or names a setup
   * file that may. The folder is left out, since it differs from machine to machine.
   */
  public static Map<String, Boolean> in(OrgFile file) {
    if (file.setupFiles().isEmpty()) {
      return Map.of();
    }
    Set<Path> guarding = new HashSet<>();
    for (String name : PROTECTIVE) {
      addFiles(file.keywords().all(name), false, guarding);
    }
    for (String name : MIXED) {
      addFiles(file.keywords().all(name), true, guarding);
    }
    Map<String, Boolean> found = new HashMap<>();
    boolean laterGuards = false;
    for (int i = file.setupFiles().size() - 1; i >= 0; i--) {
      Path setup = file.setupFiles().get(i);
      laterGuards |= guarding.contains(setup);
      if (laterGuards || !hasMissingSetup(file)) {
        found.put(FileNames.name(setup), laterGuards);
      }
    }
    return found;
  }

  private static void addFiles(List<Assignment> lines, boolean onlyLimits, Set<Path> files) {
    for (Assignment line : lines) {
      if ((!onlyLimits || hasLimit(line.value())) && line.at().source() instanceof FileSource in) {
        files.add(in.file());
      }
    }
  }

  private static boolean hasLimit(String value) {
    String text = Strings.lower(value);
    for (String limit : LIMITS) {
      if (text.contains(limit)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasMissingSetup(OrgFile file) {
    for (Problem problem : file.problems()) {
      if (problem.kind() == ProblemKind.SETUP_FILE) {
        return true;
      }
    }
    return false;
  }

  /** An error for each setup file that is gone, and had such rules at an earlier export. */
  public static List<Problem> missingIn(PostFile posts, Project project) {
    OrgFile file = posts.file();
    Site site =
        hasMissingSetup(file) ? project.siteFor(file, posts.context().options().settings()) : null;
    List<Problem> errors = new ArrayList<>();
    for (Path setup : site == null ? List.<Path>of() : file.setupFiles()) {
      String name = FileNames.name(setup);
      for (Problem skipped : file.problems()) {
        if (skipped.kind() == ProblemKind.SETUP_FILE
            && skipped.message().contains(name)
            && ExportHistory.of(project).guarded(Objects.requireNonNull(site).folder(), name)) {
          errors.add(
              Problem.error(
                  ProblemKind.SETUP_FILE,
                  skipped.location(),
                  name
                      + " kept text off the site at an earlier export, so nothing that needs it is"
                      + " exported; restore it, or delete this line"));
        }
      }
    }
    return errors;
  }
}
