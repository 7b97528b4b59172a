package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A committed page that would lose something stays until its post is edited. */
class KeptPagesTest extends MigrationTestBase {
  private static final String BLOG = "content-org/blog.org";
  private static final String TEA = "content/posts/tea.md";
  private static final String JAM = "content/posts/jam.md";
  private static final String COMMITTED = page("Tea", "mood = \"calm\"\n", "Steep it.");
  private static final String JAM_POST = post("Jam", "jam", "Boil it.");
  private static final String LINK_TO_JAM = "See [jam]({{< relref \"jam\" >}}).";

  @BeforeEach
  void writeSite() {
    shell.write(BLOG, post("Tea", "tea", "Steep it.") + JAM_POST);
    shell.write(TEA, COMMITTED).write(JAM, page("Jam", "", "Boil it."));
  }

  private void edit(String file, String from, String to) {
    assertThat(shell.read(file)).contains(from);
    shell.write(file, shell.read(file).replace(from, to));
  }

  private String run(String... arguments) {
    var result = shell.run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result.err() + result.out();
  }

  @Test
  void itPassesCheckAndStrictAndIsListed() {
    assertThat(migrate()).contains(TEA + ": loses `mood`");

    assertThat(run("export", "--check", "--strict")).isEqualTo("2 pages: 2 unchanged\n");
    assertThat(export()).isEqualTo("2 pages: 2 unchanged\n");

    assertThat(shell.read(TEA)).isEqualTo(COMMITTED);
    assertThat(run("list").lines().filter(line -> line.contains("ready, kept")))
        .singleElement()
        .asString()
        .contains(TEA);
    assertThat(run("list", "--format", "json")).containsOnlyOnce("\"kept\": true");
  }

  @Test
  void anEditReplacesItOnceWithWhatChangesAndACopy() throws IOException {
    migrate();
    Files.delete(site.resolve(".oxhugo/replaced/" + TEA)); // A fresh clone has no copies.
    run("export");
    edit(BLOG, "Steep it.", "Steep it longer.");

    assertThat(run("export", "--diff")).contains("+Steep it longer.");
    assertThat(run("export", "--strict"))
        .contains(
            "its post was edited", "gains 1 word, as in `longer`", "loses `mood`", "[kept-page]");

    assertThat(shell.read(TEA)).isEqualTo(page("Tea", "", "Steep it longer."));
    assertThat(shell.read(".oxhugo/replaced/" + TEA)).isEqualTo(COMMITTED);
    edit(BLOG, "Steep it longer.", "Steep it.");
    assertThat(run("export")).isEqualTo("2 pages: 1 updated, 1 unchanged\n");
  }

  @Test
  void editsElsewhereInItsFileAndOtherLineEndsLeaveItKept() {
    migrate();
    edit(BLOG, "* Jam", "\n\n* Plum jam");
    shell.write(BLOG, ("#+author: Ann\n" + shell.read(BLOG)).replace("\n", "\r\n"));
    shell.write(".oxhugo/adopted", shell.read(".oxhugo/adopted").replace("\n", "\r\n"));

    assertThat(export()).isEqualTo("2 pages: 1 updated, 1 unchanged\n");
    assertThat(shell.read(TEA)).isEqualTo(COMMITTED);
  }

  @Test
  void anEditOfAnIncludedFileIsAnEditOfThePost() {
    edit(BLOG, "Steep it.", "#+include: \"steps.txt\"");
    shell.write("content-org/steps.txt", "Steep it.\n");
    migrate();
    assertExportChangesNothing();

    shell.write("content-org/steps.txt", "Pour it.\n");
    export();

    assertThat(shell.read(TEA)).contains("Pour it.");
  }

  @Test
  void aKeptPageMayStillBeEditedByHandAndNeedNotBeUtf8() throws IOException {
    migrate();
    byte[] latin = COMMITTED.replace("calm", "détendu").getBytes(StandardCharsets.ISO_8859_1);
    Files.write(site.resolve(TEA), latin);

    assertThat(export()).isEqualTo("2 pages: 2 unchanged\n");
    assertThat(site.resolve(TEA)).hasBinaryContent(latin);
  }

  @Test
  void aDeletedPageIsWrittenAnewAndNoLongerKept() throws IOException {
    migrate();
    Files.delete(site.resolve(TEA));

    export();

    assertThat(shell.read(TEA)).isEqualTo(page("Tea", "", "Steep it."));
    assertThat(run("list")).doesNotContain("kept");
  }

  @Test
  void keepPagesKeepsAllAndReleaseFreesOneOrAll() {
    String jam = page("Jam", "", "Boil\nit.");
    shell.write(JAM, jam);
    migrate();
    assertThat(migrate("--keep-pages")).contains("2 of 2 pages will be unchanged.");
    assertExportChangesNothing();

    assertThat(run("export", "--release", "--post", "tea")).contains("--release was given");
    assertThat(shell.read(TEA)).doesNotContain("mood");
    assertThat(shell.read(JAM)).isEqualTo(jam);

    run("export", "--release", "--strict");
    assertThat(shell.read(JAM)).contains("Boil it.");
    assertThat(shell.read(".oxhugo/adopted")).doesNotContain("kept");
  }

  @Test
  void aSkippedExportNoticesThatTheRecordHasGone() throws IOException {
    migrate();
    run("export");
    run("export");
    Files.delete(site.resolve(".oxhugo/adopted"));

    assertThat(run("export")).contains("1 updated");
  }

  @Test
  void thePageOfAFailingPostIsKeptUntilThePostIsEdited() {
    edit(BLOG, "Steep it.", "{{{brew(3)}}}");
    assertThat(migrate()).contains("1 kept, as the post fails");
    assertExportChangesNothing();

    edit(BLOG, "brew(3)", "brew(4)");

    assertThat(shell.run("export").status()).isEqualTo(1);
    assertThat(shell.read(TEA)).isEqualTo(COMMITTED);
  }

