package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text never lands on a page that is more visible than it is. In a row, ~ ends a line. */
class BorrowedTextTest extends BlogTestBase {
  private static final String HELLO = "content/posts/hello.md";
  private static final String NOTE = "content-org/note.org";
  private static final String TRANSCLUDE = "#+transclude: [[file:note.org]]";

  private static String lines(String row) {
    return row.replace('~', '\n') + "\n";
  }

  private static String child(String heading, String drawer) {
    return "*" + post(heading, "child" + drawer.replace('~', '\n'), "A secret.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hello|TODO Secret|''",
        "_index|TODO Secret|''",
        "hello|Secret|~:EXPORT_HUGO_DRAFT: true",
        "hello|Secret|~:EXPORT_DATE: 2999-01-01",
        "_index|Secret|~:EXPORT_HUGO_PUBLISHDATE: 2999-01-01",
        "hello|Secret|~:EXPORT_HUGO_EXPIRYDATE: 2001-01-01"
      })
  void aHeldBackChildStaysOutOfItsParentsPage(String parent, String heading, String drawer) {
    shell.write(
        BLOG,
        post("Parent", parent, "Welcome.")
            + child(heading, drawer)
            + "*"
            + post("Sibling", "sibling", "Finished."));
    assertThat(shell.run("export").status()).isZero();
    assertThat(shell.read("content/posts/" + parent + ".md"))
        .contains("Welcome.", "Finished.")
        .doesNotContainIgnoringCase("secret");
    assertThat(shell.read("content/posts/child.md")).contains("A secret.");
  }

  @Test
  void aDraftShowsItsDraftChild() {
    shell.write(BLOG, post("TODO Parent", "hello", "") + child("TODO Child", "")).run("export");
    assertThat(shell.read(HELLO)).contains("draft = true", "A secret.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#+hugo_draft: true", "#+date: 2999-01-01", "#+hugo_expirydate: 2001-01-01"})
  void aHeldBackNoteIsTranscludedOnceItIsPublished(String line) {
    shell
        .write(NOTE, "#+title: Note\n" + line + "\nA secret.\n")
        .write(BLOG, post("Hello", "hello", "First.\n\n" + TRANSCLUDE))
        .run("export");
    assertThat(shell.read(HELLO)).contains("First.").doesNotContain("secret");
    shell.write(NOTE, "#+title: Note\nA secret.\n").run("export");
    assertThat(shell.read(HELLO)).contains("A secret.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+tags: [ noexport : personal ]~* Plans :personal:~A secret.",
        "#+exclude_tags: mine~* Plans :mine:~A secret.",
        "#+property: header-args :exports none~#+begin_src sh~echo secret~#+end_src",
        "#+options: tasks:done~* TODO Plans~A secret.",
        "#+todo: IDEA | DONE~#+options: tasks:done~* IDEA Plans~A secret.",
        "#+options: d:nil~:NOTES:~A secret.~:END:"
      })
  void aTransclusionLeavesOutWhatItsOwnFileLeavesOut(String hidden) throws IOException {
    shell
        .write(NOTE, "#+title: Note\nShared.\n" + lines(hidden))
        .write(BLOG, post("Hello", "hello", TRANSCLUDE));
    assertThat(shell.run("export").status()).isZero();
    assertThat(shell.read(HELLO)).contains("Shared.");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "note.org|#+hugo_tags: noexport",
        "note.org|#+tags: [ noexport : personal ]~#+filetags: :personal:",
        "20240101T101010--note__noexport.org|#+date: 2020-01-01"
      })
  void anExcludedFileIsNotTranscluded(String name, String keywords) throws IOException {
    shell
        .write("content-org/" + name, "#+title: Note\n" + lines(keywords) + "A secret.\n")
        .write(BLOG, post("Hello", "hello", "First.\n\n#+transclude: [[file:" + name + "]]"));
    assertThat(shell.run("export").err()).contains("[private-include]");
    assertThat(shell.read(HELLO)).contains("First.");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|''|true",
        "#+property: header-args :eval never-export|''|false",
        "#+property: header-args:sh :eval no|''|false",
        "''|:noeval|false"
      })
  void aTranscludedBlockRunsOnlyIfItsOwnFileLetsIt(String keyword, String argument, boolean runs) {
    Programs.assumeInstalled("sh");
    // Without a title the note gives no page, so only the transclusion can run the block.
    shell
        .set("PATH", System.getenv("PATH"))
        .write(NOTE, keyword + "\n" + touching(argument))
        .write(BLOG, post("Hello", "hello", TRANSCLUDE))
        .run("export", "--run");
    assertThat(shell.exists("ran")).isEqualTo(runs);
    assertThat(shell.read(HELLO)).contains("touch");
  }

  @ParameterizedTest
  @CsvSource({"'', true", ":noeval, false", ":noeval yes, false"})
  void aBlockWithNoevalDoesNotRun(String argument, boolean runs) {
    Programs.assumeInstalled("sh");
    shell
        .set("PATH", System.getenv("PATH"))
        .write(BLOG, post("Hello", "hello", touching(argument)))
        .run("export", "--run");
    assertThat(shell.exists("ran")).isEqualTo(runs);
  }

  private String touching(String argument) {
    return "#+begin_src sh :exports both :results output %s\ntouch '%s'\n#+end_src\n"
        .formatted(argument, site.resolve("ran"));
  }

  @ParameterizedTest
  @CsvSource({"* Plans :noexport:, 1", "* COMMENT Plans, 1", "* Plans, 0"})
  void anOrgFileShownAsCodeIsWarnedOfIfItHasExcludedSubtrees(String heading, int status) {
    shell
        .write(NOTE, "* Open\nShared.\n" + heading + "\nMore.\n")
        .write(BLOG, post("Hello", "hello", "#+include: \"note.org\" src org"));
    Result result = shell.run("export", "--strict");
    assertThat(result.status()).as(result.err()).isEqualTo(status);
    assertThat(result.err().contains("blog.org:5:1: warning:")).isEqualTo(status == 1);
    assertThat(shell.read(HELLO)).contains("Shared.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hugo_linktitle", "title", "description"})
  void frontMatterDoesNotNameAPrivateNote(String keyword) throws IOException {
    shell
        .write("oxhugo.toml", "publish-tags = ['public']\n")
        .write("content-org/secret.org", "#+title: Secret\n")
        .write(
            BLOG,
            "#+title: Blog\n#+filetags: :public:\n#+" + keyword + ": See [[file:secret.org]]\n")
        .run("export");
    assertThat(shell.read("content/posts/blog.md")).contains("See");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @Test
  void anExcludedSnippetMayBeNamedWhereNoPublishTagsAreSet() {
    shell
        .write(NOTE, "* Snippet :noexport:\nIncluded.\n")
        .write(
            BLOG,
            """
            * Parts :noexport:
            #+name: part
            #+begin_src sh
            echo woven
            #+end_src
            """
                + post(
                    "Hello",
                    "hello",
                    """
                    #+include: "note.org::*Snippet" :only-contents t
                    #+begin_src sh :noweb yes
                    <<part>>
                    #+end_src"""));
    assertThat(shell.run("export", "--strict").status()).isZero();
    assertThat(shell.read(HELLO)).contains("Included.", "echo woven");
  }
}
