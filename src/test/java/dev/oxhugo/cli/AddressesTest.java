package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Progress;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Urls;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing vanishes, and every link lands. */
@Tag("programs")
class AddressesTest extends HugoSiteTestBase {
  private static final String BY_HAND = "---\ntitle: Old times\n%s\n---\nText.\n";

  @ParameterizedTest
  @CsvSource({
    "relref, why?, why",
    "relref, 100%, 100",
    "relref, a:b, ab",
    "markdown, 'c#-tips', c%23-tips",
    "markdown, Café au lait, caf%C3%A9-au-lait"
  })
  void linksLandOnOddNamesAndAnchors(String style, String name, String address) throws Exception {
    shell.write("oxhugo.toml", "link-style = '" + style + "'\n");
    shell.write(
        "content-org/all.org",
        """
        * A
        :PROPERTIES:
        :EXPORT_FILE_NAME: a
        :END:
        [[*B][whole]] [[#50%-off][part]]
        * B
        :PROPERTIES:
        :EXPORT_FILE_NAME: ???
        :END:
        ** Sale
        :PROPERTIES:
        :CUSTOM_ID: 50%-off
        :END:
        """
            .replace("???", name));
    export(0);
    String link = "href=\"/blog/posts/" + address + "/";
    assertThat(built("/posts/a/").replace("%25", "%")).contains(link + "\"", link + "#50%-off\"");
    assertThat(shell.read("public/posts/" + Urls.decode(address) + "/index.html"))
        .contains("id=\"50%-off\"");
  }

  @ParameterizedTest
  @CsvSource({
    "foo, content/posts/foo/index.md, ''",
    "boats, content/posts/boats/_index.md, ''",
    "a b, content/posts/a-b.md, ''",
    "tide, content/posts/other.md, slug: tide",
    "tide, content/misc/other.md, url: /posts/tide"
  })
  void aClashWithAHandWrittenPageNamesBoth(String name, String other, String line) {
    post(name, "");
    assertThat(export(0)).isEmpty();
    shell.write(other, BY_HAND.formatted(line));
    assertThat(export(1)).contains("content/posts/" + name + ".md", other, "[path-clash]");
  }

  @Test
  void twoPostsClashUnlessOneIsADraft() {
    post("a", "#+hugo_slug: same");
    post("b", "#+hugo_slug: Same!\n#+hugo_draft: true");
    assertThat(export(0)).isEmpty();
    post("b", "#+hugo_slug: Same!");
    assertThat(export(1))
        .contains("(content-org/a.org:1)", "(content-org/b.org:1)", "/posts/same/");
  }

  @Test
  void aPageNamedLikeASectionIsReported() {
    post("a", "");
    post("posts", "#+hugo_section: /");
    assertThat(export(1)).contains("posts.org:1:", "has the name of the section /posts/");
  }

  @Test
  void ofManyHandWrittenPagesOnlyTheNamesakesAreRead() {
    for (int i = 0; i < 600; i++) {
      shell.write("content/posts/p" + i + ".md", BY_HAND.formatted(""));
    }
    Path twin = site.resolve("content/posts/a-b.md");
    shell.write("content/posts/a-b.md", BY_HAND.formatted(""));
    post("a b", "");
    DiskJournal journal = new DiskJournal();
    ExportResult result =
        Exporter.of(new Sources(Request.of(site, List.of()), journal, Progress.NONE)).run();
    assertThat(result.problems()).extracting(Problem::kind).containsExactly(ProblemKind.PATH_CLASH);
    assertThat(journal.answers(DiskQuestion.CONTENT).keySet())
        .filteredOn(file -> file.toString().endsWith(".md"))
        .containsExactly(twin);
  }

  @Test
  void theAdviceForAChangedAddressFollowsThePermalinks() {
    configure("permalinks.posts = '/:year/:slug/'");
    post("a", "#+date: 2020-01-02\n#+hugo_slug: old");
    export(0);
    post("a", "#+date: 2020-01-02\n#+hugo_slug: new");
    assertThat(export(0)).contains("from /2020/old/ to /2020/new/", "`#+hugo_aliases: /2020/old/`");
    assertThat(shell.exists(".oxhugo/aliases")).isFalse();
  }

