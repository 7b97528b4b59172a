package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ordinary ways for private text to reach a site. It always holds the word "secret". */
class PrivateRoutesTest extends BlogTestBase {
  private static final String GUARD = "publish-tags = ['public']\n";
  private static final String PUBLIC = "#+filetags: :public:\n";
  private static final String IDEAS = "#+title: Blog\n* Ideas\nA secret.\n";
  private static final String HELLO = "content/posts/hello.md";
  private static final String MANIFEST = ".oxhugo/manifest";

  private void assertNoSecret() throws IOException {
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  private Result export(String... flags) {
    List<String> words = new ArrayList<>(List.of("export"));
    words.addAll(List.of(flags));
    return shell.run(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"Hello, hello", "Blog, hello", "Hello, blog"})
  void aFileThatLostItsLastPostIsNotPublishedWhole(String heading, String name) throws IOException {
    shell.write(BLOG, IDEAS + post(heading, name, "First.")).run("export");
    shell.write(BLOG, IDEAS);
    for (int run = 0; run < 3; run++) {
      assertThat(export("--prune").err()).contains("held subtree posts", "[whole-file]");
      Files.deleteIfExists(site.resolve(".oxhugo/stamp"));
      assertNoSecret();
    }
    assertThat(shell.exists("content/posts/" + name + ".md")).isFalse();
    assertThat(shell.read(MANIFEST))
        .isEqualTo("# oxhugo manifest 2 crc32c-crc32-length\nsubtrees\t" + BLOG + "\n");

    shell.write(BLOG, "#+export_file_name: blog\n" + IDEAS);
    assertThat(export("--strict")).isEqualTo(new Result(0, "1 page: 1 created\n", ""));
    assertThat(shell.read(MANIFEST)).startsWith("# oxhugo manifest 1 ");
  }

  @ParameterizedTest
  @CsvSource({
    "Hello, [[*Nowhere]], true",
    "Hello, [[*Nowhere]], false",
    "Hello :noexport:, A., true"
  })
  void norIsOneWhoseOnlyPostNeverGaveAPage(String heading, String text, boolean alone)
      throws IOException {
    if (!alone) {
      shell.write("content-org/other.org", post("Other", "other", "Text."));
    }
    shell.write(BLOG, IDEAS + post(heading, "hello", text)).run("export");
    assertThat(shell.exists(HELLO)).isFalse();
    shell.write(BLOG, IDEAS);
    assertThat(export().err()).contains("held subtree posts", "[whole-file]");
    assertNoSecret();
  }

  @Test
  void norIsOneWhoseLastPostMovedToAFileExportedAlone() throws IOException {
    shell.write(BLOG, IDEAS + post("Hello", "hello", "First.")).run("export");
    shell.write(BLOG, IDEAS).write("content-org/new.org", post("Hello", "hello", "First."));
    export("content-org/new.org");
    assertThat(export().err()).contains("[whole-file]");
    assertNoSecret();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* Hello\n\n:PROPERTIES:\n:EXPORT_FILE_NAME: hello\n:END:\n",
        "* Hello :noexport:\n\n:PROPERTIES:\n:EXPORT_FILE_NAME: hello\n:END:\n",
        "* Hello\n:PROPERTIES:\n:EXPORT_FILENAME: hello\n:END:\n",
        "* Hello\n:PROPERTIES:\n:EXPORT_FILE_NAME:\n:END:\n",
        "* Posts\n:PROPERTIES:\n:EXPORT_HUGO_SECTION: posts\n:END:\n",
        "* Hello\n#+export_file_name: hello\n"
      })
  void norOneThatSeemsMeantForSubtreePosts(String attempt) throws IOException {
    shell.write(BLOG, IDEAS + attempt);
    assertThat(export().err()).contains("[whole-file]");
    assertNoSecret();
  }

