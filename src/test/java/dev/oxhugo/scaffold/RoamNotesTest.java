package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages that org-roam's files and headings get on a site of {@code init --notes}. */
class RoamNotesTest {
  private static final String SEA =
      ":PROPERTIES:\n:ID: sea\n:END:\n#+title: Sea\n#+filetags: :public:water:\n";

  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) {
    desk = new ScaffoldFolder(folder);
    desk.succeed("init", "--notes");
  }

  @Test
  void aFileNameGivesTheAddressAndTheDate() throws IOException {
    desk.write("notes/20240102153000-open_sea.org", SEA);
    desk.write(
        "notes/20240103090000-shore.org",
        "#+title: S\n#+date: 2023-01-01\n#+filetags: public\n[[id:sea]]\n");
    assertThat(desk.page("open_sea")).contains("date = 2024-01-02T15:30:00");
    assertThat(desk.page("shore")).contains("date = 2023-01-01", "relref \"/posts/open_sea.md\"");
  }

  @Test
  void aSiteWithoutTheSettingsKeepsItsPages() throws IOException {
    desk.write("oxhugo.toml", desk.read("oxhugo.toml").replaceAll("(note-names|roam-nodes).*", ""));
    desk.write("notes/20240102153000-sea.org", SEA + node("* Tides :public:", "tides"));
    assertThat(desk.page("20240102153000-sea")).doesNotContain("date = ");
    assertThat(pages()).containsExactlyInAnyOrder("welcome.md", "20240102153000-sea.md");
  }

  @Test
  void aPublicFileKeepsItsPageBesideThoseOfItsHeadings() throws IOException {
    desk.write(
        "notes/sea.org",
        SEA
            + "#+description: Of the sea\n#+hugo_slug: ocean\n"
            + node("* Spring tides :public:", "tides")
            + node("* Waves", "waves")
            + node("* Salt :public:", "salt\n:EXPORT_FILE_NAME: brine"));
    desk.write(
        "notes/a.org", "#+title: A\n#+filetags: public\n[[id:tides]] [[id:waves]] [[id:sea]]\n");
    desk.succeed("export", "--strict", "--prune");
    desk.write("notes/b.org", "#+title: Makes the next export a full one\n");
    desk.succeed("export", "--strict", "--prune");
    assertThat(pages())
        .containsExactlyInAnyOrder("welcome.md", "a.md", "sea.md", "spring-tides.md", "brine.md");
    assertThat(desk.page("sea")).contains("Spring tides", "Waves");
    assertThat(desk.page("spring-tides"))
        .contains("\"water\"")
        .doesNotContain("ocean", "Of the sea");
    assertThat(desk.page("a"))
        .contains("\"/posts/spring-tides.md\"", "\"/posts/sea.md#waves\"", "\"/posts/sea.md\"");
  }

  @Test
  void aNodeInheritsItsTagUnlessItLiesInAPage() throws IOException {
    desk.write(
        "notes/log.org",
        node("* Mine", "mine")
            + "** Shared :public:\n"
            + node("*** One", "1")
            + node("**** Part", "2"));
    assertThat(desk.page("one")).contains("Part");
    assertThat(pages()).containsExactlyInAnyOrder("welcome.md", "one.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"* Tides", "* Tides :noexport:", "* COMMENT Tides :public:"})
  void aHeadingThatIsMadePrivateLosesItsPage(String heading) throws IOException {
    String rest = node("* Waves :public:", "waves");
    desk.write("notes/log.org", "#+title: Log\n" + node("* Tides :public:", "tides") + rest);
    assertThat(desk.page("tides")).contains("Text.");
    desk.write("notes/log.org", "#+title: Log\n" + node(heading, "tides") + rest);
    assertThat(desk.run("export").err()).contains("withdrawn-page");
    assertThat(pages()).containsExactlyInAnyOrder("welcome.md", "waves.md");
  }

  @Test
  void anExcludedHeadingOfAPublicFileLosesItsPage() throws IOException {
    desk.write("notes/sea.org", SEA + node("* Tides :public:", "tides"));
    assertThat(desk.page("tides")).contains("Text.");
    desk.write("notes/sea.org", SEA + node("* Tides :noexport:", "tides"));
    assertThat(desk.run("export").err()).contains("withdrawn-page");
    assertThat(pages()).containsExactlyInAnyOrder("welcome.md", "sea.md");
  }

  @Test
  void aPublicHeadingWithoutAnIdIsToldToGetOne() throws IOException {
    desk.write("notes/log.org", "#+title: Log\n* Tides :public:\n");
    assertThat(desk.run("export").err()).contains("log.org:2", "give it an ID property");
  }

  @Test
  void aNewNoteHasAnIdAndIsPublishedByItsTagAlone() throws IOException {
    ScaffoldFolder.Outcome added = desk.run("new", "Tides");
    assertThat(added.out()).isEqualTo("notes/tides.org:4\n");
    assertThat(added.err()).isEqualTo("This note is private until you tag it public.\n");
    assertThat(desk.read("notes/tides.org")).containsPattern("^:PROPERTIES:\n:ID: [-0-9a-f]{36}\n");
    desk.write("notes/tides.org", desk.read("notes/tides.org") + "#+filetags: :public:\n");
    assertThat(desk.page("tides")).contains("draft = false");

    assertThat(desk.run("new", "2024-03-05 swim", "--tags", "public").err()).isEmpty();
    assertThat(desk.page("2024-03-05-swim")).contains("draft = true");
  }

  private static String node(String heading, String id) {
    return heading + "\n:PROPERTIES:\n:ID: " + id + "\n:END:\nText.\n";
  }

  private String[] pages() {
    return desk.folder.resolve("content/posts").toFile().list();
  }
}
