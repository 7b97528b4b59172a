package dev.oxhugo.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.site.Post;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExporterTest {
  @TempDir Path site;
  private Request request;

  @BeforeEach
  void createSite() throws IOException {
    Path folder = Files.createDirectory(site.resolve("content-org"));
    Files.writeString(folder.resolve("hello.org"), "#+title: Hello\n");
    Files.writeString(folder.resolve("other.org"), "#+title: Other\n");
    request = Request.of(site, List.of()).withBaseDir(site);
  }

  @Test
  void aDryRunOfOnePostGivesItsPageAndWritesNothing() {
    Sources sources = new Sources(request);
    Post post = new PostFinder(sources).named("hello");
    ExportResult result = Exporter.of(sources).only(List.of(post)).dryRun(true).run();
    assertThat(result.posts().get(0).page().text()).contains("title = \"Hello\"");
    assertThat(result.output().files())
        .extracting(FileResult::status)
        .containsExactly(FileResult.Status.CREATED);
    assertThat(site.resolve("content")).doesNotExist();
    assertThatThrownBy(() -> new PostFinder(sources).named("nobody"))
        .isInstanceOf(ChoiceException.class);
  }

  @Test
  void reportsItsProgress() {
    List<String> told = new CopyOnWriteArrayList<>();
    Exporter.of(new Sources(request))
        .onProgress((stage, done, total) -> told.add(stage + " " + done + "/" + total))
        .run();
    assertThat(told).containsExactlyInAnyOrder("RENDERING 1/2", "RENDERING 2/2", "WRITING 0/2");
  }

  @Test
  void theSeparateStepsAlsoKeepBacklinksRight() throws IOException {
    Request linked = request.withSettings(List.of("backlinks=section"));
    Exporter.export(linked);
    Path hello =
        Files.writeString(
            site.resolve("content-org/hello.org"), "#+title: Hello\n[[file:other.org]]\n");
    Sources sources =
        new Sources(
            Request.of(site, List.of(hello)).withBaseDir(site).withSettings(linked.settings()));
    Exporter.write(
        sources,
        Exporter.render(sources.posts(), done -> {}),
        true,
        new OutputOptions(false, false, null));
    assertThat(site.resolve("content/posts/other.md")).content().contains("[Hello]");
  }
}
