package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of pages that are made private, moved, or no longer among the sources. */
class LeavingTheSiteTest extends BlogTestBase {
  private static final String GUARD = "publish-tags = ['public']\n";
  private static final String PUBLIC = "#+filetags: :public:\n";
  private static final String HELLO = "content/posts/hello.md";
  private static final String COMPOSED = "caf\u00e9";
  private static final String DECOMPOSED = "cafe\u0301";

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[[nowhere]]\n", "#+setupfile: gone.setup\n", "#+export_file_name: renamed\n"})
  void aNoteMadePrivateLosesItsPageAndImagesAtOnce(String also) throws IOException {
    String text = "#+title: Secret\n[[file:secret.png]]\n";
    shell
        .write("oxhugo.toml", GUARD)
        .write("content-org/secret.png", "P")
        .write("content-org/secret.org", PUBLIC + text)
        .run("export");
    shell
        .write("content-org/secret.org", text + also)
        .write("content-org/new.org", "#+title: N\n" + PUBLIC + "[[nowhere]]\n");
    assertThat(shell.run("export", "--dry-run").err()).contains("would remove what is now private");
    assertThat(shell.exists("content/posts/secret.md")).isTrue();
    assertThat(shell.run("export").err()).contains("[withdrawn-page]");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20240101T101010--a.org",
        "hidden/20240101T101010--a__public.org",
        "20240101T101010--a__public.org.gpg"
      })
  void soDoesOneThatIsRenamedToBePrivate(String name) throws IOException {
    String file = "content-org/20240101T101010--a__public.org";
    shell
        .write("oxhugo.toml", GUARD + "exclude-paths = ['hidden']\n")
        .write(file, "#+title: Secret\n")
        .write(BLOG, "#+title: B\n" + PUBLIC)
        .run("export");
    Files.delete(site.resolve(file));
    shell.write("content-org/" + name, "#+title: Secret\n");
    assertThat(shell.run("export", "--strict").status()).isZero();
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @Test
  void anEditedPageStaysAndTheLastCopyOfAnImageIsSaved() throws IOException {
    shell
        .write("content-org/a.png", "P")
        .write(BLOG, post("Hello", "hello", "") + post("Other", "other", "[[file:a.png]]"))
        .run("export");
    Files.delete(site.resolve("content-org/a.png"));
    shell
        .write(HELLO, "Edited.\n")
        .write(
            BLOG,
            post("Hello :noexport:", "hello", "")
                + post("COMMENT Other", "other", "[[file:a.png]]"));
    assertThat(shell.run("export").err()).contains("shows what is now private, but it was edited");
    assertThat(shell.read(HELLO)).isEqualTo("Edited.\n");
    assertThat(shell.exists("content/posts/other.md")).isFalse();
    assertThat(shell.exists("static/ox-hugo/a.png")).isFalse();
    assertThat(shell.exists(".oxhugo/replaced/static/ox-hugo/a.png")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hello|** Plans :noexport:~Sell the boat.~** More~[[nowhere]]|false",
        "Hello|** Plans :noexport:to-do:~Sell the boat.|false",
        "TODO Hello|** Plans~Sell the boat.~[[nowhere]]|false",
        "Hello|** Plans~Sell the boat.~** New :noexport:to-do:~Buy a bike.|true",
        "Hello|** Plans~Sell the boat.~[[nowhere]]~** Plans :noexport:~Buy a bike.|true"
      })
  void aFailedPostKeepsItsPageUnlessThatShowsWhatIsNowPrivate(
      String heading, String text, boolean kept) {
    shell.write(BLOG, post("Hello", "hello", "** Plans\nSell the boat.")).run("export");
    shell.write(BLOG, post(heading, "hello", text.replace('~', '\n')));
    assertThat(shell.run("export").status()).isEqualTo(1);
    assertThat(shell.exists(HELLO)).isEqualTo(kept);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[id:s]]", "#+transclude: [[id:s]]"})
  void norDoesItKeepOneThatShowsANoteMadePrivate(String use) throws IOException {
    String note = ":PROPERTIES:\n:ID: s\n:END:\n#+title: Secret\nA secret.\n";
    String user = "#+title: B\n" + PUBLIC + "#+include: \"diary.org\"\n" + use + "\n";
    shell
        .write("oxhugo.toml", GUARD)
        .write("content-org/diary.org", "#+title: D\nDear diary.\n")
        .write("content-org/secret.org", note + PUBLIC)
        .write(BLOG, user)
        .run("export");
    shell.write(BLOG, user + "[[nowhere]]\n").run("export");
    assertThat(shell.exists("content/posts/blog.md")).isTrue();
    shell.write("content-org/secret.org", note).run("export");
    assertThat(SiteSearch.find(site, "secret")).isEmpty();
  }

  @Test
  void thePagesOfAFolderTakenOutOfSourcesAreStale() {
    shell
        .write("oxhugo.toml", "sources = ['content-org', 'notes']\n")
        .write("notes/a.org", "#+title: A\n")
        .run("export");
    assertThat(shell.run("export", "--prune", "content-org").out()).doesNotContain("removed");
    assertThat(shell.run("export", "--prune", "--set", "sources=content-org").out())
        .doesNotContain("removed");

    shell.write("oxhugo.toml", "sources = ['content-org']\n");
    assertThat(shell.run("export", "--check").status()).isEqualTo(1);
    assertThat(shell.run("export", "--prune").out()).contains("1 stale file removed");
    assertThat(shell.exists("content/posts/a.md")).isFalse();
  }

  @Test
  void butNotThoseThatAnotherSettingsFileExports() {
    shell
        .write("oxhugo.toml", "sources = ['content-org']\n")
        .write("../notes/oxhugo.toml", "sources = ['.']\nbase-dir = '../site'\n")
        .write("../notes/a.org", "#+title: A\n");
    new Shell(site.resolveSibling("notes")).run("export");
    assertThat(shell.run("export", "--prune", "--strict").out()).isEqualTo("2 pages: 2 created\n");
    assertThat(shell.exists("content/posts/a.md")).isTrue();
  }

  @Test
  void aCheckoutWithCrlfIsNoEdit() {
    shell.write(BLOG, TWO_POSTS + post("Third", "third", "")).run("export");
    for (String file :
        List.of(HELLO, "content/posts/other.md", "content/posts/third.md", ".oxhugo/manifest")) {
      shell.write(file, shell.read(file).replace("\n", "\r\n"));
    }
    assertThat(shell.run("export", "--check").status()).isZero();
    shell.write(BLOG, post("Hello", "hello", "First.") + post("Other", "other", "Changed."));
    assertThat(shell.run("export", "--prune"))
        .isEqualTo(new Result(0, "2 pages: 1 updated, 1 unchanged; 1 stale file removed\n", ""));
  }

  @Test
  void composedLinksAndNamesFindDecomposedFiles() {
    shell
        .write("content-org/" + DECOMPOSED + ".org", "#+title: C\n")
        .write("content-org/" + DECOMPOSED + "/" + DECOMPOSED + ".png", "P")
        .write("content-org/" + DECOMPOSED + ".txt", "Included.\n")
        .write(
            BLOG,
            post(
                "Hello",
                "hello",
                "[[file:%1$s.org][c]] [[file:%1$s/%1$s.png]]\n#+include: \"%1$s.txt\" example"
                    .formatted(COMPOSED)));
    assertThat(shell.run("export", "--strict").out())
        .isEqualTo("2 pages: 2 created; 1 asset copied\n");
    assertThat(shell.read(HELLO))
        .contains("Included.", "/posts/" + DECOMPOSED + ".md")
        .doesNotContain(COMPOSED);
    assertThat(shell.run("export", "--post", COMPOSED).out()).isEqualTo("1 page: 1 unchanged\n");
    assertThat(shell.run("export", "content-org/" + COMPOSED + ".org").out())
        .isEqualTo("1 page: 1 unchanged\n");
  }

  @Test
  void bothSpellingsAreOnePathToPruning() throws IOException {
    Path sources = site.resolve("content-org");
    Path pages = site.resolve("content/posts");
    shell.write("content-org/" + DECOMPOSED + ".org", "#+title: C\n").run("export");
    Files.move(sources.resolve(DECOMPOSED + ".org"), sources.resolve(COMPOSED + ".org"));
    assertThat(shell.run("export")).isEqualTo(new Result(0, "3 pages: 3 unchanged\n", ""));
    assertThat(pages.toFile().list()).hasSize(3);

    Files.move(pages.resolve(COMPOSED + ".md"), pages.resolve(DECOMPOSED + ".md"));
    Files.delete(sources.resolve(COMPOSED + ".org"));
    shell.run("export", "--prune");
    assertThat(pages.toFile().list()).containsExactlyInAnyOrder("hello.md", "other.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hello|Hi There|/posts/hi-there/",
        "Retitled|hi|/posts/hi/",
        "Hello|hello~:EXPORT_HUGO_SECTION: notes|/notes/hello/",
        "Hello|hello~:EXPORT_HUGO_SLUG: hi|/posts/hi/",
        "Hello|hello~:EXPORT_HUGO_URL: /hi.html|/hi.html",
        "Hello|index~:EXPORT_HUGO_BUNDLE: hi|/posts/hi/"
      })
  void aChangedAddressIsToldWithItsAlias(String heading, String drawer, String address) {
    shell.run("export");
    shell.write(BLOG, post(heading, drawer.replace('~', '\n'), "First."));
    Result moved = shell.run("export", "--prune", "--strict");
    assertThat(moved.status()).isZero();
    assertThat(moved.err())
        .contains(
            "from /posts/hello/ to " + address + ";", "`:EXPORT_HUGO_ALIASES: /posts/hello/`");
    assertThat(shell.run("export", "--strict").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hello|hi~:EXPORT_HUGO_ALIASES: hello",
        "Hello|hi~:EXPORT_HUGO_ALIASES: /x /posts/hello/",
        "Hello|hi~:EXPORT_HUGO_SLUG: hello",
        "Hello|index~:EXPORT_HUGO_BUNDLE: hello",
        "TODO Hello|hi"
      })
  void butNotIfTheOldOneStillAnswers(String heading, String drawer) {
    shell.run("export");
    shell.write(BLOG, post(heading, drawer.replace('~', '\n'), "First."));
    assertThat(shell.run("export", "--prune").err()).isEmpty();
  }

  @Test
  void addressesFollowTheSitesPermalinks() {
    shell
        .write("hugo.toml", "[permalinks]\nposts = '/:year/:slug/'\n")
        .write(BLOG, "#+title: Old one\n#+date: 2020-01-02\n")
        .run("export");
    shell.write(BLOG, "#+title: New one\n#+date: 2020-01-02\n");
    assertThat(shell.run("export").err())
        .contains("to /2020/new-one/", "`#+hugo_aliases: /2020/old-one/`");
  }

  @Test
  void aFirstExportThatChangesMostPagesPointsToMigrate() {
    shell.write(HELLO, "Old.\n").write("content/posts/other.md", "Old.\n");
    Result first = shell.run("export", "--strict");
    assertThat(first.status()).isZero();
    assertThat(first.err())
        .contains("changed 2 of the 2 pages", "`oxhugo migrate`", "[not-migrated]");
    assertThat(shell.run("export").err()).isEmpty();
  }

  @Test
  void includesFollowThePathsSetting() {
    shell
        .write("oxhugo.toml", "[paths]\n'/old/machine' = 'parts'\n")
        .write("parts/a.org", "One.\n")
        .write("parts/b.org", "Two.\n")
        .write(
            BLOG,
            post(
                "Hello",
                "hello",
                "#+include: \"/old/machine/a.org\"\n#+transclude: [[file:/old/machine/b.org]]"))
        .run("export");
    assertThat(shell.read(HELLO)).contains("One.", "Two.");
  }
}
