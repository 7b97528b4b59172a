package dev.oxhugo.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Run;
import dev.oxhugo.cli.Main;
import dev.oxhugo.report.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps what is slow to start off the path of an everyday post. */
class LoadedClassesTest {
  private static final String POSTS =
      """
      #+hugo_front_matter_format: yaml
      * DONE First [1/2] :one:@two:
      CLOSED: [2024-03-05 Tue 10:15]
      :PROPERTIES:
      :EXPORT_FILE_NAME: first
      :END:
      Some *text*[fn:1], [[https://example.org][a [link]] and [[*Second]].
      ** TODO Part :tag:
      - <<item>> $x_1$
      | a | b |
      #+begin_src sh :exports both
      ls
      #+end_src

      #+RESULTS:
      : out
      * Second
      :PROPERTIES:
      :EXPORT_FILE_NAME: second
      :END:
      [fn:1] Note.
      """;

  @Test
  void theWrittenOutMethodsOfARecordGiveWhatJavasGive() {
    record Twin(Path file, int line, int column, String lineText) {}
    Location location = new Location(Path.of("a"), 2, 3, "text");
    assertThat(location.hashCode()).isEqualTo(new Twin(Path.of("a"), 2, 3, "text").hashCode());
    assertThat(location)
        .isEqualTo(new Location(Path.of("a"), 2, 3, "text"))
        .isNotEqualTo(new Location(Path.of("b"), 2, 3, "text"))
        .isNotEqualTo(new Location(Path.of("a"), 2, 4, "text"))
        .isNotEqualTo("text");
  }

  @Test
  void anEverydayPostNeedsNoLibraryAndNoUnusedFeature(@TempDir Path site) throws Exception {
    Files.writeString(site.resolve("hugo.toml"), "[markup.goldmark.renderer]\nunsafe = true\n");
    Files.writeString(site.resolve("oxhugo.toml"), "author = \"Me\"\n");
    Files.writeString(site.resolve("posts.org"), POSTS);
    Run run =
        Run.of(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xlog:class+load:file=classes.log",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "export",
                    "posts.org")
                .directory(site.toFile()));
    assertThat(run.output()).contains("2 created");
    String log = Files.readString(site.resolve("classes.log"));
    assertThat(
            log.substring(log.indexOf(Main.class.getName()))
                .lines()
                .map(line -> line.split(" ", -1)[1]))
        .contains("dev.oxhugo.page.PageRenderer")
        .doesNotContain("java.lang.runtime.ObjectMethods")
        .noneMatch(
            name ->
                name.matches(
                    "(picocli|org\\.(tomlj|yaml|mozilla)|de\\.undercouch|java\\.util\\.(regex|stream))\\..*"))
        .noneMatch(
            name ->
                name.matches(
                    "dev\\.oxhugo\\.(cite\\.(csl|bib)|run\\.(process|schedule)|migrate|watch\\.Watcher).*"))
        .noneMatch(name -> name.matches("dev\\.oxhugo\\..*\\$\\$Lambda[$/].*"));
  }
}
