package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferredSettingsTest extends MigrationTestBase {
  private static final String BLOG = "content-org/blog.org";
  private static final String RICH_POST =
      """
      * %1$s :sea_birds:
      :PROPERTIES:
      :EXPORT_FILE_NAME: %1$s
      :EXPORT_DATE: <2023-07-01 Sat 10:30>
      :END:
      Press ~q~ to "leave" the %1$s,
      which has a_b.

      海鸥在
      飞翔。

      [[file:map.png]]
      #+begin_tip
      Look up.
      #+end_tip
      #+begin_src sh
        ls
      #+end_src
      ** Wings
      *** Feathers
      **** Barbs
      ***** Hooks
      Small.
      """;

  /** The pages come from an export with the settings, which are then taken away. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "author = \"Ann Gull, Bo Tern\"; front-matter-format = \"yaml\"; date-format = \"%Y-%m-%d\"",
        "author = \"Ann Gull\"; author-as-string = true; section = \"notes/birds\"",
        "creator = \"Emacs 29.1\"; with-creator = true; footer = \"\\nThanks.\\n\"",
        "with-toc = 2; with-section-numbers = true; language = \"de\"; headline-levels = 4",
        "locale = \"zh_CN\"; use-code-for-kbd = true; src-preserve-indentation = true",
        "paired-shortcodes = [\"%tip\"]; prefer-hyphen-in-tags = false; preserve-breaks = true",
        "default-static-subdirectory-for-externals = \"img\"; with-smart-quotes = true",
        "content-folder = \"pages\"; with-sub-superscripts = true; auto-set-lastmod = true",
        "bundle-every-post = true; headline-anchor = false; preserve-filling = false"
      })
  void findsTheSettingsThatGaveThePagesAndNoOthers(String given) throws IOException {
    List<String> lines = List.of(given.split("; "));
    shell.write(BLOG, RICH_POST.formatted("gull") + RICH_POST.formatted("tern"));
    shell.write("content-org/map.png", "map").write("oxhugo.toml", String.join("\n", lines));
    export();
    Files.delete(site.resolve("oxhugo.toml"));
    Files.delete(site.resolve(".oxhugo/manifest"));

    assertThat(migrate()).contains("2 of 2 pages will be unchanged.");

    assertThat(settings())
        .filteredOn(line -> !line.startsWith("sources") && !line.startsWith("time-zone"))
        .containsExactlyInAnyOrderElementsOf(lines);
    assertExportChangesNothing();
  }

  @ParameterizedTest
  @CsvSource({
    "+01:00, +02:00, +02:00, Europe/Berlin",
    "-05:00, -04:00, -04:00, America/New_York",
    "+11:00, +11:00, +10:00, Australia/Sydney",
    "+08:00, +08:00, +08:00, Asia/Shanghai",
    "+05:45, +05:45, +05:45, Asia/Kathmandu",
    "+00:00, +00:00, +00:00, UTC",
    "+02:15, +02:15, +02:15, +02:15",
    "-08:00, +09:00, -07:00, America/Los_Angeles"
  })
  void namesTheZoneThatExplainsMostOffsets(
      String winter, String spring, String summer, String zone) {
    dated("2023-01-10", winter);
    dated("2023-03-29", spring);
    dated("2023-07-10", summer);

    migrate();

    assertThat(settings()).contains("time-zone = \"" + zone + "\"");
    export();
    assertThat(shell.read("content/posts/2023-07-10.md")).contains("T09:00:00" + summer);
  }

  @Test
  void prefersHugosZoneAmongEqualsAndIgnoresOffsetsThatWereTyped() {
    shell.write("hugo.toml", "timeZone = 'Europe/Oslo'\n");
    dated("2023-01-10", "+01:00");
    for (String name : List.of("a", "b")) {
      shell.write(
          "content-org/" + name + ".org", "#+title: T\n#+date: 2023-01-01T09:00:00+09:00\nHi.");
      shell.write(
          "content/posts/" + name + ".md", page("T", "date = 2023-01-01T09:00:00+09:00\n", "Hi."));
    }

    migrate();

    assertThat(settings()).contains("time-zone = \"Europe/Oslo\"");
  }

  private void dated(String day, String offset) {
    shell.write("content-org/" + day + ".org", "#+title: Day\n#+date: <" + day + " 09:00>\nHi.\n");
    shell.write(
        "content/posts/" + day + ".md",
        page("Day", "date = " + day + "T09:00:00" + offset + "\n", "Hi."));
  }

  @Test
  void takesTheAuthorOfMostPagesAndReportsTheOthers() {
    shell.write(BLOG, post("A", "a", "One.") + post("B", "b", "Two.") + post("C", "c", "Three."));
    shell.write("content/posts/a.md", page("A", "author = [\"ann\"]\n", "One."));
    shell.write("content/posts/b.md", page("B", "author = [\"Ann Gull\"]\n", "Two."));
    shell.write("content/posts/c.md", page("C", "author = [\"Ann Gull\"]\n", "Three."));

    assertThat(migrate())
        .contains("content/posts/a.md: changes `author` from `[ann]` to `[Ann Gull]`");

    assertThat(shell.read("oxhugo.toml"))
        .contains(
            "# The author of 2 pages. Improves the match with 2 pages.\nauthor = \"Ann Gull\"\n");
  }

  @Test
  void keywordsOfEmacsKeepDraftsDraftsAndStayOutOfTitles() {
    shell.write(
        BLOG,
        post("SHIPPED Gull", "gull", "One.")
            + post("BREWING Tern", "tern", "Two.")
            + post("IDEA Skua", "skua", "Unripe.")
            + post("RSPB news", "news", "Three."));
    shell.write("content/posts/gull.md", page("Gull", "", "One."));
    shell.write("content/posts/tern.md", page("Tern", "", "Two.").replace("false", "true"));
    shell.write("content/posts/news.md", page("RSPB news", "", "Three."));

    assertThat(migrate()).contains("3 of 4 pages will be unchanged", "1 will be new as a draft");

    assertThat(settings())
        .contains("todo-keywords = [\"TODO | DONE\", \"BREWING | SHIPPED\", \"IDEA | DONE\"]");
    export();
    assertThat(shell.read("content/posts/skua.md")).contains("title = \"Skua\"", "draft = true");
  }

  @Test
  void aPostThatIsADraftAgainDoesNotMakeDraftAFinishedState() {
    shell.write(BLOG, post("DRAFT Gull", "gull", "One.") + post("DRAFT Tern", "tern", "Unripe."));
    shell.write("content/posts/gull.md", page("Gull", "", "One."));

    migrate();

    export();
    assertThat(shell.read("content/posts/tern.md")).contains("title = \"Tern\"", "draft = true");
  }

  @Test
  void findsDatesThatComeFromTheLogbook() {
    String logbook =
        """
        :LOGBOOK:
        - State "DONE"       from "TODO"       [2023-02-02 Thu 10:00]
        - State "DONE"       from "TODO"       [2023-01-01 Sun 10:00]
        :END:
        One.""";
    shell.write(BLOG, post("DONE Gull", "gull", logbook));
    String dates = "date = 2023-01-01T10:00:00+00:00\nlastmod = 2023-02-02T10:00:00+00:00\n";
    shell.write("content/posts/gull.md", page("Gull", dates, "One."));

    migrate();

    assertThat(settings())
        .contains("log-into-drawer = true", "with-drawers = true")
        .doesNotContain("auto-set-lastmod = true");
    assertExportChangesNothing();
  }

  @Test
  void aTagThatNoPageShowsStaysExcluded() {
    shell.write(
        BLOG,
        post("A", "a", "One.\n** Diary :private:\nSecret.") + post("B :private:", "b", "Secret."));
    shell.write("content/posts/a.md", page("A", "", "One."));

    migrate();

    assertThat(settings()).contains("exclude-tags = [\"noexport\", \"private\"]");
    assertExportChangesNothing();
  }

  @Test
  void readsMacrosAndLinkTypesOffThePages() {
    shell.write(
        BLOG,
        post(
                "A",
                "a",
                "Press {{{key(C-x)}}} at {{{club}}}.\n\n[[tube:x1_y]]\n\nSee [[wiki:Tern][terns]].")
            + post("B", "b", "Then {{{key(q)}}}, and [[wiki:Gull][gulls]]."));
    shell.write(
        "content/posts/a.md",
        page(
            "A",
            "",
            "Press <kbd>C-x</kbd> at Field Club.\n\n{{< youtube x1_y >}}\n\nSee [terns](https://w.example/Tern)."));
    shell.write(
        "content/posts/b.md",
        page("B", "", "Then <kbd>q</kbd>, and [gulls](https://w.example/Gull)."));

    migrate();

    assertThat(settings())
        .containsExactly(
            "sources = [\"content-org\"]",
            "[links]",
            "tube = \"{{< youtube %s >}}\"",
            "wiki = \"https://w.example/%s\"",
            "[macros]",
            "club = \"Field Club\"",
            "key = \"@@hugo:<kbd>$1</kbd>@@\"");
    assertExportChangesNothing();
  }

  @Test
  void aLargeSiteShowsItsCommonSettingsInASampleAndItsRareOnesInTheWhole() {
    StringBuilder blog = new StringBuilder();
    for (int n = 0; n < 330; n++) {
      boolean rare = n == 1;
      blog.append(post("P" + n + (n == 2 ? " :private:" : ""), "p" + n, rare ? "a_b" : "Text."));
      if (n != 2) {
        String text = rare ? "a<sub>b</sub>" : "Text.";
        shell.write("content/posts/p" + n + ".md", page("P" + n, "author = [\"Ann\"]\n", text));
      }
    }
    shell.write(BLOG, blog.toString());

    assertThat(migrate()).contains("329 of 329 pages will be unchanged.").doesNotContain("kept");

    assertThat(settings())
        .contains(
            "author = \"Ann\"",
            "with-sub-superscripts = true",
            "exclude-tags = [\"noexport\", \"private\"]");
  }

  @Test
  void aLinkThatHasNoAddressInThePageGivesNoTemplate() {
    shell.write(BLOG, post("A", "a", "See [[post:gull][gulls]]."));
    shell.write("content/posts/a.md", page("A", "", "See [gulls]()."));

    assertThat(migrate()).contains("1 kept, as the post fails");

    assertThat(settings()).doesNotContain("[links]");
  }

  @Test
  void aPostThatOnlyEmacsCanExportKeepsItsPageUntilItCanBe() {
    shell.write(
        BLOG,
        post("A", "a", "It has {{{count(eggs)}}}.")
            + post("B", "b", "#+include: \"../../elsewhere/b.org\"")
            + post("C", "c", "Fine."));
    shell.write("content/posts/a.md", page("A", "", "It has 3."));

    assertThat(migrate()).contains("a.md: the macro `count` is not defined", "1 not written");

    assertThat(settings()).contains("keep-on-error = [\"content/posts/b.md\"]");
    assertThat(export()).contains("keep-on-error names its page").doesNotContain("`count`");
    assertThat(shell.read("content/posts/a.md")).contains("It has 3.");
    assertThat(shell.run("export", "--strict").status()).isOne();

    shell.write(BLOG, "#+macro: count four $1\n" + shell.read(BLOG) + post("D", "d", "{{{new}}}"));
    assertThat(shell.run("export", "--release").status()).isOne();
    assertThat(shell.read("content/posts/a.md")).contains("It has four eggs.");
  }

  @ParameterizedTest
  @CsvSource({"'See \\[BROKEN LINK: 12ab\\].', '\"mark\"'", "'See [notes](/notes).', true"})
  void brokenLinksDoNotFailTheExport(String old, String value) {
    shell.write(BLOG, post("A", "a", "See [[id:12ab][notes]]."));
    shell.write("content/posts/a.md", page("A", "", old.replace("\\", "")));

    assertThat(migrate()).contains("Broken links will not fail the export.");

    assertThat(settings()).contains("broken-links = " + value);
    assertThat(shell.run("export", "--release").err()).contains("warning: ", "[broken-link]");
  }

  @Test
  void anUnknownLinkTypeStaysVisibleWhereBrokenLinksPass() {
    shell.write(
        BLOG, post("A", "a", "See [[id:12ab][notes]], [[isbn:123]] and [[fig:gone][this]]."));

    migrate();

    export();
    assertThat(shell.read("content/posts/a.md")).contains("See notes, 123 and this.");
    assertThat(settings()).contains("isbn = \"%d\"").noneMatch(line -> line.startsWith("fig"));
  }
}
