package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has Hugo build posts with the layouts of {@code init}, for a site that lies below a path. */
@Tag("programs")
class StarterLayoutsTest {
  @TempDir static Path folder;
  private static ScaffoldFolder desk;

  @BeforeAll
  static void build() throws Exception {
    desk = new ScaffoldFolder(folder);
    desk.succeed("init");
    desk.write("content-org/a.png", "");
    desk.write("static/posts/b.png", "");
    post(
        "math",
        """
        Sum \\(a < b_1\\) but =\\(c\\)=.

        \\begin{equation*}
        \\begin{split} d &= e \\end{split} \\label{one}
        \\end{equation*}

        : \\[f\\]
        """);
    post("cut", "word ".repeat(45) + "\\(a + b + c + d + e + f + g + h\\)");
    post(
        "diagram",
        "#+begin_src mermaid\ngraph LR; A --> B[\"<b>\"]\n#+end_src\n#+begin_mermaid\ngraph TD\n\n    C --> D\n#+end_mermaid");
    post(
        "numbers",
        """
        \\eqref{B} and \\(\\ref{b} \\newcommand{\\half}{\\frac{1}{2}}\\).

        \\begin{align}
        a &= \\begin{cases} 1 \\\\ 2 \\end{cases} \\\\
        a &= 0 \\notag \\\\
        b &= 0 \\label{b} \\\\
        \\end{align}

        \\begin{eqnarray}
        c &<& \\half \\label{B}
        \\end{eqnarray}
        """);
    post(
        "tasks",
        """
        #+options: toc:t
        First.[fn::A note.]
        * Chores :home:
        - [-] Sweep
        """);
    post(
        "files",
        """
        [[file:a.png]]

        Inline [[file:a.png]], [[file:a.png][linked]], [[file:math.org][a post]] and ~<a href='/code'>~.

        #+html: <video poster='/posts/b.png' src=/ox-hugo/a.png></video><a href="/">Home</a><a href="//example.org/">Far</a>
        """);
    desk.succeed("export", "--strict");
    Programs.buildWithHugo(folder, "--baseURL", "https://example.org/posts/");
  }

  @Test
  void findsFormulasOutsideCode() throws IOException {
    // A Hugo that typesets keeps the TeX in an annotation.
    assertThat(page("posts/math").select("span.tex, annotation").eachText())
        .containsExactly(
            "a < b_1", "\\begin{equation*} \\begin{split} d &= e \\end{split} \\end{equation*}");
    assertThat(page("posts/math").select("code").eachText()).containsExactly("\\(c\\)", "\\[f\\]");
  }

  @Test
  void givesKatexTheNumbersMacrosAndEnvironmentsThatItLacks() throws IOException {
    String half = "\\providecommand{\\half}{\\frac{1}{2}}";
    assertThat(page("posts/numbers").select("span.tex, annotation").eachText())
        .startsWith("\\text{(3)}", "\\text{2} " + half)
        .endsWith(half + "\\begin{align} c &< \\half \\end{align}");
  }

  @Test
  void loadsALibraryOnlyWhereItIsNeeded() throws IOException {
    assertThat(page("posts/math").html()).contains("katex.min.css").doesNotContain("mermaid");
    assertThat(page("posts/diagram").html()).contains("mermaid.min.js").doesNotContain("katex");
    assertThat(page("posts/diagram").select("pre.mermaid").eachText())
        .containsExactly("graph LR; A --> B[\"<b>\"]", "graph TD\n\n    C --> D");
    assertThat(page("posts/tasks").select("[integrity]")).isEmpty();
  }

  @Test
  void summariesHoldOnlyProse() throws IOException {
    assertThat(page("").select("section > p:not(.meta)").eachText())
        .contains("First. Sweep", "word ".repeat(45) + "…");
    assertThat(desk.read("public/index.xml")).contains("<description>First. Sweep</description>");
  }

  @Test
  void drawsAPartlyDoneCheckboxAndKeepsTagsOutOfTheContents() throws IOException {
    assertThat(page("posts/tasks").select("li:has([aria-checked=mixed])").text())
        .isEqualTo("Sweep");
    assertThat(page("posts/tasks").select(".ox-hugo-toc li").text()).isEqualTo("Chores");
  }

  @Test
  void addressesGetThePathOfTheSiteOnce() throws IOException {
    Document page = page("posts/files");
    String copy = "/posts/ox-hugo/a.png";
    assertThat(page.select("article [src]").eachAttr("src")).isEqualTo(List.of(copy, copy, copy));
    assertThat(page.select("article a").eachAttr("href"))
        .containsExactly(copy, "/posts/posts/math/", "/posts/", "//example.org/");
    assertThat(page.select("video").attr("poster")).isEqualTo("/posts/posts/b.png");
    assertThat(page.select("code").text()).isEqualTo("<a href='/code'>");
  }

  private static void post(String name, String text) throws IOException {
    desk.write("content-org/" + name + ".org", "#+title: " + name + "\n" + text + "\n");
  }

  private static Document page(String path) throws IOException {
    return Jsoup.parse(folder.resolve("public").resolve(path).resolve("index.html"));
  }
}
