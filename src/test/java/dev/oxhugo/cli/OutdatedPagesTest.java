package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that an export does not render may not go on showing what has since been hidden. */
class OutdatedPagesTest extends BlogTestBase {
  private static final String HELLO = "content/posts/hello.md";
  private static final String NOTE = "content-org/note.org";
  private static final String PLANS = "** Plans\n:PROPERTIES:\n:ID: plans\n:END:\nSell the boat.";

  @ParameterizedTest
  @ValueSource(strings = {"#+options: d:nil\n", "#+property: header-args :exports none\n"})
  void aFailedPostLosesAPageWithWhatItsOptionsNowLeaveOut(String option) {
    String text = ":PLANS:\nSell the boat.\n:END:\n#+begin_src sh\nsell the house\n#+end_src";
    shell.write(BLOG, post("Hello", "hello", text)).run("export");
    shell.write(BLOG, option + post("Hello", "hello", text + "\n[[nowhere]]")).run("export");
    assertThat(shell.exists(HELLO)).isFalse();
  }

  @Test
  void aFailedPostsPageIsNamedIfTheManifestIsLost() throws IOException {
    shell.write(BLOG, post("Hello", "hello", PLANS)).run("export");
    Files.delete(site.resolve(".oxhugo/manifest"));
    shell.write(BLOG, post("Hello", "hello", PLANS.replace("Plans", "Plans :NoExport:")));
    assertThat(shell.run("export").err())
        .contains(HELLO + ":1:1: warning: this file seems to show");
  }

  @Test
  void aHeadingWithASlipLendsNoCode() {
    String secret = "** Keys :NoExport:\n#+name: key\n#+begin_src sh\nhunter2\n#+end_src";
    String user = "#+begin_src sh :noweb yes\n<<key>>\n#+end_src";
    shell.write(BLOG, post("Hello", "hello", user) + post("Other", "other", secret)).run("export");
    assertThat(shell.read(HELLO)).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#+transclude: [[id:plans]]", "[[id:plans]]"})
  void anExportOfOneFileTakesItsHiddenHeadingOffOtherPages(String use) {
    String note = "#+title: Note\nOpen.\n" + PLANS.replace("** Plans", "* Moving abroad") + "\n";
    shell.write(NOTE, note).write(BLOG, post("Hello", "hello", use)).run("export");
    assertThat(shell.read(HELLO)).contains("Moving abroad");
    shell.write(NOTE, note.replace("abroad", "abroad :noexport:")).run("export", NOTE);
    assertThat(shell.exists(HELLO) ? shell.read(HELLO) : "").doesNotContain("abroad", "boat");
  }

  @Test
  void anExportOfAChildThatBecomesADraftTakesItOffItsParentsPage() {
    String child = "*" + post("Child", "child", "Sell the boat.");
    shell.write(BLOG, post("Hello", "hello", "First.") + child).run("export");
    shell.write(BLOG, post("Hello", "hello", "First.") + child.replace("* Child", "* TODO Child"));
    shell.run("export", "--post", "child");
    assertThat(shell.read(HELLO)).contains("First.").doesNotContain("boat");
  }

  @Test
  void anImageThatOnlyAScheduledPostShowsGetsAWarning() {
    shell.write("content-org/p.png", "pixels");
    shell.write(BLOG, post("Hello", "hello\n:EXPORT_DATE: 2999-01-01", "[[file:p.png]]"));
    assertThat(shell.run("export").err()).contains("held back, but Hugo will publish p.png");
  }

  @Test
  void anImageOfAHiddenSectionIsNamedAtEachExportIfTheManifestIsLost() throws IOException {
    String text = "** Plans\n[[file:p.png]]";
    shell.write("content-org/p.png", "pixels").write(BLOG, post("Hello", "hello", text));
    shell.run("export");
    Files.delete(site.resolve(".oxhugo/manifest"));
    shell.write(BLOG, post("Hello", "hello", text.replace("Plans", "Plans :noexport:")));
    assertThat(shell.run("export").err()).contains("static/ox-hugo/p.png:1:1: warning");
    assertThat(shell.run("export").err()).contains("static/ox-hugo/p.png:1:1: warning");
  }

  @Test
  void aTagThatOnlySoundsPrivateGetsANotice() {
    Shell.Result result =
        shell.write(BLOG, post("Keys :crypt:", "keys", "Text.")).run("export", "--strict");
    assertThat(result.err()).contains("`crypt` is not among the exclude-tags");
    assertThat(result.status()).as(result.err()).isZero();
  }

  @Test
  void handWrittenFilesThatOnlyShareANameWithPrivateOnesAreLeftInPeace() {
    shell
        .write("content/archive/_index.md", "---\ntitle: Archive\n---\n")
        .write("content/trip/index.md", "---\ntitle: Trip\n---\nSoon\n")
        .write("content/trip/cover.png", "a beach")
        .write("content-org/cover.png", "a diary")
        .write(BLOG, TWO_POSTS + post("Archive :noexport:", "old", "Soon\n\n[[file:cover.png]]"))
        .run("export");
    assertThat(shell.run("export", "--strict").err()).isEmpty();
  }

  @Test
  void aScheduledPostThatFailsKeepsItsPage() {
    String name = "hello\n:EXPORT_DATE: 2999-01-01";
    shell.write(BLOG, post("Hello", name, "Sell the boat.")).run("export");
    shell.write(BLOG, post("Hello", name, "Sell the boat.\n[[nowhere]]")).run("export");
    assertThat(shell.read(HELLO)).contains("boat");
  }

  @Test
  void aPrivatePostLosesItsImageEvenIfItsEditedPageStays() {
    shell
        .write("content-org/p.png", "pixels")
        .write(BLOG, post("Hello", "hello", "[[file:p.png]]"));
    shell.run("export");
    shell.write(HELLO, shell.read(HELLO) + "Edited.\n");
    shell.write(BLOG, post("Hello :noexport:", "hello", "[[file:p.png]]")).run("export");
    assertThat(shell.exists(HELLO)).isTrue();
    assertThat(shell.exists("static/ox-hugo/p.png")).isFalse();
  }
}
