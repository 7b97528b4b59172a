package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteLayoutTest extends MigrationTestBase {
  private static final String TERN = "#+title: Tern\n\nIt dives.\n";
  private static final String TERN_PAGE = page("Tern", "", "It dives.");

  @ParameterizedTest
  @CsvSource({
    "tern.org, tern.org",
    "org/tern.org, org",
    "notes/blog/tern.org, notes/blog",
    "content-org/2023/tern.org, content-org",
    "content/posts/tern.org, content/posts"
  })
  void findsThePostsAmongOtherOrgFiles(String file, String source) {
    shell.write(file, TERN).write("content/posts/tern.md", TERN_PAGE);
    for (String other :
        List.of("README.org", "emacs/config.org", "notes/diary.org", "themes/t/doc.org")) {
      shell.write(other, "#+title: Other\n\nNot a post.\n");
    }
    shell.write("config/_default/hugo.toml", "ignoreFiles = ['[.]org$']\n");
    shell.write("archetypes/post.org", "#+title: New\n#+hugo_base_dir: ..\n");

    assertThat(migrate()).contains("README.org: it has no page, and does not look like a post");

    assertThat(settings()).containsExactly("sources = [\"" + source + "\"]");
    assertExportChangesNothing();
  }

  @Test
  void leavesOutWhatLiesAmongThePostsAndIsNone() {
    shell
        .write("org/tern.org", "#+setupfile: head.org\n" + TERN)
        .write("org/head.org", "#+hugo_section: birds\n");
    shell.write("org/plans [old].org", "#+title: Plans\n\nPrivate.\n");
    shell.write("org/old/tern.org", "#+hugo_section: birds\n" + TERN.replace("dives", "dove"));
    shell.write("org/about.org", "#+title: My diary\n\nPrivate.\n");
    shell.write("content/birds/tern.md", TERN_PAGE);
    shell.write("content/posts/about.md", "---\ntitle: About\n---\nWritten by hand.\n");

    assertThat(migrate()).contains("org/old/tern.org: another file gives its pages");

    assertThat(settings()).contains("sources = [\"org\"]");
    assertExportChangesNothing();
  }

  @Test
  void aFileThatPostsIncludeIsNeitherPublishedNorMadePrivate() {
    shell.write("org/tern.org", "#+title: Tern\n\n#+include: \"part.org\" :lines \"3-\"\n");
    shell
        .write("org/part.org", "#+title: Part\n\nIt dives.\n")
        .write("content/posts/tern.md", TERN_PAGE);

    migrate();

    assertExportChangesNothing();
  }

  @Test
  void whereMostNotesArePrivateALaterOneIsNotPublished() {
    shell.write("roam/tern.org", TERN).write("content/posts/tern.md", TERN_PAGE);
    for (int i = 0; i < 4; i++) {
      shell.write("roam/" + i + ".org", "#+title: Private\n\nText.\n");
    }
    shell.write("roam/blog/auk.org", TERN).write("content/posts/auk.md", TERN_PAGE);

    migrate();

    assertThat(settings()).containsExactly("sources = [\"roam/blog\", \"roam/tern.org\"]");

    shell.write("roam/later.org", "#+title: Private too\n\nText.\n");
    assertExportChangesNothing();
  }

  @Test
  void namesEveryPostThatWouldBePublishedForTheFirstTime() {
    shell.write(
        "content-org/blog.org",
        post("Tern", "tern", "It dives.") + post("B", "b", "New.") + post("C", "c", "New."));
    shell.write("content/posts/tern.md", TERN_PAGE);

    assertThat(migrate())
        .contains("WILL BE PUBLISHED:\n  content/posts/b.md\n  content/posts/c.md\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~/no-such-birds/",
        "/home/nobody/birds",
        "/Users/nobody/birds/",
        "C:/Users/n/birds",
        "d:\\birds\\",
        "../../birds"
      })
  void mapsTheBaseDirOfAnotherMachine(String baseDir) throws IOException {
    Files.delete(site.resolve("hugo.toml"));
    shell.write("web/config.yaml", "title: Birds\n").write("web/content/posts/tern.md", TERN_PAGE);
    shell.write("org/tern.org", "#+hugo_base_dir: " + baseDir + "\n" + TERN);

    assertThat(migrate()).contains("1 of 1 page will be unchanged");

    assertThat(settings()).last().asString().endsWith(" = \"web\"");
    assertExportChangesNothing();
  }

  @Test
  void postsForAnotherSiteAreNotPulledIntoThisOne() {
    shell.write("org/tern.org", "#+hugo_base_dir: /home/nobody/birds\n" + TERN);
    shell.write(
        "org/work.org", "#+hugo_base_dir: /home/nobody/intranet\n#+title: Pay\n\nSecret.\n");
    shell.write("content/posts/tern.md", TERN_PAGE);

    assertThat(migrate()).contains("org/work.org: its base dir is another site");

    assertExportChangesNothing();
  }

  @Test
  void aMovedFileWhoseBaseDirMissesTheSiteIsLeftOut() {
    shell
        .write("org/tern.org", "#+hugo_base_dir: ..\n" + TERN)
        .write("content/posts/tern.md", TERN_PAGE);
    shell.write("org/attic/auk.org", "#+hugo_base_dir: ..\n#+title: Auk\n");

    assertThat(migrate())
        .contains("org/attic/auk.org: its base dir is no Hugo site in this folder");

    assertExportChangesNothing();
  }

  @Test
  void aBaseDirThatABuildScriptOverruledIsOverruledAgain() {
    shell.write("org/.dir-locals.el", "((org-mode . ((org-hugo-base-dir . \"..\"))))");
    shell.write("org/sea/tern.org", TERN).write("content/posts/tern.md", TERN_PAGE);

    assertThat(migrate()).contains("1 of 1 page will be unchanged");

    assertThat(settings()).contains("base-dir = \".\"", "force-base-dir = true");
    assertExportChangesNothing();
    assertThat(shell.run("config").out()).doesNotContain("command line");
    shell.run("export", "--base-dir", "other");
    assertThat(shell.exists("other/content/posts/tern.md")).isTrue();
  }

  @Test
  void aContentFolderMakesASiteWhereHugosConfigurationIsElsewhere() throws IOException {
    Files.delete(site.resolve("hugo.toml"));
    shell.write("org/tern.org", TERN).write("content/posts/tern.md", TERN_PAGE);

    migrate();

    assertThat(settings()).containsExactly("sources = [\"org\"]", "base-dir = \".\"");
    assertExportChangesNothing();
  }

  @Test
  void picksTheSiteThatHasThePages() {
    shell.write("content/a.md", "A").write("content/b.md", "B");
    shell
        .write("org/tern.org", TERN)
        .write("blog/hugo.toml", "")
        .write("blog/content/posts/tern.md", TERN_PAGE);

    migrate();

    assertThat(settings()).contains("base-dir = \"blog\"");
    assertExportChangesNothing();
  }

  @Test
  void findsSetupFilesAndImagesThatAreNamedByPathsOfAnotherMachine() {
    shell.write(
        "org/tern.org",
        "#+setupfile: /home/nobody/org/common.setup\n#+title: Tern\n\n[[/Users/n/Sync/birds/static/t.png]]\n");
    shell.write("org/common.setup", "#+author: Ann\n").write("static/t.png", "tern");
    shell.write(
        "content/posts/tern.md",
        page("Tern", "author = [\"Ann\"]\n", "{{< figure src=\"/t.png\" >}}"));

    migrate();

    assertThat(settings())
        .contains("\"/home/nobody/org\" = \"org\"")
        .noneMatch(line -> line.startsWith("author"));
    assertExportChangesNothing();
  }

  @Test
  void aSiteWhosePagesAreNotCommittedGetsItsSourcesAndTheMachinesZone() {
    shell.set("TZ", "Asia/Tokyo").write("README.org", "#+title: Read me\n#+date: 2020-01-01\n");
    shell.write(
        "org/tern.org", "#+hugo_base_dir: /home/nobody/birds\n#+date: <2023-01-01 Sun>\n" + TERN);

    migrate();

    assertThat(settings())
        .containsExactly(
            "sources = [\"org\"]",
            "time-zone = \"Asia/Tokyo\"",
            "[paths]",
            "\"/home/nobody/birds\" = \".\"");
  }

  @Test
  void orgFilesOutsideTheSiteAreFoundWhenNamed() {
    shell.write("../notes/tern.org", TERN).write("content/posts/tern.md", TERN_PAGE);

    assertThat(shell.run("migrate").err()).contains("no Org file here holds a post", "[migration]");
    assertThat(migrate("../notes")).contains("1 of 1 page will be unchanged");

    assertThat(shell.run("export", "--check", "--strict").status()).isZero();
  }

  @Test
  void aFileThatCannotBeReadIsLeftOut() throws IOException {
    shell.write("org/tern.org", TERN).write("content/posts/tern.md", TERN_PAGE);
    Files.createSymbolicLink(site.resolve("org/linked.org"), folder.resolve("gone.org"));

    assertThat(migrate()).contains("org/linked.org: cannot read");

    assertExportChangesNothing();
  }

  @Test
  void refusesToRunInAFolderOfTheSite() throws IOException {
    shell.write("org/tern.org", TERN);
    Map<Path, String> before = snapshot();

    Result result = new Shell(site.resolve("org")).run("migrate");

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains("this folder is inside the site");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void aPostThatIncludesAFileFromOutsideDoesNotFailAConfinedExport() {
    shell.write("../outside.txt", "Text.\n");
    shell.write(
        "content-org/blog.org",
        post("A", "a", "#+include: \"../../outside.txt\"") + post("B", "b", "Fine."));
    shell.write("content/posts/a.md", page("A", "", "Text."));

    migrate();

    assertThat(settings()).contains("keep-on-error = [\"content/posts/a.md\"]");
    assertThat(export()).contains("[confined]", "1 created");
  }
}