  @Test
  void everyAddressThatAPublishedPostLeavesRedirects() throws Exception {
    shell.write("oxhugo.toml", "automatic-aliases = true\n");
    post("a", "#+export_file_name: zero\n#+hugo_draft: true\nText.");
    export(0);
    post("a", "#+export_file_name: one\nText.");
    assertThat(export(0)).isEmpty();
    post("a", "#+export_file_name: two\nText.");
    assertThat(shell.run("export", "--prune", "--diff").out())
        .contains("+aliases = [\"/posts/one/\"]");
    assertThat(shell.exists(".oxhugo/aliases")).isFalse();
    assertThat(export(0)).contains("[address-changed]");
    post("a", "#+export_file_name: three\nText.");
    export(0);
    assertThat(shell.run("export", "--check", "--strict").status()).isZero();
    assertThat(built("/posts/one/")).contains("https://example.org/blog/posts/three/");
    assertThat(shell.read("public/posts/two/index.html")).contains("/posts/three/");
    assertThat(shell.exists("public/posts/zero")).isFalse();

    post("one", "Another.");
    export(0);
    assertThat(shell.read("content/posts/three.md")).contains("aliases = [\"/posts/two/\"]");
    Files.delete(site.resolve("content-org/a.org"));
    export(0);
    assertThat(shell.read(".oxhugo/aliases")).isEmpty();
  }

  @Test
  void anAliasInAnotherLanguageStaysInItsFolder() throws Exception {
    configure("permalinks.posts = '/:year/:slug/'\n[languages.en]\n[languages.de]\n");
    shell.write("oxhugo.toml", "automatic-aliases = true\n");
    post("a", "#+export_file_name: a.de.md\n#+date: 2020-01-02");
    export(0);
    post("a", "#+export_file_name: a.de.md\n#+date: 2021-01-02");
    export(0);
    assertThat(built("/de/2020/a/")).contains("https://example.org/blog/de/2021/a/");
  }

  @Test
  void listGivesEachPostsFullAddress() {
    post("Été", "#+hugo_draft: true");
    assertThat(shell.run("list", "--format", "json").out())
        .contains("\"url\": \"https://example.org/blog/posts/%C3%A9t%C3%A9/\"");
  }

  @Test
  void imagesInFrontMatterAreCopiedUnlessTheSiteServesThem() {
    configure("canonifyURLs = true");
    for (String image : List.of("a.png", "img/b.jpg", "c.png", "d.png")) {
      shell.write("content-org/" + image, image);
    }
    shell.write("static/d.png", "served");
    post(
        "a",
        "#+hugo_images: a.png https://example.com/e.png\n"
            + "#+hugo_custom_front_matter: :featured_image c.png :image d.png"
            + " :cover '((image . \"img/b.jpg\") (alt . \"A boat\"))");
    post("b", "#+hugo_bundle: b\n#+export_file_name: index\n#+hugo_images: img/b.jpg");
    for (int run = 0; run < 2; run++) {
      assertThat(shell.run("export", "--prune", "--strict", "--confine").err()).isEmpty();
      assertThat(shell.read("content/posts/a.md"))
          .contains(
              "images = [\"/blog/ox-hugo/a.png\", \"https://example.com/e.png\"]",
              "featured_image = \"/blog/ox-hugo/c.png\"",
              "image = \"d.png\"",
              "image = \"/blog/ox-hugo/b.jpg\"");
      assertThat(site.resolve("static/ox-hugo").toFile().list())
          .containsExactlyInAnyOrder("a.png", "b.jpg", "c.png");
      assertThat(shell.read("content/posts/b/index.md")).contains("images = [\"img/b.jpg\"]");
      assertThat(shell.exists("content/posts/b/img/b.jpg")).isTrue();
    }
    post("a", "\n#+hugo_custom_front_matter: :image typo.png");
    assertThat(export(1)).contains("a.org:3:", "[missing-image]");
  }

  @Test
  void anImageRenamedByCaseAloneHasOneCopy() throws Exception {
    String bundle = "#+hugo_bundle: a\n#+export_file_name: index\n\n";
    shell.write("content-org/Pic.PNG", "old");
    post("a", bundle + "[[file:Pic.PNG]]");
    export(0);
    Files.delete(site.resolve("content-org/Pic.PNG"));
    shell.write("content-org/pic.png", "new");
    post("a", bundle + "[[file:pic.png]]");
    assertThat(shell.run("export", "--strict").err()).isEmpty();
    assertThat(site.resolve("content/posts/a").toFile().list())
        .containsExactlyInAnyOrder("index.md", "pic.png");
    assertThat(shell.read("content/posts/a/pic.png")).isEqualTo("new");
    assertThat(export(0)).isEmpty();
  }
}
