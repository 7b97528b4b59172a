package dev.oxhugo.run;

import static dev.oxhugo.Programs.assumeInstalled;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs: their failures, their limits and their pictures. */
class ProgramsTest extends RunFixture {
  @ParameterizedTest
  @ValueSource(strings = {"", ":session"})
  void aFailureKeepsTheOldPageAndSparesOtherPosts(String header) {
    run("Old.\n");
    shell.write("content-org/b.org", "#+title: B\n" + printing("", "echo b"));
    assertThat(failure("New.\n" + printing(header, "echo no pegs >&2; (exit 3)")))
        .startsWith(
            "content-org/a.org:3:1: error: sh failed with exit status 3: no pegs [run-failed]");
    assertThat(shell.read(PAGE)).endsWith("Old.\n");
    assertThat(shell.read("content/posts/b.md")).endsWith(fenced("b"));
  }

  @Test
  void aMissingProgramIsNamed() {
    shell.write("oxhugo.toml", "[run.dot]\ncommand = [\"no-such-dot\"]\n");
    assertThat(failure(block("dot :file a.png", "graph {}")))
        .contains("a.org:2:1: error: the program no-such-dot was not found");
  }

  @Test
  void aCommandMustBeAList() {
    shell.write("oxhugo.toml", "[run.ruby]\ncommand = \"ruby -w\"\n");
    assertThat(failure("")).contains("oxhugo.toml:2:1: error:", "takes a list");
  }

  @Test
  void independentBlocksRunAtOnce() {
    String waiting = "touch %s; until [ -e %s ]; do sleep 0.02; done; echo met";
    assertThat(
            run(
                printing("", waiting.formatted("a", "b"))
                    + printing("", waiting.formatted("b", "a"))))
        .isEqualTo(fenced("met") + "\n" + fenced("met"));
  }

  @Test
  void progressShowsOnATerminal() {
    post(printing("", "echo a") + printing("", "echo b"));
    assertThat(shell.onTerminal().run("export", "--run").err())
        .contains("Running code: 0 of 2 blocks", "2 of 2 blocks");
  }

  @Test
  void aBlockThatOverrunsIsStoppedWithItsChildren() throws IOException {
    shell.write("oxhugo.toml", "run-timeout = 1\n");
    assertThat(failure(printing("", "sleep 600 & echo $! > pid; wait")))
        .contains("timed out after 1 s");
    assertEnded();
  }

  @Test
  void aChildDoesNotOutliveItsBlock() throws IOException {
    assumeInstalled("setsid");
    assertThat(run(printing("", "(sleep 600 & echo $! > pid); echo done")))
        .isEqualTo(fenced("done"));
    assertEnded();
  }

  /** A process that nobody has reaped yet is a zombie. */
  private void assertEnded() throws IOException {
    assumeInstalled("ps");
    Process ps =
        new ProcessBuilder("ps", "-o", "stat=", "-p", shell.read("content-org/pid").strip())
            .start();
    assertThat(ps.getInputStream()).asString(StandardCharsets.UTF_8).matches("\\s*(Z.*\\s*)?");
  }

  @Test
  void endlessOutputIsStopped() {
    shell.write("oxhugo.toml", "run-max-output = 1\n");
    assertThat(failure(printing("", "yes"))).contains("produced more than 1 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      dot => dot => digraph { pegs -> $n }
      gnuplot => gnuplot => plot x title "pegs $n"
      plantuml => plantuml => pegs -> n
      """)
  void aDiagramIsDrawn(String program, String language, String code) {
    assumeInstalled(program);
    assertThat(run(block(language + " :file a.svg :var n=\"oak\"", code)))
        .isEqualTo("{{< figure src=\"/ox-hugo/a.svg\" >}}\n");
    assertThat(shell.read("static/ox-hugo/a.svg")).contains("<svg", "pegs", "oak");
  }

  @Tag("programs")
  @Test
  void d2DrawsADiagram() {
    assumeInstalled("d2");
    assertThat(run(block("d2 :file a.svg", "pegs -> oak")))
        .isEqualTo("{{< figure src=\"/ox-hugo/a.svg\" >}}\n");
    assertThat(shell.read("static/ox-hugo/a.svg")).contains("<svg", ">pegs<", ">oak<");
  }

  @Tag("programs")
  @Test
  void d2FindsImportsAndIconsBesideTheOrgFile() {
    assumeInstalled("d2");
    shell.write("content-org/parts.d2", "pegs -> oak\n").write("content-org/saw.svg", "<svg/>");
    run(block("d2 :file a.svg", "...@parts\nsaw: {icon: ./saw.svg}"));
    assertThat(shell.read("static/ox-hugo/a.svg")).contains(">pegs<", "data:image/svg+xml");
  }

  @Tag("programs")
  @Test
  void d2ShowsStepsInTurn() {
    assumeInstalled("d2");
    String steps = "oak\nsteps: {\n1: {oak -> plank}\n2: {plank -> peg}\n}";
    run(block("d2 :file a.svg", steps));
    assertThat(shell.read("static/ox-hugo/a.svg")).contains("@keyframes", ">peg<");
  }

  @Test
  void ditaaDrawsAnImage() throws IOException {
    assumeInstalled("ditaa");
    run(block("ditaa :file a.png", "+--+\n|  |\n+--+"));
    assertHasInk("static/ox-hugo/a.png");
  }

  @Test
  void aLatexBlockIsCroppedToItsInk() throws IOException {
    assumeInstalled("pdflatex");
    assumeInstalled("gs");
    run(block("latex :file a.png", "$x^2$"));
    assertHasInk("static/ox-hugo/a.png");
  }

  private void assertHasInk(String name) throws IOException {
    BufferedImage image = ImageIO.read(site.resolve(name).toFile());
    assertThat(image.getHeight()).isLessThan(200);
    assertThat(
            Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct()
                .count())
        .isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({"dvisvgm, svg", "dvipng, png"})
  void mathBecomesImagesWithoutShellEscape(String program, String extension) {
    assumeInstalled(program);
    post(
        "#+options: tex:"
            + program
            + "\n#+latex_header: \\newcommand{\\peg}{p}\n#+latex_header: \\ifnum\\pdfshellescape>0 \\undefined\\fi\n"
            + "So $\\peg<1$ by [[rule]].\n\n#+name: rule\n\\begin{equation}\nx\n\\end{equation}\n");
    assertThat(shell.run("export").err()).contains("[latex-image]");
    String page = exported("--run");
    assertThat(page)
        .containsPattern(
            "So <img src=\"/ltximg/\\w+\\." + extension + "\" alt=\"\\$\\\\peg&lt;1\\$\"")
        .containsPattern("(?s)\\[1]\\(#(\\w+)\\).*id=\"\\1\".*equation-label\">\n1\n");
    assertThat(site.resolve("static/ltximg").toFile().list()).hasSize(2);
    assertThat(exported()).isEqualTo(page);
  }
}
