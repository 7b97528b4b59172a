package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OnePostTest extends BlogTestBase {
  private static final String OTHER_SECTION =
      "#+hugo_section: notes\n" + post("Note", "hello", "A note.");

  @ParameterizedTest
  @ValueSource(
      strings = {"hello", "hello.md", "posts/hello", "/posts/hello", "content/posts/hello.md"})
  void aNameExportsOnlyItsPost(String name) {
    assertThat(shell.run("export", "-v", "--post", name).out())
        .isEqualTo("created      content/posts/hello.md\n1 page: 1 created\n");
  }

  @Test
  void namesAddUpAndCountOnce() {
    assertThat(shell.run("export", "--post", "hello", "--post", "other", "--post", "posts/hello"))
        .isEqualTo(new Result(0, "2 pages: 2 created\n", ""));
  }

  @Test
  void aBundleGoesByItsFolder() {
    shell.write(BLOG, post("Trip", "index\n:EXPORT_HUGO_BUNDLE: trip", "Text."));
    assertThat(shell.run("export", "--post", "trip").status()).isZero();
    assertThat(shell.exists("content/posts/trip/index.md")).isTrue();
  }

  @Test
  void anUnknownNameGetsASuggestion() {
    assertThat(shell.run("export", "--post", "helo"))
        .isEqualTo(wrongUsage("no post is named `helo`; did you mean `hello`?"));
  }

  @Test
  void anAmbiguousNameNeedsItsSection() {
    shell.write("content-org/notes.org", OTHER_SECTION);
    assertThat(shell.run("export", "--post", "hello"))
        .isEqualTo(
            wrongUsage(
                "2 posts are named `hello`: posts/hello (content-org/blog.org:1), notes/hello (content-org/notes.org:2); add the section to the name, or name the file"));
    assertThat(shell.run("export", "--post", "notes/hello", "--stdout").out())
        .endsWith("A note.\n");
  }

  @Test
  void aLeadingSlashNamesAPageOutsideAnySection() {
    shell.write("content-org/top.org", OTHER_SECTION.replace("notes", "/"));
    assertThat(shell.run("export", "--post", "hello").err()).contains(", /hello (");
    assertThat(shell.run("export", "--post", "/hello", "--stdout").out()).endsWith("A note.\n");
  }

  @Test
  void ofTwoPostsWithOnePageTheLaterWins() {
    shell.write(BLOG, TWO_POSTS + post("Again", "hello", "Later."));
    assertThat(shell.run("export", "--post", "hello", "--stdout").out()).endsWith("Later.\n");
  }

  @Test
  void anExcludedPostSaysWhy() {
    shell.write(BLOG, post("Hello :noexport:", "hello", "Text."));
    Result refused =
        wrongUsage(
            "the post posts/hello (content-org/blog.org:1) is not exported: it has the exclude tag noexport");
    assertThat(shell.run("export", "--post", "hello")).isEqualTo(refused);
    assertThat(shell.run("export", BLOG, "--line", "2")).isEqualTo(refused);
  }

  @Test
  void onePostSaysNothingOfStalePagesOrOtherFiles() {
    shell.run("export");
    shell.write(BLOG, post("Hello", "hello", "First."));
    shell.write("content-org/broken.org", "#+title: B\n#+setupfile: missing.setup\n");
    assertThat(shell.run("export", "--post", "hello"))
        .isEqualTo(new Result(0, "1 page: 1 unchanged\n", ""));
    assertThat(shell.exists("content/posts/other.md")).isTrue();
  }

  @Test
  void aPostThatMayBeInAnUnreadableFileIsAFailure() {
    shell
        .write("content-org/sub/oxhugo.toml", "nonsense = 1\n")
        .write("content-org/sub/a.org", "#+title: A\n");
    Result result = shell.run("export", "--post", "a");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("no post is named `a`", "content-org/sub/oxhugo.toml:1:");
  }

  @ParameterizedTest
  @CsvSource({"1,First.", "5,First.", "6,Second.", "10,Second.", "11,Second."})
  void aLineChoosesThePostAroundIt(String line, String text) {
    assertThat(shell.run("export", BLOG, "--line", line, "--stdout").out()).endsWith(text + "\n");
  }

  @Test
  void aLineMustBeInAPostOfOneFile() {
    shell.write("content-org/notes.org", OTHER_SECTION);
    assertThat(shell.run("export", BLOG, "--line", "12"))
        .isEqualTo(wrongUsage(BLOG + " has no line 12"));
    assertThat(shell.run("export", "content-org/notes.org", "--line", "1").err())
        .contains("is in no post");
    assertThat(shell.run("export", "--line", "1").err()).contains("exactly one Org file");
    assertThat(shell.exists("content")).isFalse();
  }

  @Test
  void stdoutHoldsThePageAloneAndNothingIsWritten() throws IOException {
    shell.write(BLOG, TWO_POSTS.replace("First.", "Grüße [[file:missing.png]]"));
    List<Path> before = allFiles();
    Result result = shell.run("export", "--post", "hello", "--stdout", "--verbose");
    assertThat(allFiles()).isEqualTo(before);
    assertThat(result.err()).contains("warning: ");
    shell.run("export");
    assertThat(result.out()).isEqualTo(shell.read("content/posts/hello.md"));
  }

  @Test
  void stdoutNeedsOnePostButNoSite() {
    assertThat(shell.run("export", "--stdout").status()).isEqualTo(2);
    Shell elsewhere =
        new Shell(folder.resolve("plain"))
            .write("a.org", "#+title: A\nText.\n")
            .write("b.org", "Text.\n");
    assertThat(elsewhere.run("export", "a.org", "--stdout").out()).endsWith("+++\n\nText.\n");
    assertThat(elsewhere.run("export", "b.org", "--stdout").status()).isEqualTo(1);
  }
}
