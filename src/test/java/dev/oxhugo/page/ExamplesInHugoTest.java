package dev.oxhugo.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Has Hugo build each example of {@code writer.txt}, and holds it against {@code writer.seen}. */
@Tag("programs")
class ExamplesInHugoTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/oxhugo/page");
  private static final String ALL_PAGES =
      "{{ range site.AllPages }}{{ if .IsPage }}{{ .Content }}{{ end }}{{ end }}";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    Programs.assumeInstalled("hugo");
    List<PageExample> examples = PageExample.allIn(Files.readString(FOLDER.resolve("writer.txt")));
    Map<String, String> seen = new LinkedHashMap<>();
    PageExample.allIn(Files.readString(FOLDER.resolve("writer.seen")))
        .forEach(entry -> seen.put(entry.name(), entry.given()));
    assertThat(seen.keySet())
        .containsExactlyElementsOf(examples.stream().map(PageExample::name).toList());
    return examples.stream()
        .map(
            example -> dynamicTest(example.name(), () -> check(example, seen.get(example.name()))));
  }

  private void check(PageExample example, String expected) throws Exception {
    Path site = build(example);
    Element body = Jsoup.parse(Files.readString(site.resolve("public/index.html"))).body();
    for (String line : expected.lines().toList()) {
      String[] parts = line.split(" =>", 2);
      List<String> texts = body.select(parts[0]).stream().map(ExamplesInHugoTest::text).toList();
      assertThat(texts.isEmpty() ? "(none)" : String.join(" ¦ ", texts))
          .as("%s: %s in %s", example.name(), parts[0], body.html())
          .isEqualTo(parts[1].strip());
    }
    for (String source : body.select("img[src^=/]").eachAttr("src")) {
      assertThat(site.resolve("public" + source)).exists();
    }
  }

  private static String text(Element element) {
    return element.nameIs("pre") ? element.wholeText().strip().replace('\n', '⏎') : element.text();
  }

  private Path build(PageExample example) throws Exception {
    ScratchSite exported = ScratchSite.export(scratch, example.inputs());
    Path site = Files.createTempDirectory(scratch, "built");
    Shell shell =
        new Shell(site)
            .write("hugo.toml", "markup.goldmark.renderer.unsafe = true\n")
            .write("layouts/index.html", ALL_PAGES)
            .write("layouts/_default/single.html", "{{ .Content }}");
    example.inputs().forEach(shell::write);
    exported.pages().forEach(shell::write);
    exported.copies().forEach(shell::write);
    Run run = Run.of(new ProcessBuilder("hugo").directory(site.toFile()));
    assertThat(run.status()).as(run.output()).isZero();
    return site;
  }
}
