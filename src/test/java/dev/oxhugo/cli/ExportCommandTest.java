package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest extends BlogTestBase {
  private static final String HELLO = "content/posts/hello.md";
  private static final String WARNED = "#+title: Warned\n[[file:missing.png]]\n";

  @Test
  void adviceOnDroppedHtmlIsInTheLanguageOfHugosConfiguration() {
    shell
        .write("../other/hugo.yaml", "title: Other\n")
        .write("../other/a.org", "#+title: A\n_b_\n");
    assertThat(shell.run("export", "../other/a.org").err())
        .contains("hugo.yaml:1:1: ", "set `unsafe: true` under markup > goldmark > renderer");
  }

  @Test
  void endsWithOneSummaryLine() {
    assertThat(shell.run("export")).isEqualTo(new Result(0, "2 pages: 2 created\n", ""));
    shell.write(BLOG, TWO_POSTS.replace("First", "Changed"));
    assertThat(shell.run("export").out()).isEqualTo("2 pages: 1 updated, 1 unchanged\n");
    assertThat(shell.read(HELLO)).endsWith("Changed.\n");
  }

  @Test
  void findsTheSitesSourcesFromAFolderInside() {
    assertThat(new Shell(site.resolve("content-org")).run("export", "-v").out())
        .startsWith("created      ../content/posts/hello.md\n");
  }

  @Test
  void aFailedPostStopsNoOther() {
    shell.write(BLOG, TWO_POSTS.replace("First.", "[[#nowhere]]"));
    Result result = shell.run("export");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("2 pages: 1 created, 1 failed; 1 error\n");
    assertThat(result.err()).startsWith(BLOG + ":5:1: error: ");
    assertThat(shell.exists("content/posts/other.md")).isTrue();
  }

  @Test
  void aMissingPathIsNamedAndTheRestExported() {
    assertThat(shell.run("export", "content-org/blgo.org", BLOG))
        .isEqualTo(
            new Result(
                1,
                "2 pages: 2 created; 1 error\n",
                "content-org/blgo.org:1:1: error: there is no such file or folder; did you mean `blog.org`? [unreadable-file]\n"));
  }

  @Test
  void anEmptyFolderGetsAdviceAndStaysEmpty() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Result result = new Shell(empty).run("export");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("content-org:1:1: error: ").contains("`oxhugo init`");
    assertThat(empty).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export --format json",
        "export content-org --format json",
        "list --format json",
        "config --format json"
      })
  void brokenSettingsAreAProblemInTheJson(String line) {
    Result result = shell.write("oxhugo.toml", "sectoin = \"a\"\n").run(line.split(" ", -1));
    assertThat(result.status()).isEqualTo(1);
    assertThat(items(result, "problems"))
        .singleElement()
        .satisfies(problem -> assertThat(problem).containsEntry("file", "oxhugo.toml"));
    assertThat(shell.exists("content")).isFalse();
  }

  @Test
  void checkNamesOutdatedPagesAndWritesNothing() throws IOException {
    shell.run("export");
    assertThat(shell.run("export", "--check"))
        .isEqualTo(new Result(0, "2 pages: 2 unchanged\n", ""));
    shell.write(BLOG, post("Hello", "hello", "Changed.") + post("New", "new", "Third."));
    List<Path> before = allFiles();
    Result result = shell.run("export", "--check");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .isEqualTo(
            """
            would update content/posts/hello.md
            would create content/posts/new.md
            stale        content/posts/other.md
            2 pages: 1 to create, 1 to update; 1 warning; 3 files out of date
            """);
    assertThat(allFiles()).isEqualTo(before);
    assertThat(shell.read(HELLO)).endsWith("First.\n");
  }

  @Test
  void pruneRemovesOnlyOutsideADryRun() {
    shell.run("export");
    shell.write(BLOG, post("Other", "other", "Second."));
    assertThat(shell.run("export", "--prune", "-n"))
        .isEqualTo(
            new Result(
                0,
                "would remove " + HELLO + "\n1 page: 1 unchanged; 1 stale file to remove\n",
                ""));
    assertThat(shell.exists(HELLO)).isTrue();
    assertThat(shell.run("export", "--prune").out())
        .isEqualTo("1 page: 1 unchanged; 1 stale file removed\n");
    assertThat(shell.exists(HELLO)).isFalse();
  }

  @Test
  void diffKeepsStandardOutputForThePatch() {
    shell.run("export");
    Result result =
        shell.write(BLOG, TWO_POSTS.replace("First", "Changed")).run("export", "--diff");
    assertThat(result.status()).isZero();
    assertThat(result.out()).startsWith("--- a/" + HELLO).endsWith("-First.\n+Changed.\n");
    assertThat(result.err()).isEqualTo("2 pages: 1 to update, 1 unchanged\n");
    assertThat(shell.read(HELLO)).endsWith("First.\n");
  }

  @Test
  void strictFailsOnWarnings() {
    shell.write("content-org/warned.org", WARNED);
    assertThat(shell.run("export").status()).isZero();
    Result strict = shell.run("export", "--strict");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).endsWith("1 warning, which --strict does not allow\n");
  }

  @Test
  void strictAllowsAFirstSwitchButNotOverwrittenEdits() {
    Result first = shell.write(HELLO, "from ox-hugo\n").run("export", "--strict");
    assertThat(first.status()).isZero();
    assertThat(first.err()).contains("warning: oxhugo did not write this file");
    assertThat(shell.write(HELLO, "edited\n").run("export", "--strict").status()).isEqualTo(1);
  }

  @Test
  void quietPrintsOnlyWhatFailsTheRun() {
    shell.write("content-org/warned.org", WARNED);
    assertThat(shell.run("export", "--quiet")).isEqualTo(new Result(0, "", ""));
    assertThat(shell.run("export", "-q", "--strict").err())
        .startsWith("content-org/warned.org:2:1: warning: ");
  }

  @Test
  void jsonTellsOfFilesFailuresAndProblems() {
    shell.write(BLOG, TWO_POSTS.replace("Second.", "[[#no\"where]]"));
    Result result = shell.run("export", "--format=json");
    assertThat(result.err()).isEmpty();
    assertThat(json(result))
        .containsEntry("version", 1)
        .containsEntry("ok", false)
        .containsEntry("dryRun", false);
    assertThat(items(result, "files"))
        .containsExactly(
            Map.of("path", HELLO, "kind", "page", "status", "created", "source", BLOG, "line", 1));
    assertThat(items(result, "failedPosts"))
        .containsExactly(Map.of("name", "other", "source", BLOG, "line", 6));
    Map<String, Object> problem = items(result, "problems").get(0);
    assertThat(problem)
        .containsEntry("severity", "error")
        .containsEntry("line", 10)
        .containsEntry("column", 1);
    assertThat((String) problem.get("message")).contains("no\"where");
  }

  @Test
  void githubAnnotationsAreEscapedAndStartAtTheRepository() {
    shell.set("GITHUB_WORKSPACE", site.getParent().toString());
    shell.write("content-org/a,b.org", WARNED.replace("missing", "100%"));
    assertThat(shell.run("export", "--format", "github").out())
        .startsWith("::warning file=site/content-org/a%2Cb.org,line=2,col=1::")
        .contains("100%25.png");
  }

  @Test
  void githubTakesNoCommandsFromAPatch() {
    List<String> lines =
        shell.run("export", "--check", "--diff", "--format", "github").out().lines().toList();
    String resume = "::" + lines.get(0).replace("::stop-commands::", "") + "::";
    assertThat(lines)
        .containsSubsequence(
            "+First.",
            resume,
            "::error file="
                + BLOG
                + ",line=1,col=1::"
                + BLOG
                + ":1: "
                + HELLO
                + " is out of date; run `oxhugo export` and commit the result [out-of-date]");
  }

  @Test
  void confineRefusesFilesAndSitesOutside() {
    shell
        .write("../outside.org", "Outside text.\n")
        .write(BLOG, post("A", "a", "#+include: \"../../outside.org\""));
    assertThat(shell.run("export", "--confine").err()).contains("--confine forbids");
    assertThat(shell.exists("content/posts/a.md")).isFalse();
    assertThat(shell.run("export").status()).isZero();
    shell.write(BLOG, TWO_POSTS);
    assertThat(shell.run("export", "--confine", "--base-dir", "../other").status()).isEqualTo(1);
    assertThat(shell.run("export", "--confine", "--depfile", "../x.d").status()).isEqualTo(2);
    assertThat(shell.exists("../other") || shell.exists("../x.d")).isFalse();
  }

  @Test
  void pathsInOverridesStartAtTheWorkingFolder() {
    shell.run("export", "--set", "base-dir=out", "--set=section=notes");
    assertThat(shell.exists("out/content/notes/hello.md")).isTrue();
  }

  @Test
  void confineKeepsGitsOwnFilesOffThePages() {
    shell
        .write(".git/config", "token\n")
        .write(BLOG, post("A", "a", "#+include: \"../.git/config\" example"));
    Result result = shell.run("export", "--confine");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith(BLOG + ":5:1: error:").contains("git's own files");
    assertThat(shell.exists("content/posts/a.md")).isFalse();
  }

  @Test
  void anEditedStalePageIsNotOfferedToPrune() {
    shell.run("export");
    shell.write("content/posts/other.md", "Mine.\n").write(BLOG, post("Hello", "hello", "First."));
    assertThat(shell.run("export").err()).contains("it was edited").doesNotContain("--prune");
  }

  @Test
  void otherToolsCommandsLeadToOurs() {
    assertThat(shell.run("serve"))
        .isEqualTo(wrongUsage("unknown command `serve`; did you mean `watch --serve`?"));
    assertThat(shell.run("build"))
        .isEqualTo(wrongUsage("unknown command `build`; did you mean `export`?"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anUnreadableFolderIsAnErrorAndKeepsItsPages() throws Exception {
    shell.write("content-org/sub/in.org", "#+title: In\n").run("export");
    File locked = site.resolve("content-org/sub").toFile();
    Files.setPosixFilePermissions(locked.toPath(), Set.of());
    try {
      List<String> command = new ArrayList<>(Programs.boundByPermissions(locked.toPath()));
      command.addAll(Programs.oxhugo());
      command.addAll(List.of("export", "--prune"));
      Run run = Run.of(new ProcessBuilder(command).directory(site.toFile()));
      assertThat(run.status()).isOne();
      assertThat(run.output()).contains("content-org/sub:1:1: error: cannot read this folder");
      assertThat(shell.exists("content/posts/in.md")).isTrue();
    } finally {
      Files.setPosixFilePermissions(locked.toPath(), PosixFilePermissions.fromString("rwx------"));
    }
  }

  @Test
  void anUnchangedPageGainsNoLastmodWhenItsSuppressPeriodEnds() {
    shell
        .write("oxhugo.toml", "auto-set-lastmod = true\nsuppress-lastmod-period = 86400\n")
        .write(BLOG, "#+date: 2024-03-05\n" + TWO_POSTS)
        .run("export");
    shell.set("SOURCE_DATE_EPOCH", "1719640000");
    assertThat(shell.run("export", "--check").status()).isZero();
    shell.write(BLOG, shell.read(BLOG).replace("First.", "Edited.")).run("export");
    assertThat(shell.read("content/posts/hello.md")).contains("lastmod = 2024-06-29");
    assertThat(shell.read("content/posts/other.md")).doesNotContain("lastmod");
  }

  @Test
  void namesakeImagesKeepTheirNamesWhicheverPostIsExported() {
    shell
        .write("a/x.png", "a")
        .write("b/x.png", "b")
        .write(BLOG, post("A", "a", "[[file:../a/x.png]]") + post("B", "b", "[[file:../b/x.png]]"));
    assertThat(shell.run("export", "--strict").out())
        .isEqualTo("2 pages: 2 created; 2 assets copied\n");
    String address = shell.read("content/posts/b.md").split("src=\"|\" >", -1)[1];
    assertThat(shell.read("static" + address)).isEqualTo("b");
    assertThat(shell.read("static/ox-hugo/x.png")).isEqualTo("a");
    for (String post : List.of("b", "a")) {
      assertThat(shell.run("export", "--strict", "--post", post).out())
          .isEqualTo("1 page: 1 unchanged\n");
    }
    assertThat(shell.run("export", "--check", "--strict").status()).isZero();
  }
}
