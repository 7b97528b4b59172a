package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code oxhugo init --notes}. */
@Tag("programs")
class NotesSiteTest {
  private static final String WORKFLOW = ".github/workflows/site.yml";

  private ScaffoldFolder desk;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    desk = new ScaffoldFolder(folder);
  }

  @Test
  void anEmptyFolderGetsAPublicNoteAndAPrivateOne() throws IOException {
    desk.succeed("init", "--notes", "--ci", "github");
    desk.succeed("new", "Tides", "--tags", "public");
    desk.exportAsIn(WORKFLOW);
    assertThat(desk.folder.resolve("notes/tides.org")).exists();
    assertThat(desk.folder.resolve("content/posts").toFile().list())
        .containsExactlyInAnyOrder("welcome.md", "tides.md");
    assertThat(desk.read("content/posts/welcome.md"))
        .contains("draft = false")
        .doesNotContain("tags = ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "roam/"})
  void orgRoamNotesWithAttachmentsPassAndBuild(String folder) throws Exception {
    desk.write("README.org", "#+title: Read me\n");
    desk.write(folder + "data/5f/0c/scan.pdf", "%PDF");
    desk.write(
        folder + "moon.org", roamNote("1", ":public:", "See [[id:2][tides]] and [[id:3][more]]."));
    desk.write(folder + "sea/tides.org", roamNote("2", ":public:sea:", "Twice a day."));
    desk.write(folder + "diary.org", roamNote("3", ":me:", "Secret, like [[id:1][the moon]]."));
    assertThat(desk.succeed("init", "--notes", "--ci", "github")).doesNotContain(".org");
    desk.exportAsIn(WORKFLOW);
    Programs.buildWithHugo(desk.folder);
    assertThat(desk.read("public/posts/moon/index.html"))
        .contains("See <a href=\"/sea/tides/\">tides</a> and more.")
        .doesNotContain("Backlinks");
    assertThat(desk.read("public/sea/tides/index.html"))
        .contains("Backlinks", "#sea")
        .doesNotContain("#public");
    assertThat(desk.read("public/index.html")).doesNotContain("Secret", "Note 3", "Read me");
  }

  @Test
  void denoteNotesPassBeforeAndAfterOneIsPublic() throws IOException {
    desk.write("20240301T090000--diary__me.org", "#+title: Diary\n\nSecret.\n");
    desk.succeed("init", "--notes", "--ci", "gitlab");
    ScaffoldFolder.Outcome empty = desk.run("export", "--strict");
    assertThat(empty.err()).contains("no post carries one of the publish-tags");
    assertThat(empty.status()).isZero();
    assertThat(desk.folder.resolve("content")).doesNotExist();

    desk.write(
        "20240302T090000--tides__public.org",
        "#+title: Tides\n\nFrom [[denote:20240301T090000][my day]].\n");
    desk.exportAsIn(".gitlab-ci.yml");
    assertThat(desk.read("content/posts/tides.md")).contains("From my day.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"public", "static", "content"})
  void refusesNotesWhereHugoWouldPublishOrDeleteThem(String name) throws IOException {
    desk.write(name + "/moon.org", roamNote("1", ":me:", "Mine."));
    assertThat(desk.fail("init", "--notes")).contains(name + "/moon.org", "rename that folder");
    assertThat(desk.folder.toFile().list()).containsExactly(name);
  }

  @Test
  void addsNoPipelineThatWouldPublishEveryNote() throws IOException {
    desk.write("oxhugo.toml", "sources = [\"notes\"]\n");
    assertThat(desk.fail("init", "--notes", "--ci", "github"))
        .contains("oxhugo.toml:1", "publish-tags");
    assertThat(desk.folder.resolve(WORKFLOW)).doesNotExist();
  }

  private static String roamNote(String id, String tags, String text) {
    return ":PROPERTIES:\n:ID: %s\n:END:\n#+title: Note %s\n#+filetags: %s\n\n%s\n"
        .formatted(id, id, tags, text);
  }
}
