package dev.oxhugo.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.oxhugo.Programs;
import dev.oxhugo.reader.PostShrinker.Specimen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoils exported pages before Hugo builds them, to show that the checks can fail. */
@Tag("programs")
class PlantedFaultsTest {
  private static final String POST =
      """
      :PROPERTIES:
      :ID: %1$s
      :END:
      #+title: Knots
      #+hugo_custom_front_matter: :key %1$s
      Tie "it" *firmly* -- with =a_b= and \\(x^2\\).[fn::Twice.]

      See [[id:sound][this]], [[*Reef][that]], [[https://example.org/a][more]] and [[file:a.png]].
      * Bowline
      1. loop
      2. pull
      * Reef
      #+begin_src sh
      if x; then
        tie
      fi
      #+end_src
      """;

  private record Plant(String text, String replacement, String kind) {}

  private static final List<Plant> PLANTS =
      List.of(
          new Plant("Knots", " Knots", "title: changed"),
          new Plant("Tie ", "", "words: \" for a letter"),
          new Plant("Twice.", "Twice. Private.", "words: a letter for ‹end of note›"),
          new Plant("Tie ", "Tie", "layout: NONE for SPACE before \""),
          new Plant("\n\nSee", "\nSee", "layout: SPACE for LINE before a letter"),
          new Plant("## Reef", "### Reef", "layout: a letter in another block"),
          new Plant("\n2.  pull", " pull", "words: a letter for an item's number"),
          new Plant("**firmly**", "_firmly_", "emphasis: [ITALIC] for [BOLD]"),
          new Plant("`a_b`", "`a\\_b`", "code: code for code"),
          new Plant("  tie", "\ttie", "code: a code block for a code block"),
          new Plant("x^2", "x^3", "math: TeX for TeX"),
          new Plant("x^2", "x^<i></i>2", "math: \\ for TeX"),
          new Plant("example.org/a", "example.org/b", "link: to another address"),
          new Plant("(#reef)", "(#reefs)", "link: to no anchor"),
          new Plant("(#reef)", "(#bowline)", "link: to another place on the page"),
          new Plant("(#reef)", "(/posts/sound/#reef)", "link: to another page"),
          new Plant("(#reef)", "(/nowhere/)", "link: to no page"),
          new Plant("a.png", "b.png", "image: to no file"),
          new Plant("/ox-hugo/a.png", "/other.png", "image: to another file"),
          new Plant("draft = false", "draft = true", "page: not built"));

  private final Hugo hugo = Hugo.fromProperty();
  private final Map<String, String> files = new HashMap<>(Hugo.bareSite(""));
  @TempDir Path scratch;

  @BeforeEach
  void setUp() {
    Programs.assumeInstalled("hugo");
    files.put("content-org/a.png", "a");
    files.put("static/other.png", "other");
    files.put("content-org/sound.org", POST.formatted("sound"));
  }

  @Test
  void eachPlantedFaultIsFoundAndNoOther() throws Exception {
    List<Tuple> expected = new ArrayList<>();
    for (int i = 0; i < PLANTS.size(); i++) {
      files.put("content-org/p" + i + ".org", POST.formatted("p" + i));
      expected.add(tuple("p" + i, PLANTS.get(i).kind()));
    }
    SiteTrial trial = new SiteTrial(scratch, files).export();
    for (int i = 0; i < PLANTS.size(); i++) {
      replace(trial, "p" + i, PLANTS.get(i).text(), PLANTS.get(i).replacement());
    }

    assertThat(trial.buildAndRead(hugo).faults())
        .extracting(ReaderFault::post, ReaderFault::kind)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aFailedBuildIsAFault() throws Exception {
    SiteTrial trial = new SiteTrial(scratch, files).export();
    replace(trial, "sound", "(#reef)", "({{< relref \"nowhere\" >}})");

    assertThat(trial.buildAndRead(hugo).faults())
        .extracting(ReaderFault::kind)
        .contains("hugo: finds no page");
  }

  @Test
  void aPostShrinksToWhatCausesItsFault() throws Exception {
    files.put("layouts/_default/_markup/render-image.html", "<img src=\"/lost.png\">");
    SiteTrial trial = new SiteTrial(scratch, files).export();
    ReaderFault fault = trial.buildAndRead(hugo).faults().get(0);
    Specimen whole = PostShrinker.isolate(trial.post("sound"), fault);

    Specimen shrunk = new PostShrinker(scratch, hugo, files).shrink(List.of(whole)).get(0);

    assertThat(shrunk.org().strip()).isEqualTo("[[file:a.png]].");
    assertThat(shrunk.markdown()).contains("![](/ox-hugo/a.png)");
  }

  private static void replace(SiteTrial trial, String post, String text, String replacement)
      throws IOException {
    Path page = trial.folder().resolve("content/posts/" + post + ".md");
    String markdown = Files.readString(page);
    assertThat(markdown).contains(text);
    Files.writeString(page, markdown.replace(text, replacement));
  }
}
