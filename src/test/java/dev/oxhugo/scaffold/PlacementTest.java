package dev.oxhugo.scaffold;

import static dev.oxhugo.scaffold.ScaffoldFolder.POSTS;
import static dev.oxhugo.scaffold.ScaffoldFolder.draft;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = ScaffoldFolder.withSite(folder);
  }

  private static final String VARIABLES = "# Local Variables:\n# fill-column: 70\n# End:\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* Footnotes\n[fn:1] A note.\n",
        "* COMMENT Local Variables :ARCHIVE:\n" + VARIABLES,
        "* Footnotes\n\n* Local variables :noexport:\n",
        "* Setup :noexport:\n" + VARIABLES,
        VARIABLES,
        "#+begin_comment\nLocal Variables:\nfill-column: 70\nEnd:\n#+end_comment\n"
      })
  void whatEndsAFileStaysLast(String end) throws IOException {
    String start = "*" + draft("Old", "old") + "Text.\n\n";
    desk.write(POSTS, start + end);
    assertThat(desk.succeed("new", "One")).isEqualTo(POSTS + ":8\n");
    assertThat(desk.read(POSTS)).isEqualTo(start + "*" + draft("One", "one") + "\n" + end);
  }

  @Test
  void aPostAboutFootnotesIsNoTrailer() throws IOException {
    String start = "* Footnotes\n**" + draft("Local Variables", "local");
    desk.write(POSTS, start);
    desk.succeed("new", "One");
    assertThat(desk.read(POSTS)).isEqualTo(start + "\n*" + draft("One", "one"));
  }

  @Test
  void textAfterTheLocalVariablesStaysInItsPost() throws IOException {
    String start = "*" + draft("Old", "old") + VARIABLES + "More text.\n";
    desk.write(POSTS, start);
    desk.succeed("new", "One");
    assertThat(desk.read(POSTS)).startsWith(start);
  }

  @Test
  void goesLastUnderAHeadingAtItsSiblingsLevel() throws IOException {
    desk.write(POSTS, "* Posts [0/1] :a:\n*** Old\n* Pages\n");
    assertThat(desk.succeed("new", "One", "--under", "posts")).isEqualTo(POSTS + ":4\n");
    assertThat(desk.read(POSTS))
        .isEqualTo("* Posts [0/1] :a:\n*** Old\n\n***" + draft("One", "one") + "\n* Pages\n");
  }

  @Test
  void aPathTellsHeadingsOfOneNameApart() throws IOException {
    desk.write(POSTS, "* Work\n** I/O\n* Home\n** I/O\n");
    assertThat(desk.fail("new", "One", "--under", "I/O")).contains("`/Work/I/O`, `/Home/I/O`");
    assertThat(desk.fail("new", "One", "--under", "Wrok")).contains("did you mean `Work`?");
    assertThat(desk.fail("new", "One", "--under", "O")).contains("no heading `O`");
    assertThat(desk.succeed("new", "One", "--under", "Work/I/O")).isEqualTo(POSTS + ":4\n");
    assertThat(desk.succeed("new", "Two", "--under", "/Home/I/O")).isEqualTo(POSTS + ":13\n");
  }
}
