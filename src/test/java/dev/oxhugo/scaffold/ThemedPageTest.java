package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has Hugo build a post in a theme that can do nothing, with what {@code init} adds. */
@Tag("programs")
class ThemedPageTest {
  @TempDir static Path folder;
  private static Document page;

  @BeforeAll
  static void build() throws Exception {
    ThemedSite site = new ThemedSite(folder).withSingle("<i>{{ ge hugo.Version \"0.141.0\" }}</i>");
    site.init();
    for (String file :
        new String[] {
          "content-org/a.png",
          "content-org/b.ogg",
          "content-org/c d.mp4",
          "static/e.pdf",
          "static/f.png"
        }) {
      site.desk.write(file, "bytes");
    }
    site.desk.write(
        "content-org/p.org",
        """
        #+title: P
        By \\eqref{sum}, $a < b_1$.

        \\begin{equation}
        c = d \\label{sum}
        \\end{equation}

        #+begin_warning
        Mind the *boom*.
        #+end_warning

        #+caption: Here
        [[file:a.png]]

        In [[file:../static/f.png]] a [[file:../static/e.pdf][line]].

        [[file:b.ogg]]

        #+attr_html: :width 300
        [[file:c d.mp4]]

        https://example.com/g.webm and [[file:b.ogg][a link]]

        #+begin_src mermaid
        graph LR; A --> B["<b>"]
        #+end_src
        #+begin_mermaid
        graph LR; C --> D
        #+end_mermaid
        """);
    site.desk.succeed("export", "--strict");
    Programs.buildWithHugo(folder);
    page = page("p");
  }

  @Test
  void hugoTypesetsMathAndResolvesReferences() throws IOException {
    assumeRecentHugo();
    assertThat(page.select("[role=math] .katex-html").eachText())
        .hasSize(3)
        .first()
        .isEqualTo("(1)");
    assertThat(page.select(".katex-html").get(1).text()).startsWith("a<b1");
    assertThat(page.select(".katex-error")).isEmpty();
    assertThat(page.select("link[href*=katex]")).hasSize(1);
    assertThat(page("hello-from-org").select("link, script")).isEmpty();
  }

  @Test
  void aWarningIsABox() {
    assumeRecentHugo();
    assertThat(page.select(".oxhugo-warning").text()).isEqualTo("Warning Mind the boom.");
  }

  @Test
  void diagramsLoadMermaidOnce() {
    assertThat(page.select("pre.mermaid").eachText())
        .containsExactly("graph LR; A --> B[\"<b>\"]", "graph LR; C --> D");
    assertThat(page.select("script[src*=mermaid]")).hasSize(1);
  }

  @Test
  void addressesHoldTheSitesPath() {
    assertThat(page.select("img").eachAttr("src"))
        .containsExactly("/blog/posts/p/a.png", "/blog/f.png");
    assertThat(page.select("a:containsOwn(line)").attr("href")).isEqualTo("/blog/e.pdf");
  }

  @Test
  void bareLinksToMediaArePlayers() {
    assertThat(page.select("audio[controls]").eachAttr("src")).containsExactly("b.ogg");
    assertThat(page.select("video[controls]").eachAttr("src"))
        .containsExactly("c d.mp4", "https://example.com/g.webm");
    assertThat(page.select("video").attr("width")).isEqualTo("300");
    assertThat(folder.resolve("public/posts/p/b.ogg")).exists();
  }

  private static void assumeRecentHugo() {
    assumeTrue(page.select("i").text().equals("true"), "these hooks need Hugo 0.141");
  }

  private static Document page(String name) throws IOException {
    return Jsoup.parse(folder.resolve("public/posts/" + name + "/index.html"));
  }
}
