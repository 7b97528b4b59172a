package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdoptionTest extends MigrationTestBase {
  private static final String BLOG = "content-org/blog.org";
  private static final String LASTMOD = "lastmod = 2021-05-06T07:08:09+00:00\n";
  private static final String SAME = "content/posts/same.md";
  private static final String CORRECTED = "content/posts/corrected.md";
  private static final String EDITED = "content/posts/edited.md";

  @BeforeEach
  void writePages() {
    shell.write(
        BLOG,
        post("Same", "same", "One.")
            + post("Corrected", "corrected", "Two /words/.")
            + post("Edited", "edited", "Three.")
            + post("Newer", "newer", "Four, and more.")
            + post("Early", "early", "Five."));
    shell.write(SAME, page("Same", LASTMOD, "One."));
    shell.write(CORRECTED, page("Corrected", LASTMOD, "Two *words*.").replace("\n", "\r\n"));
    shell.write(EDITED, page("Edited", LASTMOD, "Three.\n\nAdded by hand."));
    shell.write("content/posts/newer.md", page("Newer", LASTMOD, "Four."));
    shell.write("content/posts/early.md", page("Early", "", "Five."));
    shell.write("content/posts/own.md", page("Own", "", "No post gives this."));
  }

  @Test
  void reportsFirstWhatNeedsADecision() {
    assertThat(migrate("--dry-run"))
        .containsSubsequence(
            "4 of 5 pages will be unchanged.",
            "Org text seems newer than the page:\n  content/posts/newer.md: gains 2 words, as in `and more`",
            "more than its post gives:\n  " + EDITED + ": loses 3 words, as in `Added by hand.`",
            "1 will be written anew, but stay the same for readers.",
            "oxhugo.toml would be")
        .doesNotContain(SAME, CORRECTED);
  }

  @Test
  void verboseAndJsonListEveryPageUnderItsCause() {
    assertThat(migrate("--dry-run", "--verbose"))
        .containsSubsequence("same for readers:", CORRECTED, "2 will be unchanged:", SAME);
    assertThat(migrate("--format", "json"))
        .startsWith("{")
        .containsSubsequence(
            CORRECTED, "same-for-readers", EDITED, "kept-loses-content", SAME, "unchanged");
  }

  @Test
  void theFirstExportKeepsEachLastmodAndWarnsOfNothing() {
    migrate();

    assertThat(export()).isEqualTo("5 pages: 1 updated, 4 unchanged\n");

    assertThat(shell.read(CORRECTED)).isEqualTo(page("Corrected", LASTMOD, "Two _words_."));
    assertThat(shell.read("content/posts/early.md")).doesNotContain("lastmod");
    assertThat(shell.read("content/posts/own.md")).contains("No post gives this.");
    assertThat(shell.read(".oxhugo/replaced/" + EDITED)).contains("Added by hand.");
    assertExportChangesNothing();
  }

  @Test
  void aPostThatIsEditedAfterwardsGetsANewLastmod() {
    migrate();
    shell.write(BLOG, shell.read(BLOG).replace("Two", "Some"));

    shell.run("export", "--release");

    assertThat(shell.read(CORRECTED)).contains("lastmod = 2024-03-05T12:00:00+00:00");
    assertThat(shell.read(EDITED)).isEqualTo(page("Edited", LASTMOD, "Three."));
  }

  @Test
  void aRecordOfTheFirstVersionStillKeepsEachLastmodAndNoPage() {
    migrate();
    String record = shell.read(".oxhugo/adopted").replaceAll("kept\t.*\n", "");
    assertThat(record.lines()).hasSize(5).allMatch(line -> line.matches("[-0-9a-f]+\t\".*\""));
    shell.write(".oxhugo/adopted", record);

    assertThat(export()).isEqualTo("5 pages: 3 updated, 2 unchanged\n");

    assertThat(shell.read(EDITED)).isEqualTo(page("Edited", LASTMOD, "Three."));
    assertThat(shell.read(".oxhugo/adopted")).isEqualTo(record);
  }

  @Test
  void aPageThatIsEditedAfterwardsIsBackedUpWithAWarning() {
    migrate();
    shell.write(SAME, page("Same", LASTMOD, "One, by hand."));

    assertThat(export()).contains("this file was edited since oxhugo wrote it");

    assertThat(shell.read(".oxhugo/replaced/" + SAME)).contains("by hand");
  }

  @Test
  void thePageOfAnExcludedPostIsLeftAlone() {
    shell.write(BLOG, shell.read(BLOG).replace("* Same", "* Same :noexport:"));
    migrate();

    export();

    assertThat(shell.read(SAME)).contains("One.");
  }

  @Test
  void anOutdatedCopyOfAnImageIsBackedUpAndReplacedQuietly() {
    shell.write(BLOG, post("Same", "same", "[[file:map.png]]")).write("content-org/map.png", "new");
    shell.write(SAME, page("Same", "", "{{< figure src=\"/ox-hugo/map.png\" >}}"));
    shell.write("static/ox-hugo/map.png", "old");
    assertThat(migrate()).contains("replaced by their originals:\n  static/ox-hugo/map.png");

    assertThat(export()).isEqualTo("1 page: 1 unchanged; 1 asset copied\n");

    assertThat(shell.read(".oxhugo/replaced/static/ox-hugo/map.png")).isEqualTo("old");
  }

  @Test
  void itChangesNoExistingFileAndADryRunWritesNone() throws IOException {
    Map<Path, String> before = snapshot();

    assertThat(migrate("--dry-run")).contains("auto-set-lastmod = true", "Nothing was written.");
    assertThat(snapshot()).isEqualTo(before);

    migrate();
    Map<Path, String> after = snapshot();
    assertThat(after).containsAllEntriesOf(before);

    assertThat(migrate()).contains("oxhugo.toml needs no more settings.");
    assertThat(snapshot()).isEqualTo(after);
  }

  @Test
  void anExistingFileKeepsItsTextAndItsValues() {
    String own = "# Mine.\r\nauto-set-lastmod = false\r\n\r\n[macros] # Few.\r\n";
    shell.write("oxhugo.toml", own + "a = \"b\"");
    shell.write(BLOG, shell.read(BLOG).replace("One.", "{{{first}}}."));

    migrate();

    assertThat(shell.read("oxhugo.toml")).contains(own).endsWith("first = \"One\"\r\na = \"b\"");
    assertThat(settings())
        .containsSubsequence("sources = [\"content-org\"]", "auto-set-lastmod = false");
    export();
  }

  @Test
  void aBrokenFileStopsTheMigration() throws IOException {
    shell.write("oxhugo.toml", "athor = \"Ann\"\n");
    Map<Path, String> before = snapshot();

    assertThat(shell.run("migrate").err()).startsWith("oxhugo.toml:1:1: error: unknown setting");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void aLinkDoesNotLeadItToWriteOutsideTheFolder() throws IOException {
    shell.write("../outside.toml", "");
    Files.createSymbolicLink(site.resolve("oxhugo.toml"), folder.resolve("outside.toml"));
    Map<Path, String> before = snapshot();

    assertThat(shell.run("migrate").err()).contains("leads out of this folder");
    assertThat(snapshot()).isEqualTo(before);
  }
}
