package dev.oxhugo.scaffold;

import static dev.oxhugo.scaffold.ScaffoldFolder.POSTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = ScaffoldFolder.withSite(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org-protocol://capture?template=p&url=https%3A%2F%2Fa.example%2F%3Fq%3D1&title=A+%C3%A9%2B",
        "org-protocol://capture/?title=A%20%C3%A9%2B&url=https://a.example/?q=1&body=",
        "org-protocol:/store-link?url=https%3A%2F%2Fa.example%2F%3Fq%3D1&title=A+%C3%A9%2B",
        "org-protocol://roam-ref?template=r&ref=https%3A%2F%2Fa.example%2F%3Fq%3D1&title=A+é%2B",
        "org-protocol://capture:/L/https%3A%2F%2Fa.example%2F%3Fq%3D1/A%20%C3%A9+/",
        "org-protocol://store-link://https%3A%2F%2Fa.example%2F%3Fq%3D1/A%20%C3%A9%2B"
      })
  void readsEveryForm(String url) {
    assertThat(Capture.of(url))
        .extracting(Capture::title, Capture::link, Capture::selection)
        .containsExactly("A é+", "https://a.example/?q=1", "");
  }

  @Test
  void ordinaryProseIsWrittenAsItIs() throws IOException {
    String prose = "It costs $5 or $6 [1], i.e. 3/4 of a_b + c < d.\nNote: \"C++\" (sic) & more!";
    desk.succeed(
        "new",
        ScaffoldFolder.captureUrl("https://a.example/x_(y)", "A page", prose + "\r\n\r\n  Two"));
    assertThat(desk.read(POSTS))
        .endsWith(
            ":ROAM_REFS: https://a.example/x_%28y%29\n:END:\n\n"
                + "[[https://a.example/x_%28y%29][A page]]\n\n#+begin_quote\n"
                + prose
                + "\n\nTwo\n#+end_quote\n");
  }

  @Test
  void saysThatALinkIsAlreadyCaptured() throws IOException {
    desk.succeed("new", ScaffoldFolder.captureUrl("https://a.example/é/", "First", ""));
    desk.succeed(
        "new", ScaffoldFolder.captureUrl("https://a.example/b", "Second", ""), "--as-file");
    String again = ScaffoldFolder.captureUrl("http://a.example/%C3%A9", "Third", "");
    assertThat(desk.fail("new", again)).contains(POSTS + ":3:1", "already captured");
    assertThat(desk.fail("new", ScaffoldFolder.captureUrl("https://a.example/b", "Third", "")))
        .contains("content-org/second.org:1:1", "already captured");
    assertThat(desk.run("new", again, "--name", "third").err())
        .contains("warning", "already captured");
    assertThat(desk.page("third")).contains("[Third](http://a.example/%C3%A9)");
  }

  @Test
  void aLinkToALocalFileStaysText() throws IOException {
    Path picture = desk.write("private.png", "x");
    desk.succeed(
        "new", ScaffoldFolder.captureUrl(picture.toUri().toString(), "One", "[[../private.png]]"));
    assertThat(desk.page("one")).contains("private.png");
    assertThat(desk.folder.resolve("static/ox-hugo")).doesNotExist();
  }

  @Test
  void theBookmarkletMayPickATemplateAndLeaveOutTheTitle() throws IOException {
    desk.write("oxhugo.toml", "[templates.link]\ntags = [\"links\"]\n");
    desk.succeed("new", "org-protocol://capture?template=link&url=https://a.example/");
    assertThat(desk.read(POSTS)).contains("* TODO a.example :links:\n");
  }

  @Test
  void refusesOtherUrls() {
    assertThat(desk.fail("new", "org-protocol://open-source?url=x")).contains("`open-source`");
    assertThat(desk.fail("new", "org-protocol://capture?body=x"))
        .contains("neither a title nor a link");
  }
}
