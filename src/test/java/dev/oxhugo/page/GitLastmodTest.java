package dev.oxhugo.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GitLastmodTest {
  private static final String POSTS =
      "* One\n:PROPERTIES:\n:EXPORT_FILE_NAME: one\n:END:\n%s\n* Two\n:PROPERTIES:\n:EXPORT_FILE_NAME: two\n:END:\n%s\n";

  @TempDir Path site;
  private Shell shell;

  @BeforeEach
  void setUp() {
    Programs.assumeInstalled("git");
    shell =
        new Shell(site)
            .write("hugo.toml", "")
            .write("oxhugo.toml", "lastmod-from = \"git\"\n")
            .write("content-org/all.org", POSTS.formatted("a", "b"));
  }

  @Test
  void eachPostHasTheTimeOfItsOwnLastCommit() throws Exception {
    git("init");
    commit("2023-01-01T10:00:00Z");
    shell.write("content-org/all.org", POSTS.formatted("a", "changed"));
    commit("2023-02-02T11:00:00Z");
    shell
        .write("content-org/all.org", POSTS.formatted("not\ncommitted", "changed"))
        .write("content-org/new.org", "#+title: New\n");

    assertThat(shell.run("export", "--strict").status()).isZero();

    assertThat(shell.read("content/posts/one.md")).contains("lastmod = 2023-01-01T10:00:00+00:00");
    assertThat(shell.read("content/posts/two.md")).contains("lastmod = 2023-02-02T11:00:00+00:00");
    assertThat(shell.read("content/posts/new.md")).doesNotContain("lastmod");
  }

  @Test
  void includesAndFootnotesCount() throws Exception {
    String posts = POSTS.formatted("#+include: \"part.txt\"", "b[fn:1]") + "* Footnotes\n[fn:1] ";
    shell.write("content-org/all.org", posts + "Old.\n").write("content-org/part.txt", "Old.\n");
    git("init");
    commit("2023-01-01T10:00:00Z");
    shell.write("content-org/part.txt", "New.\n");
    commit("2023-02-02T10:00:00Z");
    shell.write("content-org/all.org", posts + "New.\n");
    commit("2023-03-03T10:00:00Z");
    shell.run("export");
    assertThat(shell.read("content/posts/one.md")).contains("lastmod = 2023-02-02T");
    assertThat(shell.read("content/posts/two.md")).contains("lastmod = 2023-03-03T");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkedFileHasTheTimesOfItsTextAndNotOfTheLink() throws Exception {
    shell.write("notes/walk.org", "#+title: Walk\nOld.\n");
    Files.createSymbolicLink(site.resolve("content-org/walk.org"), Path.of("../notes/walk.org"));
    git("init");
    commit("2023-01-01T10:00:00Z");
    shell.write("notes/walk.org", "#+title: Walk\nNew.\n");
    commit("2023-02-02T10:00:00Z");
    shell.run("export");
    assertThat(shell.read("content/posts/walk.md")).contains("lastmod = 2023-02-02T");
  }

  @Test
  void aShallowCloneGivesAWarningAndNoWrongTime() throws Exception {
    git("init");
    commit("2023-01-01T10:00:00Z");
    commit("2023-02-02T11:00:00Z");
    git("clone", "--depth=1", site.toUri().toString(), "copy");
    Shell copy = new Shell(site.resolve("copy"));

    assertThat(copy.run("export").err())
        .containsOnlyOnce("oxhugo.toml:1:")
        .contains("shallow clone");
    assertThat(copy.read("content/posts/one.md")).doesNotContain("lastmod");
  }

  @Test
  void aBlameThatFailsGivesAWarning() throws Exception {
    git("init");
    assertThat(shell.run("export", "--strict").status()).as("before the first commit").isZero();
    commit("2023-01-01T10:00:00Z");
    git("config", "blame.ignoreRevsFile", "missing");
    assertThat(shell.run("export").err()).containsOnlyOnce("`git blame` failed on");
  }

  @Test
  void aFolderWithoutARepositoryGivesAWarning() {
    assertThat(shell.run("export").err()).containsOnlyOnce("in no repository");
  }

  private void commit(String date) throws Exception {
    git("add", ".");
    git("commit", "--allow-empty", "--no-gpg-sign", "--message=Change", "--date=" + date);
  }

  private void git(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    Run run = Run.of(new ProcessBuilder(command).directory(site.toFile()));
    assertThat(run.status()).as(run.output()).isZero();
  }
}