  @Test
  void aFilePostStaysOneWhenItLosesItsNameOrShowsADrawerAsCode() {
    String text = "#+title: On drawers\n* How\n#+begin_src org\n:EXPORT_FILE_NAME: x\n#+end_src\n";
    shell.write(BLOG, "#+export_file_name: drawers\n" + text).run("export");
    shell.write(BLOG, text);
    assertThat(export("--prune", "--strict").status()).isZero();
    assertThat(shell.exists("content/posts/blog.md")).isTrue();
    assertThat(shell.read(MANIFEST)).startsWith("# oxhugo manifest 1 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "** S :noexport:to-do:|the `-`",
        "** S :to-do:noexport:|the `-`",
        "** S\u00a0:noexport:|U+00A0 no-break space",
        "** S :noexport:\u200b|U+200B zero width space",
        "** S\u3000:noexport:|U+3000",
        "** S：noexport：|the `S` before",
        "** S ：noexport：|U+FF1A",
        "** S:noexport:|the `S` before",
        "** S :noexport|a missing `:`",
        "** S noexport:|a missing `:`",
        "** S :noexport: :later:|the space",
        "** S :noexport: [1/2]|the space",
        "** S :NoExport:|not the exclude tag",
        "** S :no_export:|the `_`",
        "** S :no-export:|the `-`",
        "** S :noexprot:|not the exclude tag",
        "** COMMENT\u00a0S|U+00A0",
        "**\u00a0S :noexport:|U+00A0"
      })
  void aHeadingThatLooksExcludedFailsItsPost(String heading, String named) throws IOException {
    shell.write(
        BLOG,
        post("Hello", "hello", "First.\n" + heading + "\nA secret.")
            + post("Other", "other", "Second."));
    Result result = export();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith(BLOG + ":6:1: error: ").contains(named, "[exclusion-slip]");
    assertThat(result.out()).startsWith("2 pages: 1 created, 1 failed");
    assertNoSecret();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TODO\u00a0Hello",
        "TODO\tHello",
        "\u200bTODO Hello",
        "TODO: Hello",
        "Hello :noexport:x-y:"
      })
  void soDoesItsOwnHeading(String heading) throws IOException {
    shell.write(BLOG, post("Hello", "hello", "A secret.")).run("export");
    shell.write(BLOG, post(heading, "hello", "A secret."));
    assertThat(export().err()).contains(BLOG + ":1:1: error: Org does not see");
    assertNoSecret();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The =:noexport:= tag",
        "About =:noexport:=",
        "Why noexport: a tale",
        "TODOs",
        "COMMENTS",
        "a::noexport",
        "S :export:"
      })
  void aHeadingThatOnlyMentionsOneIsPublished(String heading) {
    shell
        .write("hugo.toml", "markup.goldmark.renderer.unsafe = true\n")
        .write(BLOG, post(heading, "hello", "** " + heading));
    assertThat(export("--strict")).isEqualTo(new Result(0, "1 page: 1 created\n", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+draft: true",
        "#+DRAFT: t",
        "#+published: false",
        "#+status: draft",
        "#+export_draft: true"
      })
  void keywordsThatMakeNoDraftAreWarnedOf(String line) {
    shell.write(BLOG, "#+title: T\n" + line + "\n");
    assertThat(export().err()).contains(BLOG + ":2:", "`#+hugo_draft: true` [draft-keyword]");
    shell.write(BLOG, "#+title: T\n" + line + "\n#+hugo_draft: true\n");
    assertThat(export().err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {":EXPORT_DRAFT: true", ":DRAFT: t", ":HUGO_HIDDEN: yes"})
  void soAreProperties(String line) {
    shell.write(BLOG, post("Hello", "hello\n" + line, ""));
    assertThat(export().err()).contains(BLOG + ":4:", "[draft-keyword]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "content-org/blog.org|#+exclude_tags: wip",
        "content-org/blog.org|#+exclude_tags:",
        "content-org/oxhugo.toml|exclude-tags = ['wip']",
        "content-org/oxhugo.toml|section = 'posts'",
        "content-org/.dir-locals.el|((nil . ((org-export-exclude-tags . (\"wip\")))))"
      })
  void whatTheSiteExcludesStaysExcluded(String file, String line) throws IOException {
    String blog = post("Hello", "hello", "** S :private:\nA secret.");
    shell.write("oxhugo.toml", "exclude-tags = ['private']\n").write(BLOG, blog);
    shell.write(file, line + "\n" + (file.equals(BLOG) ? blog : ""));
    assertThat(export().out()).isEqualTo("1 page: 1 created\n");
    assertNoSecret();
  }

  @Test
  void aFileWithAnExcludeTagGivesNoPageAndNoTransclusion() throws IOException {
    shell
        .write("content-org/a.org", "#+title: A\n#+filetags: :noexport:\nA secret.\n")
        .write("content-org/b.org", "#+exclude_tags: wip\nOpen.\n* S :wip:\nA secret.\n")
        .write(BLOG, "#+title: T\n#+transclude: [[file:a.org]]\n#+transclude: [[file:b.org]]\n");
    assertThat(export().out()).startsWith("1 page: 1 created");
    assertThat(shell.read("content/posts/blog.md")).contains("Open.");
    assertNoSecret();
  }

  @Test
  void aPublicHeadingTakesNothingFromItsPrivateFile() throws IOException {
    String file = "content-org/secret-folder/secret.org";
    String head =
        """
        #+title: Secret
        #+description: A secret
        #+keywords: secret
        #+filetags: :secret:
        #+hugo_custom_front_matter: :a secret
        #+setupfile: ../shared.setup
        """;
    shell
        .write("oxhugo.toml", GUARD)
        .write("content-org/shared.setup", "#+hugo_series: Shared\n")
        .write(file, head + post("Open :public:", "open", "Text."));
    assertThat(export("--strict")).isEqualTo(new Result(0, "1 page: 1 created\n", ""));
    assertThat(shell.read("content/posts/open.md"))
        .contains("series = [\"Shared\"]", "tags = [\"public\"]");
    assertThat(shell.read(MANIFEST))
        .startsWith("# oxhugo manifest 2 ")
        .contains("\tcontent-org/.private-");
    assertNoSecret();

    shell.write("content-org/other.org", "#+title: O\n" + PUBLIC);
    assertThat(export("--prune", "content-org/other.org").out()).isEqualTo("1 page: 1 created\n");
    Files.delete(site.resolve(file));
    assertThat(export("--prune").out()).contains("1 stale file removed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[file:20240101T101010--secret__diary.md][that]]",
        "[[file:secret.txt]]",
        "[[./missing-secret.md][that]]",
        "[[file:secret.org.gpg][that]]",
        "* On [[file:secret.txt][that]]",
        "#+description: On [[file:secret.txt]]",
        "#+transclude: [[file:secret.txt]]",
        "#+transclude: [[file:loose.org]]",
        "#+transclude: [[file:log.org::*Monday]]",
        "#+include: \"log.org\"",
        "#+include: \"journal.org\"",
        "#+include: \"20240101T101010--secret__diary.md\" example"
      })
  void notesOfOtherFormatsAndUntitledOnesArePrivateToo(String use) throws IOException {
    shell
        .write("oxhugo.toml", GUARD)
        .write("content-org/20240101T101010--secret__diary.md", "A secret.\n")
        .write("content-org/secret.txt", "A secret.\n")
        .write("content-org/loose.org", "A secret.\n")
        .write("content-org/journal.org", "A secret.\n")
        .write("content-org/log.org", "* Monday\nA secret.\n")
        .write(BLOG, "#+title: T\n" + PUBLIC + use + "\n");
    for (String plain : List.of("plain-notes=false", "plain-notes=true")) {
      assertThat(export("--set", plain).status()).isZero();
      assertThat(shell.exists("content/posts/blog.md")).isTrue();
      assertNoSecret();
    }
  }

  @Test
  void snippetsAndTaggedUntitledFilesCanBeUsed() {
    shell
        .write("oxhugo.toml", GUARD)
        .write("content-org/footer.org", "One.\n")
        .write("content-org/part.org", PUBLIC + "* Two\n")
        .write("content-org/out.txt", "Three.\n")
        .write(
            BLOG,
            "#+title: T\n"
                + PUBLIC
                + "[[/robots.txt][Four]]\n#+include: \"footer.org\"\n#+include: \"out.txt\" example\n#+transclude: [[file:part.org]]\n");
    assertThat(export("--strict").status()).isZero();
    assertThat(shell.read("content/posts/blog.md"))
        .contains("One.", "Two", "Three.", "[Four](/robots.txt)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.sync-conflict-20240101-101010-ABCDEFG.org",
        "a (Kim's conflicted copy 2024-01-01).org",
        "a_conflict-20240101-101010.org",
        "a 2.org",
        "a (1).org",
        "a-DESKTOP-1AB2C.org",
        "a_BACKUP_123.org"
      })
  void conflictCopiesAreSkipped(String name) throws IOException {
    shell
        .write("oxhugo.toml", GUARD)
        .write("content-org/a.org", ":PROPERTIES:\n:ID: a\n:END:\n#+title: A\nA secret.\n")
        .write(
            "content-org/" + name,
            ":PROPERTIES:\n:ID: a\n:END:\n#+title: A\n" + PUBLIC + "A secret.\n")
        .write(BLOG, "#+title: T\n" + PUBLIC + "#+transclude: [[id:a]]\n");
    assertThat(export().err()).contains(name + ":1:1: warning: ", "[conflict-copy]");
    assertNoSecret();
  }

  @Test
  void namesThatOnlyResembleThemAreNot() {
    for (String name : List.of("part", "part 2", "merge-conflicts", "on (armed conflict)")) {
      shell.write("content-org/" + name + ".org", "#+title: " + name + "\n");
    }
    assertThat(export("--strict").out()).isEqualTo("6 pages: 6 created\n");
  }

  @Test
  void anIdInTwoFilesIsWarnedOf() {
    shell
        .write("content-org/a.org", ":PROPERTIES:\n:ID: x\n:END:\n#+title: A\n")
        .write("content-org/b.org", "#+title: B\n* H\n:PROPERTIES:\n:ID: x\n:END:\n");
    assertThat(export().err())
        .startsWith("content-org/b.org:4:1: warning: a.org:2 has the id `x` too");
  }

  @ParameterizedTest
  @CsvSource({"__public, :diary:", "__diary, :public:", "'', :public:"})
  void aDenoteFileThatDisagreesWithItsNameStaysPrivate(String keywords, String tags)
      throws IOException {
    shell
        .write("oxhugo.toml", GUARD)
        .write(
            "content-org/20240101T101010--a" + keywords + ".org",
            "#+title: A\n#+filetags: " + tags + "\nA secret.\n");
    assertThat(export().err()).contains("[denote-tags]");
    assertNoSecret();
  }

  @Test
  void aDraftsImageIsWarnedOfAndCanBeKeptBack() {
    shell
        .write("content-org/a.png", "A")
        .write("content-org/b.png", "B")
        .write(
            BLOG,
            post("TODO Hello", "hello", "[[file:a.png]] [[file:b.png]]")
                + post("Other", "other", "[[file:b.png]]"));
    assertThat(export().err()).contains("Hugo will publish a.png from static/", "[draft-asset]");
    assertThat(export("--post", "hello").err()).contains("publish a.png from");

    shell.write("oxhugo.toml", "copy-draft-assets = false\n");
    assertThat(export("--strict").status()).isZero();
    assertThat(shell.exists("static/ox-hugo/a.png")).isFalse();
    assertThat(shell.exists("static/ox-hugo/b.png")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "daily",
        "daily/",
        "daily/**",
        "content-org/daily/*",
        "./content-org/daily",
        "/content-org/**/secret.*",
        "**/secret.{org,png}",
        "secret.*"
      })
  void excludedPathsArePrivate(String glob) throws IOException {
    shell
        .write(
            "content-org/daily/secret.org",
            ":PROPERTIES:\n:ID: s\n:END:\n#+title: Secret\nA secret.\n")
        .write("content-org/daily/secret.png", "P")
        .write("content-org/daily/oxhugo.toml", "exclude-paths = ['other']\n")
        .write(
            BLOG,
            "#+title: T\n[[id:s]] [[file:daily/secret.org][it]] [[file:daily/secret.png]]\n#+include: \"daily/secret.org\"\n")
        .run("export");
    assertThat(shell.exists("content/posts/secret.md")).isTrue();
    shell.write("oxhugo.toml", "exclude-paths = ['" + glob + "']\n");
    assertThat(export().err()).contains("[private-link]", "[private-include]", "[withdrawn-page]");
    assertNoSecret();
  }

  @Test
  void aMalformedPatternStopsTheExport() {
    shell.write("oxhugo.toml", "exclude-paths = ['[a']\n");
    assertThat(export().err())
        .startsWith("oxhugo.toml:1:")
        .contains("error: ", "`[a` is no pattern");
    assertThat(shell.exists(HELLO)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#+title: T~* H :public:|2|give it an EXPORT_FILE_NAME",
        "#+title: T~* H :public:to-do:|2|Org does not see the tag `public`",
        "#+filetags: :public:~Text.|1|it has no #+title:"
      })
  void aPublishTagThatGivesNoPageIsExplained(String text, int line, String why) {
    shell
        .write("oxhugo.toml", GUARD)
        .write(BLOG, "#+title: B\n" + PUBLIC)
        .write("content-org/a.org", text.replace('~', '\n'));
    assertThat(export().err())
        .startsWith("content-org/a.org:" + line + ":1: warning: ")
        .contains(why);
  }

  @Test
  void soIsAnUntitledFileWithThePropertiesOfAPage() {
    shell
        .write("content-org/a.org", "#+hugo_slug: a\nText.\n")
        .write("content-org/b.org", "#+date: 2024-01-01\nText.\n");
    assertThat(export().err())
        .contains("a.org:1:1: warning: this file has #+hugo_slug:")
        .doesNotContain("b.org");
  }
}