  @Test
  void theImagesThatItShowsAreNotPruned() {
    String figures = "{{< figure src=\"/ox-hugo/cup.png\" >}}\n\n![](/ox-hugo/jar.png)";
    edit(BLOG, "Steep it.", "[[file:cup.png]]");
    edit(BLOG, "Boil it.", "[[file:jar.png]]");
    shell.write("content-org/cup.png", "cup").write("content-org/jar.png", "jar");
    shell.write(TEA, page("Tea", "", figures));
    shell.write(JAM, page("Jam", "", "{{< figure src=\"/ox-hugo/jar.png\" >}}"));
    migrate();
    export();

    edit(BLOG, "[[file:jar.png]]", "No jar.");
    export();

    assertThat(site.resolve("static/ox-hugo/cup.png")).hasContent("cup");
    assertThat(site.resolve("static/ox-hugo/jar.png")).hasContent("jar");
    run("export", "--release", "--prune");
    assertThat(site.resolve("static/ox-hugo/jar.png")).doesNotExist();
  }

  @Test
  void itGoesWhenItsPostIsMadePrivate() {
    migrate();
    edit(BLOG, "* Tea", "* Tea :noexport:");

    run("export");

    assertThat(site.resolve(TEA)).doesNotExist();
    assertThat(shell.read(".oxhugo/adopted")).doesNotContain("tea");
  }

  @Test
  void itIsReplacedWhenASettingHidesPartOfIt() {
    edit(BLOG, "Steep it.", "Steep it.\n** Supplier :trade:\nMarmot Imports.");
    shell.write(TEA, COMMITTED + "\n## Supplier\n\nMarmot Imports.\n");
    migrate();
    assertExportChangesNothing();

    shell.write("oxhugo.toml", "exclude-tags = [\"trade\"]\n" + shell.read("oxhugo.toml"));

    assertThat(run("export")).contains("may show what is now private");
    assertThat(shell.read(TEA)).doesNotContain("Marmot");
  }

  @Test
  void aPageThatShowsExcludedTextOrADraftIsNeverKept() {
    edit(BLOG, "Steep it.", "Steep it.\n** Supplier :noexport:\nMarmot Imports.");
    edit(BLOG, "* Jam", "* TODO Jam");
    shell.write(TEA, COMMITTED + "\n## Supplier\n\nMarmot Imports.\n");

    assertThat(migrate("--keep-pages")).contains("2 cannot be kept");
    export();

    assertThat(shell.read(TEA)).doesNotContain("Marmot");
    assertThat(shell.read(JAM)).contains("draft = true");
  }

  @Test
  void theCommittedPageOfAFailingPostGoesIfItShowsExcludedText() {
    edit(BLOG, "Steep it.", "{{{brew(3)}}}\n** Supplier :noexport:\nMarmot Imports.");
    shell.write(TEA, COMMITTED + "\n## Supplier\n\nMarmot Imports.\n");
    migrate("--keep-pages");

    assertThat(run("export")).contains("[withdrawn-page]");

    assertThat(site.resolve(TEA)).doesNotExist();
  }

  @Test
  void itIsReplacedWhenItsLinkWouldStopHugo() {
    shell.write(TEA, COMMITTED + "\n" + LINK_TO_JAM + "\n");
    migrate();
    assertExportChangesNothing();

    for (String changed :
        new String[] {
          "", JAM_POST.replace(": jam", ": plum"), JAM_POST.replace("* ", "* TODO "),
        }) {
      shell.write(BLOG, post("Tea", "tea", "Steep it.") + changed);
      assertThat(run("export", "--prune", "--diff")).contains("-" + LINK_TO_JAM, "Hugo would stop");
    }
  }

  @Test
  void linksToPagesWrittenByHandAndToSectionsLand() {
    shell.write("content/about/index.md", page("About", "", "Us."));
    shell.write(
        TEA,
        COMMITTED
            + "[a]({{< ref \"/about\" >}}) [b]({{< relref \"/posts\" >}}) [c]({{< relref \"#c\" >}})"
            + " [d]({{< relref \"./jam.md#top\" >}}) [e]({{< relref \"/tags/tea\" >}})\n");

    migrate();

    assertExportChangesNothing();
  }

  @Test
  void aCommittedDraftThatGoesLiveIsListedAndAKeptOneYieldsToALink() {
    edit(JAM, "draft = false", "draft = true");
    assertThat(migrate("--dry-run"))
        .containsSubsequence("WILL BE PUBLISHED", JAM + ": was a draft", "kept");

    assertThat(migrate("--keep-pages")).containsSubsequence("seems newer", JAM);
    assertExportChangesNothing();

    edit(BLOG, "Steep it.", "See [[*Jam]].");
    export();
    assertThat(shell.read(JAM)).contains("draft = false");
  }

  @Test
  void aPageWhoseFrontMatterStopsHugoIsNeverKept() {
    shell.write(TEA, page("Tea", "mood = calm\n", "Steep it."));

    migrate("--keep-pages");
    export();

    assertThat(shell.read(TEA)).doesNotContain("mood");
  }

  @Test
  void aSecondMigrationHoldsBackNoEditOfAPageThatIsOxhugos() {
    migrate();
    export();
    edit(BLOG, "Boil it.", "Stir.");

    assertThat(migrate()).contains("1 cannot be kept", TEA + ": loses `mood`");
    export();

    assertThat(shell.read(JAM)).contains("Stir.");
    assertThat(shell.read(TEA)).isEqualTo(COMMITTED);
  }
}
