package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A private post's page never stays unnoticed, whatever the manifest knows. */
class ForgottenPagesTest extends BlogTestBase {
  private static final String MANIFEST = ".oxhugo/manifest";
  private static final String PAGE = "content/posts/plans.md";
  private static final String OPEN = post("Plans", "plans", "A secret.");
  private static final String HIDDEN = post("Plans :noexport:", "plans", "A secret.");

  /** Asks twice, since the first run writes a new manifest and a stamp. */
  private void assertGoneOrNamed() {
    for (int run = 0; run < 2; run++) {
      Result result = shell.run("export", "--strict");
      if (shell.exists(PAGE)) {
        assertThat(result.err()).contains(PAGE);
        assertThat(result.status()).isEqualTo(1);
      }
    }
  }

  @Test
  void afterTheManifestWasDeleted() throws IOException {
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    Files.delete(site.resolve(MANIFEST));
    shell.write(BLOG, TWO_POSTS + HIDDEN);
    assertGoneOrNamed();
  }

  @Test
  void afterAKillOrAMergeLeftTheManifestFromBeforeThePost() {
    shell.run("export");
    String ours = shell.read(MANIFEST);
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    shell.write(MANIFEST, ours).write(BLOG, TWO_POSTS + HIDDEN);
    assertGoneOrNamed();
  }

  @Test
  void afterTheManifestWasCutShort() {
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    String whole = shell.read(MANIFEST);
    shell
        .write(MANIFEST, whole.substring(0, whole.indexOf(PAGE) + "content/po".length()))
        .write(BLOG, TWO_POSTS + HIDDEN);
    assertGoneOrNamed();
  }

  @Test
  void afterMigrate() throws IOException {
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    Files.delete(site.resolve(MANIFEST));
    shell.write(BLOG, TWO_POSTS + HIDDEN).run("migrate");
    assertThat(shell.exists(MANIFEST)).isTrue();
    assertGoneOrNamed();
  }

  @Test
  void aHandWrittenPageInItsPlaceIsNamedAndStays() {
    shell.write(PAGE, "By hand.\n").write(BLOG, TWO_POSTS + HIDDEN);
    assertThat(shell.run("export", "--prune").err()).contains(PAGE);
    assertThat(shell.read(PAGE)).isEqualTo("By hand.\n");
  }

  @ParameterizedTest
  @CsvSource({
    "blog.org, renamed",
    "attic.org, plans",
    "attic.org, renamed",
    "old/attic.org, plans"
  })
  void aPostThatIsMovedOrRenamedAsItBecomesPrivateLosesItsPage(String file, String name)
      throws IOException {
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    String others = file.equals("blog.org") ? TWO_POSTS : "";
    shell
        .write(BLOG, TWO_POSTS)
        .write("content-org/" + file, others + post("Plans :noexport:", name, "A secret."));
    assertThat(shell.run("export", "--strict").status()).isZero();
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @Test
  void soDoesOneWhoseOldPageWasLeftStale() throws IOException {
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    shell.write(BLOG, TWO_POSTS + post("Plans", "renamed", "A secret.")).run("export");
    shell.write(BLOG, TWO_POSTS + post("Plans :noexport:", "renamed", "A secret.")).run("export");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--post=hello", "--post=plans", "--line=1", "--line=11"})
  void andSoUnderAnExportOfOnePost(String choice) throws IOException {
    shell.write(BLOG, TWO_POSTS + OPEN).run("export");
    shell.write(BLOG, TWO_POSTS + HIDDEN).run("export", choice, BLOG);
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
    assertThat(shell.exists("content/posts/other.md")).isTrue();
  }

  @Test
  void twoBranchesThatEachAddAPostMergeWithoutHarm() throws Exception {
    Programs.assumeInstalled("git");
    git("init", "-b", "ours");
    exportAndCommit();
    git("checkout", "-b", "theirs");
    shell.write("content-org/plans.org", OPEN);
    exportAndCommit();
    git("checkout", "ours");
    shell.write("content-org/rye.org", post("Rye", "rye", "Flour."));
    exportAndCommit();
    git("merge", "theirs");
    assertThat(shell.read(PAGE)).contains("A secret.");

    shell.write("content-org/plans.org", HIDDEN);
    assertGoneOrNamed();
    assertThat(shell.read("content/posts/rye.md")).contains("Flour.");
  }

  private void exportAndCommit() throws Exception {
    shell.run("export");
    git("add", ".");
    git("commit", "-m", "Export");
  }

  private void git(String... words) throws Exception {
    ProcessBuilder git = new ProcessBuilder("git", "-c", "user.name=T", "-c", "user.email=t@t");
    git.command().addAll(List.of(words));
    Run run = Run.of(git.directory(site.toFile()));
    assertThat(run.status() == 0 || run.output().contains("CONFLICT")).as(run.output()).isTrue();
  }
}
