package user;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Request;
import dev.oxhugo.report.Problem;
import java.nio.file.Path;
import java.util.List;

/** Exports the site in the working folder, and fails on any problem. */
public final class ExportSite {
  private ExportSite() {}

  public static void main(String[] arguments) {
    ExportResult result = Exporter.export(Request.of(Path.of(""), List.of()));
    for (Problem problem : result.problems()) {
      System.err.println(problem.location().file() + ": " + problem.message());
    }
    System.exit(result.problems().isEmpty() ? 0 : 1);
  }
}
