package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A setup file that is missing, as on CI, may have held the rules that keep text private. */
class MissingSetupFileTest extends BlogTestBase {
  private static final String SETUP = "content-org/rules.setup";
  private static final String USE = "#+setupfile: rules.setup\n";
  private static final String HELLO = "content/posts/hello.md";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "#+exclude_tags: mine;** Plans :mine:~A secret.",
        "#+tags: [ noexport : mine ];** Plans :mine:~A secret.",
        "#+options: tasks:done;** TODO Plans~A secret.",
        "#+property: header-args :exports none;#+begin_src sh~echo secret~#+end_src"
      })
  void postsFailIfAnEarlierExportSawProtectiveRulesInIt(String rule, String hidden)
      throws IOException {
    shell
        .write(SETUP, rule + "\n")
        .write(BLOG, USE + post("Hello", "hello", "First.\n" + hidden.replace('~', '\n')))
        .run("export");
    Files.delete(site.resolve(SETUP));
    for (int run = 0; run < 2; run++) {
      Result result = shell.run("export", "--prune");
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("blog.org:1:1: error:", "rules.setup", "[setup-file]");
      assertThat(shell.read(HELLO)).contains("First.");
      assertThat(SiteSearch.find(site, "secret")).isEmpty();
    }
  }

  @Test
  void aDraftStaysOne() throws IOException {
    shell
        .write(SETUP, "#+todo: TODO DRAFT | DONE\n")
        .write(BLOG, USE + post("DRAFT Hello", "hello", "First."))
        .run("export");
    Files.delete(site.resolve(SETUP));
    assertThat(shell.run("export").status()).isEqualTo(1);
    assertThat(shell.read(HELLO)).contains("draft = true");
  }

  @Test
  void oneThatHeldNoSuchRulesOnlyGetsAWarning() throws IOException {
    shell.write(SETUP, "#+author: Baker\n").write(BLOG, USE + TWO_POSTS).run("export");
    Files.delete(site.resolve(SETUP));
    Result result = shell.run("export");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("blog.org:1:1: warning:", "[setup-file]");
    assertThat(shell.read(HELLO)).doesNotContain("Baker");
  }

  @Test
  void theWarningForOneNeverSeenSaysWhatIsAtStake() {
    Result result = shell.write(BLOG, USE + TWO_POSTS).run("export");
    assertThat(result.status()).isZero();
    assertThat(result.err())
        .contains("blog.org:1:1: warning:", "[setup-file]")
        .containsAnyOf("private", "exclude", "draft");
  }

  @Test
  void postsAlwaysFailOnASiteFromInit() {
    new Shell(site.getParent()).run("init", "fresh");
    Shell fresh = new Shell(site.resolveSibling("fresh")).write(BLOG, USE + TWO_POSTS);
    Result result = fresh.run("export");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("blog.org:1:1: error:", "[setup-file]");
    assertThat(fresh.exists("content/posts/other.md")).isFalse();
  }
}
