package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListAndConfigTest extends BlogTestBase {
  private static final String TAGGED =
      post("DONE 日本 :my_tag:@trips:\nCLOSED: [2024-02-03 Sat 10:00]", "日本", "[[*Later]]")
          + post("TODO Later :my_tag:", "later", "Text.")
          + post("Hidden :noexport:", "hidden", "Text.");

  @Test
  void listsPostsInColumns() throws IOException {
    shell.write(BLOG, TAGGED);
    List<Path> before = allFiles();
    assertThat(shell.run("list").out())
        .isEqualTo(
            """
            SOURCE                  PAGE                    DATE        STATE  TITLE
            content-org/blog.org:1  content/posts/日本.md   2024-02-03  ready  日本
            content-org/blog.org:7  content/posts/later.md  -           draft  Later
            """);
    assertThat(allFiles()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "--drafts,later",
    "--tag=my_tag,日本 later",
    "--tag=Trips,日本",
    "--tag=my_tag --tag=@trips,日本",
    "--drafts --tag=trips,''"
  })
  void filters(String flags, String names) {
    Result result = shell.write(BLOG, TAGGED).run(("list --format json " + flags).split(" ", -1));
    assertThat(
            String.join(
                " ", items(result, "posts").stream().map(post -> "" + post.get("name")).toList()))
        .isEqualTo(names);
  }

  @Test
  void jsonHasTheFrontMatterAndTheLinks() {
    List<Map<String, Object>> posts =
        items(shell.write(BLOG, TAGGED).run("list", "--format", "json"), "posts");
    assertThat(posts.get(0))
        .containsEntry("date", "2024-02-03T10:00:00+00:00")
        .containsEntry("categories", List.of("trips"))
        .containsEntry("links", List.of("content/posts/later.md"));
    assertThat(posts.get(1))
        .containsEntry("date", null)
        .containsEntry("draft", true)
        .containsEntry("backlinks", List.of("content/posts/日本.md"));
  }

  @Test
  void takesTheDateFromALogbookAsThePageDoes() {
    shell.write(
        BLOG,
        "#+startup: logdrawer\n#+options: d:t\n"
            + post(
                "DONE A",
                "a",
                ":LOGBOOK:\n- State \"DONE\"       from \"TODO\"       [2023-04-05 Wed 06:07]\n:END:"));
    assertThat(shell.run("list").out()).contains("2023-04-05");
  }

  @Test
  void anyTitleSurvivesInJson() {
    String title = "a \"b\" \\ \033[31m 😀";
    Result result = shell.write(BLOG, post(title, "a", "Text.")).run("list", "--format", "json");
    assertThat(result.out()).doesNotContain("\033");
    assertThat(items(result, "posts").get(0)).containsEntry("title", title);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void configAsksTheHugoOnThePath() {
    shell.write("bin/hugo", "#!/bin/sh\necho hugo v0.1.2+extended linux/amd64\n");
    assertThat(site.resolve("bin/hugo").toFile().setExecutable(true)).isTrue();
    assertThat(shell.set("PATH", site.resolve("bin").toString()).run("config").out())
        .contains("# Hugo 0.1.2+extended\n");
  }

  @Test
  void showsNothingOfPrivateNotes() {
    shell
        .write("oxhugo.toml", "publish-tags = [\"public\"]\n")
        .write(
            "content-org/open.org",
            "#+title: Open\n#+filetags: :public:\n[[id:1][a note]] [[file:secret.org][it]]\n")
        .write(
            "content-org/secret.org",
            ":PROPERTIES:\n:ID: 1\n:END:\n#+title: Secret\n[[file:open.org]]\n");
    Result result = shell.run("list", "--format", "json");
    assertThat(result.out() + result.err())
        .contains("open.md")
        .doesNotContainIgnoringCase("secret");
  }

  @Test
  void aPostThatCannotBeListedIsAnError() {
    Result result =
        shell.write("content-org/bad.org", "#+title: B\n#+hugo_draft: perhaps\n").run("list");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("hello.md");
    assertThat(result.err()).startsWith("content-org/bad.org:2:");
  }

  @Test
  void configNamesEachLayer() {
    shell.write("oxhugo.toml", "\nsection = \"notes\"\n");
    shell.write(
        BLOG, "#+hugo_section: blog\n" + post("A", "a\n:EXPORT_HUGO_SECTION: own", "Text."));
    assertThat(shell.run("config").out())
        .startsWith("# oxhugo ")
        .contains("# Hugo not found\n# Site: " + site + "\n")
        .containsPattern("\nsection = \"notes\" +# oxhugo.toml:2\n")
        .containsPattern("\nfront-matter-format = \"toml\" +# default\n");
    assertThat(shell.run("config", "--changed", BLOG).out())
        .endsWith("\n\nsection = \"blog\"  # " + BLOG + ":1\n");
    assertThat(shell.run("config", "--changed", "--post", "a").out())
        .endsWith("\"own\"  # " + BLOG + ":5\n");
    assertThat(
            items(
                shell.run("config", "--changed", "--format=json", "--set", "section=x"),
                "settings"))
        .containsExactly(Map.of("key", "section", "toml", "\"x\"", "origin", "command line"));
  }

  @Test
  void configOfAMissingFileFails() {
    Result result = shell.run("config", "nothing.org");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("nothing.org:1:1: error: there is no such file");
  }

  @Test
  void listTellsWhyHugoWillNotBuildAPost() {
    shell.write(
        BLOG,
        post("A", "a\n:EXPORT_DATE: 2031-01-01", "")
            + post("B", "b\n:EXPORT_HUGO_EXPIRYDATE: 2020-01-01", ""));
    assertThat(shell.run("list").out()).contains("future   A", "expired  B");
    assertThat(items(shell.run("list", "--format", "json"), "posts"))
        .extracting(post -> post.get("state"))
        .containsExactly("future", "expired");
  }
}
