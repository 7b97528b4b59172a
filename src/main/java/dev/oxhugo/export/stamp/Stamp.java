package dev.oxhugo.export.stamp;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.JournalChecker;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.StampFile;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets a whole export be skipped when nothing has changed since the last. It holds what that one
 * asked of the disk and what it left there. Files are compared by content, never by time.
 */
public final class Stamp {
  /** What the export would report. It would write nothing. */
  public record Unchanged(int pages, List<Problem> warnings) {}

  private final Request request;
  private final boolean prune;
  private final @Nullable String build;

  /** For a request whose posts are all to be written, with or without pruning. */
  public Stamp(Request request, boolean prune) {
    // Under --confine the files are not trusted, and so neither is a stamp among them.
    this(request, prune, request.confine() ? null : StampKey.build());
  }

  Stamp(Request request, boolean prune, @Nullable String build) {
    this.request = request;
    this.prune = prune;
    this.build = request.confine() || request.programs().startsPrograms() ? null : build;
  }

  /** Null if the export must run. */
  public @Nullable Unchanged check() {
    StampFile file = build == null ? null : locate();
    String text = file == null ? null : file.read();
    if (build == null || text == null) {
      return null;
    }
    try {
      StampCodec fields = new StampCodec(text);
      boolean holds =
          fields.next().equals(StampKey.of(request, prune, build))
              // An automatic lastmod that was due is not if the clock goes back.
              && Long.parseLong(fields.next()) <= request.environment().now().toEpochSecond()
              && answersHold(fields)
              && answersHold(fields);
      return holds ? new Unchanged(fields.nextInt(), readWarnings(fields)) : null;
    } catch (IndexOutOfBoundsException | IllegalArgumentException foreign) {
      return null;
    }
  }

  /** Records a finished export, if another like it would have nothing to do. */
  public void save(Sources sources, ExportResult result) {
    DiskJournal asked = sources.project().reader().journal();
    DiskJournal left = result.output().left();
    List<Problem> warnings = new ArrayList<>(result.problems());
    warnings.removeAll(result.output().notices());
    if (build == null
        || !asked.isRepeatable()
        || !left.isRepeatable()
        || Problems.hasErrors(warnings)) {
      return;
    }
    StampFile file = locate();
    if (file == null || !file.belongsTo(result.output())) {
      return;
    }
    StringBuilder text = new StringBuilder();
    StampCodec.add(text, StampKey.of(request, prune, build));
    StampCodec.add(text, request.environment().now().toEpochSecond());
    addAnswers(text, asked);
    addAnswers(text, left);
    StampCodec.add(text, pageCount(result));
    addWarnings(text, warnings);
    file.write(text.toString());
  }

  /** The site has to be guessed without reading Org. A wrong guess only leaves the run no stamp. */
  private @Nullable StampFile locate() {
    if (request.baseDir() != null) {
      return StampFile.in(request.resolve(request.baseDir()));
    }
    Path start =
        request.paths().isEmpty()
            ? request.workingFolder()
            : request.resolve(request.paths().get(0));
    for (Path folder : List.of(start, request.workingFolder())) {
      for (Path above = folder; above != null; above = above.getParent()) {
        StampFile file = StampFile.in(above);
        if (file != null) {
          return file;
        }
      }
    }
    try {
      Optional<Path> site =
          request
              .settingsThrough(request.inputReader())
              .forFolder(start, new Problems())
              .get(SiteSettings.BASE_DIR);
      return site.isPresent() ? StampFile.in(site.get()) : null;
    } catch (ProblemException leftToTheExport) {
      return null;
    }
  }

  private static void addAnswers(StringBuilder text, DiskJournal journal) {
    for (DiskQuestion question : DiskQuestion.values()) {
      Map<Path, String> answers = journal.answers(question);
      StampCodec.add(text, answers.size());
      for (Map.Entry<Path, String> answer : answers.entrySet()) {
        StampCodec.add(text, answer.getKey().toString());
        StampCodec.add(text, answer.getValue());
      }
    }
  }

  private static boolean answersHold(StampCodec fields) {
    JournalChecker recheck = new JournalChecker();
    for (DiskQuestion question : DiskQuestion.values()) {
      for (int count = fields.nextInt(); count > 0; count--) {
        if (!recheck.answer(question, Path.of(fields.next())).equals(fields.next())) {
          return false;
        }
      }
    }
    return true;
  }

  private static void addWarnings(StringBuilder text, List<Problem> warnings) {
    StampCodec.add(text, warnings.size());
    for (Problem warning : warnings) {
      Location at = warning.location();
      StampCodec.add(text, at.file().toString());
      StampCodec.add(text, at.line());
      StampCodec.add(text, at.column());
      StampCodec.add(text, at.lineText());
      StampCodec.add(text, warning.kind().name());
      StampCodec.add(text, warning.message());
      StampCodec.add(text, warning.advisory() ? 1 : 0);
    }
  }

  private static List<Problem> readWarnings(StampCodec fields) {
    List<Problem> warnings = new ArrayList<>();
    for (int count = fields.nextInt(); count > 0; count--) {
      Location at =
          new Location(Path.of(fields.next()), fields.nextInt(), fields.nextInt(), fields.next());
      Problem warning = Problem.warning(ProblemKind.valueOf(fields.next()), at, fields.next());
      warnings.add(fields.nextInt() == 1 ? warning.asNotice() : warning);
    }
    return warnings;
  }

  private static int pageCount(ExportResult result) {
    int pages = 0;
    for (FileResult file : result.output().files()) {
      pages += file.kind() == FileResult.Kind.PAGE && file.page() != null ? 1 : 0;
    }
    return pages;
  }
}
