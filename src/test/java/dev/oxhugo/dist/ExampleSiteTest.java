package dev.oxhugo.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports a copy of the example site, has the real Hugo build it, and reads the HTML. */
@Tag("programs")
class ExampleSiteTest {
  private static final List<String> SOURCES =
      List.of("content-org", "pages", "layouts", "static", "hugo.toml", "oxhugo.toml");

  private static final String AFTER_THE_LAST_POST = "1767225600";

  @TempDir static Path site;

  @BeforeAll
  static void exportAndBuildWithNoWarning() throws Exception {
    Programs.assumeInstalled("hugo");
    for (String name : SOURCES) {
      copy(Path.of("example-site", name), site.resolve(name));
    }
    Path results = Path.of("example-site/.oxhugo/results");
    if (Files.exists(results)) {
      copy(results, Files.createDirectory(site.resolve(".oxhugo")).resolve("results"));
    }
    Shell.Result export =
        new Shell(site).set("SOURCE_DATE_EPOCH", AFTER_THE_LAST_POST).run("export", "--strict");
    assertThat(export.status()).as(export.err()).isZero();

    Programs.buildWithHugo(site);
  }

  @Test
  void homeHasTheMenuAndThePostsNewestFirst() throws IOException {
    assertThat(page(""))
        .containsSubsequence(
            "<a href=\"/posts/\">Posts</a>",
            "<a href=\"/notes/\">Notes</a>",
            "<a href=\"/about/\">About</a>",
            "/posts/string-and-nut/",
            "/posts/dying-swing/",
            "/posts/square-root/",
            "/posts/simulation/");
  }

  @Test
  void everydayMarkupBecomesHtml() throws IOException {
    assertThat(page("posts/string-and-nut"))
        .contains(
            "<em>small</em>",
            "<h2 id=\"timing-it\">Timing it</h2>",
            "type=\"checkbox\"",
            "<kbd>Start</kbd>",
            "<aside class=\"tip\">",
            "<strong>bottom</strong>",
            ">2.01 s</td>",
            "<a href=\"/posts/square-root/\">A little algebra</a>",
            "<summary>My watch disagrees</summary>",
            "class=\"footnote-ref\"");
  }

  @Test
  void draftsAndExcludedHeadingsStayOut() throws IOException {
    assertThat(site.resolve("content/posts/double-pendulum.md")).exists();
    assertThat(site.resolve("public/posts/double-pendulum")).doesNotExist();
    assertThat(page("posts/string-and-nut")).doesNotContain("Shopping list");
  }

  @Test
  void bundleHoldsItsImage() throws IOException {
    assertThat(page("posts/dying-swing")).contains("images/swing.svg\"", "<figcaption>");
    assertThat(site.resolve("public/posts/dying-swing/images/swing.svg"))
        .hasSameBinaryContentAs(site.resolve("content-org/images/swing.svg"));
  }

  @Test
  void onlyAPageWithMathLoadsKatex() throws IOException {
    assertThat(page("posts/square-root"))
        .contains("T_0 = 2 \\pi \\sqrt{\\frac{L}{g}}", "katex.min.css")
        .doesNotContain("\\(L\\)");
    assertThat(page("posts/string-and-nut")).doesNotContain("katex");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "partials/content",
        "partials/oxhugo/katex",
        "partials/math",
        "partials/oxhugo/latex",
        "partials/oxhugo/image",
        "partials/oxhugo/address",
        "partials/oxhugo/is-photo",
        "partials/oxhugo/upright",
        "partials/oxhugo/math-sample",
        "shortcodes/figure"
      })
  void borrowsLayoutsFromTheStarterUnchanged(String name) {
    Path starter = Path.of("src/main/resources/dev/oxhugo/scaffold/site");
    String layout = "layouts/" + name + ".html";
    assertThat(site.resolve(layout)).hasSameTextualContentAs(starter.resolve(layout));
  }

  @Test
  void codeIsHighlightedAndKeepsItsResult() throws IOException {
    assertThat(page("posts/simulation"))
        .contains(
            "data-lang=\"python\"",
            "<span class=\"line hl\"><span class=\"ln\"> 6</span>",
            "90 degrees: 2.37 s");
  }

  @Test
  void tagsCategoriesAndTheFeedListThePosts() throws IOException {
    assertThat(page("tags/math")).contains("/posts/square-root/").doesNotContain("/simulation/");
    assertThat(page("categories/theory")).contains("/posts/square-root/", "/posts/simulation/");
    assertThat(site.resolve("public/index.xml"))
        .content()
        .contains("<title>Watching a swing die away</title>");
  }

  @Test
  void notesLinkBack() throws IOException {
    // The note itself links only to Isochronism.
    assertThat(page("notes/resonance"))
        .contains("href=\"/notes/isochronism/\"", "href=\"/notes/escapement/\"");
  }

  @Test
  void notesTransclude() throws IOException {
    assertThat(page("notes/escapement")).contains("While its swings stay small");
  }

  private static String page(String path) throws IOException {
    return Files.readString(site.resolve("public").resolve(path).resolve("index.html"));
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
  }
}
