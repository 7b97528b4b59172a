package dev.oxhugo.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.output.FileResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a site as the first release left it: version 1 of the settings and of the manifest. */
class ReleasedSiteTest {
  @TempDir Path site;

  @BeforeEach
  void copyTheSite() throws Exception {
    Path fixture = Path.of("src/test/released-site");
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = site.resolve(fixture.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @Test
  void itsPagesAreUpToDate() {
    ExportResult result = Exporter.export(Request.of(site, List.of()));

    assertThat(result.problems()).isEmpty();
    assertThat(result.output().files())
        .extracting(FileResult::status)
        .hasSize(3)
        .containsOnly(FileResult.Status.UNCHANGED);
  }

  @Test
  void itsManifestStillSaysWhatToPrune() throws IOException {
    Files.delete(site.resolve("notes/tides.org"));

    ExportResult result = Exporter.of(new Sources(Request.of(site, List.of()))).prune(true).run();

    assertThat(result.problems()).isEmpty();
    assertThat(site.resolve("content/log/tides.md")).doesNotExist();
    assertThat(site.resolve("static/ox-hugo/chart.svg")).doesNotExist();
    assertThat(site.resolve("content/log/knots.md")).content().contains("<kbd>K</kbd>");
  }
}
