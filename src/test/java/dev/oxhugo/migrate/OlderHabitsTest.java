package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sites from ox-hugo hold, and an export gets right without keeping any page. */
class OlderHabitsTest extends MigrationTestBase {
  private static final String BLOG = "content-org/blog.org";
  private static final String PAGE = "content/posts/a.md";

  private static String withAttachment(String properties) {
    return "* A\n:PROPERTIES:\n:EXPORT_FILE_NAME: index\n:EXPORT_HUGO_BUNDLE: a\n"
        + properties
        + "\n:END:\n[[attachment:pier.png]]\n";
  }

  private void exportStrictly() {
    Shell.Result result = shell.run("export", "--strict", "--prune");
    assertThat(result.status()).as(result.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    ":ID: 4f2a-77,                 content/posts/a/pier.png,                  pier.png",
    ":ID: 4f2a-77,                 content/posts/a/data/4f/2a-77/pier.png,    data/4f/2a-77/pier.png",
    ":ID: 4f2a-77,                 content/posts/a/.attach/4f/2a-77/pier.png, .attach/4f/2a-77/pier.png",
    ":ID: 4f2a-77,                 static/ox-hugo/pier.png,                   /ox-hugo/pier.png",
    ":DIR: /home/ann/org/pictures, content/posts/a/pier.png,                  pier.png",
    ":DIR: pictures,               content/posts/a/pictures/pier.png,         pictures/pier.png"
  })
  void anAttachmentWithoutItsFolderLinksToItsEarlierCopy(String property, String copy, String src) {
    shell.write(BLOG, withAttachment(property)).write(copy, "pier");

    exportStrictly();

    assertThat(shell.read("content/posts/a/index.md")).contains("src=\"" + src + "\"");
    assertThat(site.resolve(copy)).hasContent("pier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/org/pictures", "/home/ann/pictures", "../../pictures"})
  void aMissingAttachmentShowsNoFolderOfTheMachine(String folder) {
    shell.write(BLOG, withAttachment(":DIR: " + folder));

    assertThat(shell.run("export").err()).contains("[missing-image]");

    assertThat(shell.read("content/posts/a/index.md")).contains("src=\"pier.png\"");
  }

  @Test
  void aMissingFileShowsNoAccountName() {
    shell.write(
        BLOG,
        post(
            "A",
            "a",
            "[[/home/ann/a.png]] [[file:/Users/ann/b.el][b]] [[file:../../home/ann/c.pdf][c]]"
                + " [[/tips/tea][a page]]"));

    shell.run("export");

    assertThat(shell.read(PAGE)).doesNotContain("ann").contains("(b.el)", "(/tips/tea)");
  }

  @ParameterizedTest
  @CsvSource({
    "':file flow.png', '', flow.png",
    "':file flow.png :exports results', '', flow.png",
    "':file flow.png :output-dir img', '', img/flow.png",
    "':file flow.png', '#+RESULTS:', flow.png"
  })
  void aDiagramWithoutAResultShowsItsFile(String arguments, String below, String file) {
    String block = "#+caption: Flow\n#+begin_src dot " + arguments + "\ndigraph {}\n#+end_src\n";
    shell.write(BLOG, post("A", "a", block + "\n" + below + "\n\nAfter."));
    assertThat(shell.run("export").err()).contains("[missing-result]");

    shell.write("content-org/" + file, "flow");
    exportStrictly();

    assertThat(shell.read(PAGE))
        .contains("src=\"/ox-hugo/flow.png\"", "Flow", "After.")
        .doesNotContain("digraph");
  }

  @Test
  void theOlderNameOfASectionsFragmentCounts() {
    shell.write(
        BLOG,
        """
        * Trips
        :PROPERTIES:
        :EXPORT_HUGO_SECTION*: trips
        :END:
        ** North
        :PROPERTIES:
        :EXPORT_HUGO_SECTION_FRAG: north
        :END:
        *** A
        :PROPERTIES:
        :EXPORT_HUGO_SECTION*: 2020
        :EXPORT_FILE_NAME: a
        :END:
        """);

    exportStrictly();

    assertThat(site.resolve("content/posts/trips/north/2020/a.md")).exists();
  }

  @Test
  void aBaseDirOfAnotherMachineIsNotCreated() {
    Shell away = new Shell(folder.resolve("notes"));
    away.write("a.org", "#+title: A\n#+hugo_base_dir: " + folder.resolve("ann/blog") + "\n");

    Shell.Result refused = away.run("export", "a.org");

    assertThat(refused.status()).isOne();
    assertThat(refused.err()).startsWith("a.org:2:").contains("--base-dir", "[no-site]");
    assertThat(folder.resolve("ann")).doesNotExist();
    assertThat(away.run("export", "a.org", "--base-dir", site.toString()).status()).isZero();

    away.write("../ann/.keep", "");
    assertThat(away.run("export", "a.org").status()).isZero();
    assertThat(folder.resolve("ann/blog/" + PAGE)).exists();
  }

  @Test
  void noSettingBringsADefectBack() {
    shell.write(
        "hugo.toml",
        shell.read("hugo.toml")
            + "[markup.goldmark.extensions.passthrough]\nenable = true\n"
            + "delimiters.inline = [['\\(', '\\)']]\n");
    shell.write("init.el", "(setq org-hugo-goldmark nil)");
    shell.write(
        BLOG,
        post("A", "a", "#+begin_example\nx\n#+end_example") + post("B", "b", "So \\(a_1\\)."));
    shell.write(PAGE, page("A", "", "```nil\nx\n```"));
    shell.write("content/posts/b.md", page("B", "", "So \\\\(a\\_1\\\\)."));

    assertThat(migrate("--from", "init.el")).contains("1 will be mended");

    assertThat(settings()).containsExactly("sources = [\"content-org\"]");
  }
}
