package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Near misses of the syntax that keeps text off a site. That text holds the word "secret". */
class SlipsTest extends BlogTestBase {
  private static final String PRIVATE_PART = "#+title: T\nOpen.\n* Diary :private:\nA secret.\n";

  private void assertRefused(String place, String cause) throws IOException {
    Result result = shell.run("export");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(place + ": error: ", cause, "[exclusion-slip]");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "#+exclude_tags: :private:|the `:`",
        "#+exclude_tags: \"private\"|the `\"`",
        "#+exclude_tags: todo,private|the `,`",
        "#+exclude_tags: '(private)|the `'`",
        "#+exclude-tags: private|the `-`",
        "#+exclude tags: private|the space",
        "#+exlude_tags: private|the spelling",
        "#+export_exclude_tags: private|`#+exclude_tags: private`",
        "#+hugo_draft : true|the space",
        "#+hugo_draft true|a missing `:`",
        "#+hugo_draft = true|the `=`",
        "#+hugo_draft\uff1atrue|U+FF1A",
        "#+hugo-draft: t|the `-`",
        "#+HUGO_DARFT: true|the spelling",
        "#+export_hugo_draft: true|`#+hugo_draft: true`",
        "#+filetags :noexport:|`#+filetags: :noexport:`",
        "#+filetags: \"noexport\"|the `\"`",
        "#+filetags: sea, noexport, sky|the `,`",
        "#+filetag: noexport|`#+filetags: :noexport:`",
        "#+filetags: :NoExport:|not the exclude tag"
      })
  void aLineThatLooksProtectiveFailsThePost(String line, String cause) throws IOException {
    shell.write(BLOG, line + "\n" + PRIVATE_PART);
    assertRefused(BLOG + ":1:1", cause);
  }

  @Test
  void soDoesOneAfterAnInvisibleCharacter() throws IOException {
    shell.write(BLOG, "#+title: T\n\u200b#+hugo_draft: true\nA secret.\n");
    assertRefused(BLOG + ":2:2", "U+200B");
  }

  @Test
  void soDoesOneInASetupFile() throws IOException {
    shell.write("content-org/site.setup", "#+exclude_tags : private\n");
    shell.write(BLOG, "#+setupfile: site.setup\n" + PRIVATE_PART);
    assertRefused("site.setup:1:1", "the space");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {":HUGO_DRAFT: yes", ":EXPORT-HUGO-DRAFT: t", ":EXPORT_EXCLUDE_TAGS: :private:"})
  void soDoesAProperty(String line) throws IOException {
    shell.write(BLOG, post("Hello", "hello\n" + line, "** Diary :private:\nA secret."));
    assertRefused(BLOG + ":4:1", "Org does not see `:EXPORT_");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Diary :noexport :", "Diary : noexport :", "Diary :\uff4eoexport:"})
  void soDoesAHeading(String heading) throws IOException {
    shell.write(BLOG, "#+title: T\n* " + heading + "\nA secret.\n");
    assertRefused(BLOG + ":2:1", "noexport");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":exports None",
        ":export none",
        ":exports \u201cnone\u201d",
        ":exports 'none'",
        ":exports: none",
        ":exports=none",
        ":exports noen",
        ":results output exports none"
      })
  void soDoesABlockThatLooksHidden(String arguments) throws IOException {
    shell.write(BLOG, "#+title: T\n#+begin_src sh " + arguments + "\necho secret\n#+end_src\n");
    assertRefused(BLOG + ":2:1", "`:exports none`");
  }

  @Test
  void aSlipFailsOnlyThePostsThatItWouldGiveAway() {
    shell.write(
        BLOG,
        "#+exclude-tags: private\n"
            + post("One", "one", "** Diary :private:\nA secret.")
            + post("Two", "two", "Open."));
    assertThat(shell.run("export").out()).startsWith("2 pages: 1 created, 1 failed");
    assertThat(shell.exists("content/posts/two.md")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+hugo-draft: false\n#+hugo_draft: false",
        "#+include_tags: crypto\n* Coins :crypto:",
        "#+exclude_tags: crypt\n* Coins :crypto:",
        "#+exclude_tags: private\n* On std::private::names",
        "#+begin_example\n#+hugo_draft true\n#+end_example",
        "* COMMENT Old\n#+hugo_draft true",
        "* Old :noexport:\n#+begin_src sh :export none\nls\n#+end_src",
        "#+property: header-args :export none\n#+begin_src sh :exports code\nls\n#+end_src",
        "#+begin_src sh :exports \"none\"\nls\n#+end_src"
      })
  void whatGivesNothingAwayIsNoError(String text) {
    shell.write("hugo.toml", "markup.goldmark.renderer.unsafe = true\n");
    shell.write(BLOG, "#+title: T\n" + text + "\n");
    assertThat(shell.run("export", "--strict")).isEqualTo(new Result(0, "1 page: 1 created\n", ""));
  }
}
