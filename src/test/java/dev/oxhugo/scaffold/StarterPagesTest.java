package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the layouts of {@code init} put around the posts of a site in two languages. */
@Tag("programs")
class StarterPagesTest {
  @TempDir static Path folder;
  private static ScaffoldFolder desk;

  @BeforeAll
  static void build() throws Exception {
    desk = new ScaffoldFolder(folder);
    desk.succeed("init");
    desk.write(
        "hugo.toml",
        desk.read("hugo.toml") + "[languages.en]\nweight = 1\n[languages.de]\nweight = 2\n");
    desk.write("static/crust.gif", "GIF89a");
    desk.write(
        "content-org/rye.org",
        """
        #+title: Rye & "salt"
        #+author: The baker
        #+date: 2024-01-02
        #+hugo_images: /crust.gif
        A loaf & more.
        """);
    desk.write("content-org/rye.de.org", "#+title: Roggen\n#+date: 2024-01-02\nEin Laib.\n");
    desk.write("content-org/now.org", "#+title: Now\n#+hugo_section: /\nBaking.\n");
    for (int day = 10; day < 20; day++) {
      desk.write("content-org/" + day + ".org", "#+title: Old\n#+date: 2020-01-" + day + "\n");
    }
    desk.succeed("export", "--strict");
    Programs.buildWithHugo(folder, "--baseURL", "https://example.org/blog/");
  }

  @Test
  void aSharedLinkHasACard() throws IOException {
    Document rye = page("posts/rye");
    assertThat(meta(rye, "og:title")).isEqualTo("Rye & \"salt\"");
    assertThat(meta(rye, "og:description")).isEqualTo("A loaf & more.");
    assertThat(meta(rye, "og:url")).isEqualTo("https://example.org/blog/posts/rye/");
    assertThat(meta(rye, "og:image")).isEqualTo("https://example.org/blog/crust.gif");
    assertThat(meta(rye, "twitter:card")).isEqualTo("summary_large_image");
    assertThat(meta(page("about"), "twitter:card")).isEqualTo("summary");
  }

  @Test
  void aPostShowsItsAuthorAndItsCover() throws IOException {
    assertThat(page("posts/rye").select(".author").text()).isEqualTo("The baker");
    assertThat(page("posts/rye").select(".cover img").attr("src")).isEqualTo("/blog/crust.gif");
  }

  @Test
  void aLongListHasPages() throws IOException {
    assertThat(page("").select("main section")).hasSize(10);
    assertThat(page("").select("[rel=next]").attr("href")).isEqualTo("/blog/page/2/");
    assertThat(page("page/2").select("main section")).hasSize(2);
    assertThat(meta(page("page/2"), "og:url")).isEqualTo("https://example.org/blog/page/2/");
  }

  @Test
  void aboutIsInTheMenuAndNotAmongThePosts() throws IOException {
    assertThat(page("").select(".menu a").eachText()).startsWith("About", "Now", "Tags");
    assertThat(page("").select("main").text() + page("page/2").select("main").text())
        .doesNotContain("About", "Now");
    assertThat(desk.read("public/index.xml")).contains("Rye").doesNotContain("About", "Now");
  }

  @Test
  void aTranslationHasItsLanguageAndASwitch() throws IOException {
    Document roggen = page("de/posts/rye");
    assertThat(roggen.select("html").attr("lang")).isEqualTo("de");
    assertThat(roggen.select("time, #open-search").eachText())
        .containsExactly("Suche/", "2. Januar 2024");
    assertThat(roggen.select(".menu [hreflang=en]").attr("href")).isEqualTo("/blog/posts/rye/");
    assertThat(page("about").select(".menu [hreflang=de]").attr("href")).isEqualTo("/blog/de/");
  }

  @Test
  void eachLanguageSearchesItsOwnPages() throws IOException {
    assertThat(page("de").select("#search").attr("data-index")).isEqualTo("/blog/search.de.json");
    assertThat(desk.read("public/search.de.json")).contains("Ein Laib.").doesNotContain("loaf");
  }

  private static String meta(Document page, String name) {
    return page.select("meta[property='%s'], meta[name='%s']".formatted(name, name))
        .attr("content");
  }

  private static Document page(String path) throws IOException {
    return Jsoup.parse(folder.resolve("public").resolve(path).resolve("index.html"));
  }
}
