package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has Hugo build a site of {@code init --notes}. All that is not public says "planted". */
@Tag("programs")
class GardenTest {
  private static final String PRIVATE_FILE = "planted-folder/20190807060500-planted_name.org";

  @TempDir static Path folder;
  private static ScaffoldFolder desk;

  @BeforeAll
  static void build() throws Exception {
    desk = new ScaffoldFolder(folder);
    desk.succeed("init", "--notes");
    Files.delete(folder.resolve("notes/welcome.org"));
    desk.write(
        "notes/" + PRIVATE_FILE,
        """
        :PROPERTIES:
        :ID: planted-id
        :ROAM_ALIASES: Planted-alias
        :END:
        #+title: Planted title
        #+description: Planted description
        #+filetags: :plantedtag:
        #+hugo_bundle: planted-bundle

        Planted text about [[id:moon][the planted moon]].

        * Planted parent :plantedparent:
        :PROPERTIES:
        :ID: planted-parent
        :END:
        Planted too.
        ** Tides, after [[file:20190807060500-planted_name.org][a walk]] :public:sea:
        :PROPERTIES:
        :ID: tides
        :END:
        It rises. Dr. Lee blames [[id:moon][the Moon]], e.g. <at> night! See [[id:planted-parent][above]].
        {{{title}}} {{{input-file}}} {{{keyword(description)}}}
        *** Planted child :noexport:
        Planted [[id:moon][link]].
        ** Planted sibling
        Planted [[id:moon][link]].
        """);
    note(
        "moon",
        """
        Pulls at [[id:tides]] and [[id:planted-id][my log]][[id:planted-id]][[roam:Planted title]].
        Also [[file:%s][this]].
        #+transclude: [[id:planted-parent]]
        """
            .formatted(PRIVATE_FILE));
    note(
        "sun",
        """
        - First [[id:moon][Mr. Moon. Really]] item
        - Second

        %s[[id:moon][far]]%s. Next.
        """
            .formatted("word ".repeat(80), " word".repeat(80)));
    note("later", "#+hugo_draft: true\nPlanted draft on [[id:moon][the moon]].");
    note("future", "#+date: 2999-01-01\nPlanted for later, on [[id:moon][the moon]].");
    desk.succeed("export", "--strict", "--set", "warnings.private-include=off");
    Programs.buildWithHugo(folder, "--baseURL", "https://example.org/garden/");
  }

  /** A preview is a copy of a built page, so this covers previews too. */
  @Test
  void noBuiltFileHasAnythingOfAPrivateFile() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder.resolve("public"))) {
      files = all.filter(Files::isRegularFile).map(folder::relativize).toList();
    }
    assertThat(files).contains(Path.of("public/search.en.json"), Path.of("public/graph.en.json"));
    for (Path file : files) {
      assertThat(file + desk.read(file.toString()))
          .doesNotContainIgnoringCase("planted")
          .doesNotContain("2019-08-07", "20190807");
    }
  }

  @Test
  void aPublicHeadingIsAPageWithItsOwnTags() throws IOException {
    Document tides = page("tides-after-a-walk");
    assertThat(tides.select("article").text()).startsWith("It rises.").endsWith("See above.");
    assertThat(tides.select(".meta a").eachText()).containsExactly("#sea");
  }

  @Test
  void aBacklinkShowsTheSentenceAroundEachLink() throws IOException {
    assertThat(page("moon").select(".backlinks p").stream().map(Element::html))
        .containsExactlyInAnyOrder(
            "Dr. Lee blames <mark>the Moon</mark>, e.g. &lt;at&gt; night!",
            "First <mark>Mr. Moon. Really</mark> item",
            "… " + "word ".repeat(32) + "<mark>far</mark>" + " word".repeat(32) + " …");
  }

  @Test
  void theExportedListOfBacklinksIsNeitherShownTwiceNorTakenForLinks() throws IOException {
    assertThat(desk.read("content/posts/moon.md")).contains("Backlinks");
    assertThat(page("moon").select("article").text()).doesNotContain("Backlinks");
    assertThat(page("sun").select(".backlinks")).isEmpty();
  }

  @Test
  void theSearchAndTheGraphHoldThePublicNotes() throws IOException {
    assertThat(desk.read("public/search.en.json"))
        .contains("Dr. Lee blames the Moon", "\"url\":\"/garden/posts/sun/\"", "\"tags\":\"sea\"")
        .doesNotContain("Backlinks");
    assertThat(desk.read("public/graph.en.json"))
        .startsWith(
            "[{\"links\":[2],\"title\":\"moon\",\"url\":\"/garden/posts/moon/\"},"
                + "{\"links\":[0],\"title\":\"sun\",\"url\":\"/garden/posts/sun/\"},"
                + "{\"links\":[0],\"title\":\"Tides");
  }

  private static void note(String name, String text) throws IOException {
    desk.write(
        "notes/" + name + ".org",
        ":PROPERTIES:\n:ID: %s\n:END:\n#+title: %s\n#+filetags: :public:\n%s\n"
            .formatted(name, name, text));
  }

  private static Document page(String name) throws IOException {
    return Jsoup.parse(folder.resolve("public/posts/" + name + "/index.html"));
  }
}
