package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Manifests as releases wrote them, with no mark where the pages' own lines show the subtrees. */
class OlderManifestsTest extends BlogTestBase {
  private static final String MANIFEST = ".oxhugo/manifest";
  private static final String TITLE = "#+title: Blog\n";

  private String pageLines = "";

  @BeforeEach
  void exportAFileWithATitle() {
    shell.write(BLOG, TITLE + TWO_POSTS).run("export");
    for (String line : shell.read(MANIFEST).lines().toList()) {
      pageLines += line.startsWith("page\t") ? line + "\n" : "";
    }
  }

  private void saveAs(int version) {
    shell.write("content-org/old.org", "#+title: Old\n* Once a post\n");
    String mark = version == 1 ? "" : "subtrees\tcontent-org/old.org\n";
    shell.write(
        MANIFEST, "# oxhugo manifest " + version + " crc32c-crc32-length\n" + pageLines + mark);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void keepAllThatTheyKnow(int version) {
    saveAs(version);
    shell.run("export");
    assertThat(shell.read(MANIFEST).lines())
        .containsAll(pageLines.lines().toList())
        .contains("subtrees\tcontent-org/blog.org");
    assertThat(shell.exists("content/posts/old.md")).isEqualTo(version == 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void stillPruneAndKeepAFileOfSubtreesFromGoingOutWhole(int version) {
    saveAs(version);
    shell.write(BLOG, TITLE + "* Only notes now\n").run("export", "--prune");
    assertThat(shell.exists("content/posts/hello.md")).isFalse();
    assertThat(shell.exists("content/posts/blog.md")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void rememberAFileWhoseLastPostMovesAwayInAPartialExport(int version) {
    saveAs(version);
    shell.write(BLOG, TITLE + "* Only notes now\n").write("content-org/new.org", TWO_POSTS);
    shell.run("export", "content-org/new.org");
    shell.run("export");
    assertThat(shell.exists("content/posts/blog.md")).isFalse();
  }
}
