package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hugo builds after every export, whichever pages are missing. */
@Tag("programs")
class UnbuiltPagesTest extends HugoSiteTestBase {
  private static final String LINK = "See [[file:b.org][the other]].";
  private static final String FAULT = "[[*Nowhere]]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+hugo_draft: true",
        "#+date: 2999-01-01",
        "#+hugo_expirydate: 2001-01-01",
        "#+hugo_custom_front_matter: :pubdate 2999-01-01",
        "#+begin_src toml :front_matter_extra t\npublishDate = 2999-01-01\n#+end_src"
      })
  void aLinkToAHeldBackPostIsTextUntilThatIsPublished(String line) throws Exception {
    post("a", LINK);
    post("b", line);
    assertThat(export(0)).contains("a.org:2:5", "[held-back-link]");
    assertThat(built("/posts/a/")).contains("See the other.");
    assertThat(export(0)).contains("[held-back-link]");

    post("b", "");
    assertThat(export(0)).isEmpty();
    assertThat(shell.read("content/posts/a.md")).contains("[the other]({{< relref \"b\" >}})");
  }

  @Test
  void aSiteThatBuildsDraftsKeepsTheLink() {
    configure("buildDrafts = true");
    post("a", LINK);
    post("b", "#+hugo_draft: true");
    assertThat(export(0)).isEmpty();
    assertThat(shell.read("content/posts/a.md")).contains("relref");
  }

  @Test
  void aCascadeHoldsAPageBackToo() throws Exception {
    post("a", LINK);
    post("b", "#+hugo_section: later");
    shell.write("content/later/_index.md", "---\ncascade:\n  publishDate: 2999-01-01\n---\n");
    assertThat(export(0)).contains("is dated in the future");
    assertThat(built("/posts/a/")).contains("See the other.");
  }

  @Test
  void aPostThatFailsIsLinkedOnlyIfItHasAnOlderPage() throws Exception {
    shell.write("oxhugo.toml", "backlinks = \"section\"\n");
    post("a", LINK);
    post("b", "#+hugo_url: /til:git/\n[[file:a.org][back]]");
    assertThat(export(1)).contains("b.org:2:", "permalink token", "has failed and has no page");
    assertThat(built("/posts/a/")).contains("See the other.").doesNotContain("Backlinks");

    post("b", "");
    export(0);
    post("b", FAULT);
    export(1);
    assertThat(built("/posts/a/")).contains("href=\"/blog/posts/b/\"");
  }

  @Test
  void aLinkIsTextIfItsTargetCannotBeWritten() throws Exception {
    post("a", LINK);
    post("b", "");
    Files.createDirectories(site.resolve("content/posts/b.md"));
    export(1);
    assertThat(built("/posts/a/")).contains("See the other.");
  }

  @Test
  void aLinkIsTextIfTheFileOfItsTargetFails() throws Exception {
    shell.write("oxhugo.toml", "warnings.setup-file = 'error'\n");
    post("a", LINK);
    post("b", "#+setupfile: gone.org");
    export(1);
    assertThat(built("/posts/a/")).contains("See the other.");
  }

  @Test
  void aLinkIsTextIfNoExportCoversItsTarget() throws Exception {
    post("a", "See [[file:../elsewhere/b.org][the other]].");
    shell.write("elsewhere/b.org", "#+title: B\n");
    assertThat(export(1)).contains("not among this site's sources");
    assertThat(built("/posts/a/")).contains("See the other.");
  }

  @Test
  void theOldPageOfAFailingPostLosesOnlyItsDeadLinks() throws Exception {
    post(
        "a",
        LINK + " And [[file:c.org][a [third] one]], [[file:d.org][a fourth]], [[file:b.org]].");
    post("b", "");
    post("c", "");
    post("d", "");
    export(0);
    Files.delete(site.resolve("content-org/b.org"));
    post("c", "#+hugo_draft: true");
    assertThat(export(1)).contains("broken link", "content/posts/a.md:1:1");
    assertThat(built("/posts/a/"))
        .contains(
            "See the other. And a [third] one,", "<a href=\"/blog/posts/d/\">a fourth</a>, b.");

    post("a", "Mended.");
    assertThat(export(0)).isEmpty();
  }

  @Test
  void makingOnePostADraftUnlinksThePagesOutsideTheExport() throws Exception {
    post("a", LINK);
    post("b", "");
    export(0);
    post("b", "#+hugo_draft: true");
    assertThat(shell.run("export", "content-org/b.org").status()).isZero();
    assertThat(built("/posts/a/")).contains("See the other.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#+export_file_name: .emacs.md | | hidden or backup name",
        "#+hugo_bundle: kit | | leaf bundle of content/posts/kit/index.md",
        "#+hugo_headless: true | | is headless",
        "#+hugo_custom_front_matter: :build '((render . never)) | | build options",
        "#+export_file_name: b.fr.md | disableLanguages = ['fr'];[languages.en];[languages.fr] | disabled language",
        "#+hugo_section: old | ignoreFiles = ['/old/'] | ignoreFiles"
      })
  void aPageThatHugoNeverBuildsGetsAWarningAndNoLinks(String line, String toml, String why)
      throws Exception {
    configure(toml == null ? "" : toml.replace(';', '\n'));
    post("a", LINK);
    post("b", line);
    post("kit", "#+hugo_bundle: kit\n#+export_file_name: index");
    assertThat(export(1)).contains("b.org:1:", "[unbuilt-page]", "[unbuilt-link]", why);
    assertThat(built("/posts/a/")).contains("See the other.");
  }

  @Test
  void aHeadlessBundleAlonePassesStrict() {
    post("b", "#+hugo_headless: true\n#+hugo_bundle: b\n#+export_file_name: index");
    assertThat(export(0)).contains("[unbuilt-page]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+hugo_markup: html",
        "#+hugo_url: /til:git/",
        "#+hugo_url: /100%/",
        "#+hugo_markup: mmark",
        "#+hugo_outputs: html jsno",
        "#+begin_src toml :front_matter_extra t\nlastmod = 'last week'\n#+end_src"
      })
  void frontMatterThatStopsHugoIsAnErrorAtItsLine(String line) {
    post("a", line);
    assertThat(export(1)).contains("a.org:2:", "error: ");
    assertThat(shell.exists("content/posts/a.md")).isFalse();
  }

  @Test
  void onlyANewSiteExcusesTheFaultsOfADraft(@TempDir Path folder) throws Exception {
    String draft = "#+title: D\n#+hugo_draft: true\n\nSee [[*Nowhere][it]].\n\n[[file:x.png]]\n";
    shell.write("content-org/d.org", draft);
    export(1);

    Shell fresh = new Shell(folder);
    fresh.run("init");
    fresh.write("content-org/d.org", draft).write("content-org/x.png", "x");
    fresh.write("content-org/e.org", "#+title: E\n#+hugo_draft: true\n#+include: \"gone.org\"\n");
    for (int run = 0; run < 3; run++) {
      Shell.Result result = fresh.run("export", "--prune", "--strict");
      assertThat(result.err()).contains("d.org:4:5: warning: broken link", "draft was skipped");
      assertThat(result.status()).as(result.err()).isZero();
    }
    assertThat(fresh.read("content/posts/d.md")).contains("See it.");
    assertThat(fresh.exists("static/ox-hugo/x.png")).isFalse();
    Programs.buildWithHugo(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "content/notes, '', true",
    "static/notes, '', true",
    "content/notes, '[.]org$', false",
    "notes, '', false"
  })
  void aPrivateNoteInHugosFoldersGetsAWarning(String folder, String ignored, boolean warned) {
    configure(ignored.isEmpty() ? "" : "ignoreFiles = ['" + ignored + "']");
    shell.write("oxhugo.toml", "sources = ['" + folder + "']\npublish-tags = ['public']\n");
    shell.write(folder + "/diary.org", "#+title: Diary\n\nSecret.\n");
    assertThat(export(warned ? 1 : 0).contains("diary.org:1:1: warning: Hugo itself publishes"))
        .isEqualTo(warned);
  }
}
