package dev.oxhugo.cite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CslCitationsTest {
  @TempDir Path site;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          apa    | [cite:see @mu pp. 3-4]      | (see Müller, 2001, pp. 3–4)
          apa    | [cite:@ab_2;@ab1]           | (Abel, 2019a, 2019b)
          apa    | [cite/t:@many]              | Chen et al. (2020)
          apa    | [cite/na:@mu chap. 2]       | (2001, Chapter 2)
          apa    | [cite:@mu;@nope]            | (Müller, 2001; @nope)
          nature | [cite:@mu;@ab1;@many]       | <sup>1–3</sup>
          apa    | as cite:ab_2, says          | as (Abel, 2019), says
          apa    | [[citet:&mu p. 3]]          | Müller (2001, p. 3)
          apa    | [[cite:mu][see::p. 3]]      | (See Müller, 2001, p. 3)
          ieee   | [cite/t:@mu]                | Müller [1]
          nature | [cite/a:@many]              | Chen et al.
          apa    | I cite:nothing              | I cite:nothing
          """)
  void citations(String style, String citation, String expected) throws IOException {
    assertThat(CitingSite.export(site, "#+cite_export: csl " + style + "\n" + citation).body())
        .isEqualTo(expected);
  }

  /** As Pandoc's citeproc writes them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          apa                 | junior | Birch, B., Jr., &#38; Cole, B. (2019).
          vancouver           | junior | Birch B Jr., Cole B.
          ieee                | junior | B. Birch Jr. and B. Cole, “Do ‘dry’ mills turn?” in <i>Tides</i>
          vancouver           | junior | 2019. p. 20–45.
          apa                 | ponds  | Ulme, U. (Ed.). (2010). <i>Ponds</i> (V. Vine, Trans.).
          chicago-author-date | ponds  | Ulme, Ute, ed. 2010. <i>Ponds</i>. Translated by Vi Vine.
          """)
  void entries(String style, String key, String expected) throws IOException {
    Files.writeString(
        site.resolve("more.bib"),
        """
        @incollection{junior, author={Birch, Jr., Bo and Cole, Bea}, title={Do "dry" mills turn?},
          booktitle={Tides}, pages={20--45}, year=2019}
        @book{ponds, editor={Ulme, Ute}, translator={Vine, Vi}, title={Ponds}, year=2010}
        """);
    String text =
        "#+bibliography: more.bib\n#+cite_export: csl %s\n[cite:@%s]\n#+print_bibliography:";
    assertThat(CitingSite.export(site, text.formatted(style, key)).body()).contains(expected);
  }

  @Test
  void citationsLinkToTheirEntries() throws IOException {
    assertThat(
            CitingSite.export(site, "#+cite_export: csl\n[cite:@mu]\n#+print_bibliography:").body())
        .startsWith("(<a href=\"#citeproc_bib_item_1\">Müller 2001</a>)\n\n## References\n")
        .contains(
            "<a id=\"citeproc_bib_item_1\"></a>Müller, Jan. 2001. <i>Long Pendulums</i>. 2nd ed.");
  }

  @Test
  void orgRefPrintsItsListWithoutAHeading() throws IOException {
    assertThat(CitingSite.export(site, "[[cite:&mu]]\n\n[[bibliography:refs.bib]]").body())
        .contains("Müller 2001</a>)", "csl-bib-body")
        .doesNotContain("References");
  }

  @Test
  void aStyleLinkIsTextUnlessThePostHasAList() throws IOException {
    assertThat(CitingSite.export(site, "bibliographystyle:plain").body())
        .isEqualTo("bibliographystyle:plain");
    assertThat(
            CitingSite.export(site, "bibliographystyle:plain\n\nA cite:mu\nbibliography:refs.bib")
                .body())
        .startsWith("A (<a ")
        .containsOnlyOnce("csl-bib-body")
        .doesNotContain("bibliography");
  }

  @Test
  void aNoteStyleMakesFootnotes() throws IOException {
    assertThat(
            CitingSite.export(site, "#+cite_export: csl chicago-note-bibliography\nA [cite:@mu].")
                .body())
        .isEqualTo("A.[^fn:1]\n\n[^fn:1]: Müller, <i>Long Pendulums</i>.");
  }

  @Test
  void readsJsonAndFollowsTheLanguageWhenAsked() throws IOException {
    Files.writeString(
        site.resolve("j.json"),
        "[{\"id\": \"j\", \"author\": [{\"family\": \"Doe\"}], \"issued\": {\"date-parts\": [[2003]]}}]");
    String text = "#+bibliography: j.json\n#+language: de\n#+cite_export: csl apa\n[cite:@j 4]";
    assertThat(CitingSite.export(site, text).body()).isEqualTo("(Doe, 2003, p. 4)");
    assertThat(CitingSite.export(site, text, "cite-csl-locale = \"auto\"").body())
        .isEqualTo("(Doe, 2003, S. 4)");
  }

  @Test
  void jsonFromAScriptIsTidied() throws IOException {
    Files.writeString(
        site.resolve("j.json"),
        """
        [{"id": 7, "type": "article-journal", "title": " Gears ", "container-title": "Time ",
          "volume": 3.0, "issued": {"date-parts": [["1850"]], "circa": true}}]""");
    assertThat(
            CitingSite.export(site, "#+bibliography: j.json\n#+cite_export: csl apa\n[cite/b:@7]")
                .body())
        .contains("Gears. (ca. 1850). <i>Time</i>, <i>3</i>.");
  }

  @Test
  void fieldsStayText() throws IOException {
    assertThat(
            CitingSite.export(site, "#+cite_export: csl apa\n[cite/b:@evil]\n#+print_bibliography:")
                .body())
        .contains("&#60;script&#62;")
        .doesNotContain("<script", "{{", "href=\"javascript");
  }

  @Test
  void aStyleWithADocumentTypeIsRefusedAtItsLine() throws IOException {
    Files.writeString(site.resolve("own.csl"), "\n<!DOCTYPE style SYSTEM \"refs.bib\">\n<style/>");
    assertThat(CitingSite.export(site, "#+cite_export: csl own.csl\n[cite:@mu]").problems())
        .singleElement()
        .asString()
        .startsWith("own.csl:2: this is not valid CSL");
  }

  @Test
  void anEntryTakesWhatItLacksFromItsCrossref() throws IOException {
    Files.writeString(
        site.resolve("x.bib"),
        """
    @incollection{part, author={Day, Di}, title={Dials}, crossref={whole}}
    @book{whole, title={Clocks}, publisher={Tock}, year=1990}
    """);
    assertThat(
            CitingSite.export(site, "#+bibliography: x.bib\n#+cite_export: csl apa\n[cite/b:@part]")
                .body())
        .contains("Day, D. (1990). Dials. In <i>Clocks</i>. Tock.");
  }

  @Test
  void confineKeepsABibliographyOutsideOutOfReach() throws IOException {
    Files.writeString(site.resolve("outside.bib"), CitingSite.BIB);
    Shell shell =
        new Shell(site.resolve("in"))
            .write("hugo.toml", "")
            .write("post.org", "#+title: T\n#+bibliography: ../outside.bib\n[cite:@mu]\n");
    assertThat(shell.run("export", "--confine", "post.org").err())
        .startsWith("post.org:2:1: error:")
        .contains("--confine");
    assertThat(shell.exists("content/posts/post.md")).isFalse();
  }

  @Test
  void acronymsAndLogosKeepTheirCase() throws IOException {
    Files.writeString(
        site.resolve("x.bib"),
        "@article{x, author={Day}, title={The {\\TeX} Way}, journal={IEEE Notes in PLoS}, year=1990}");
    assertThat(
            CitingSite.export(site, "#+bibliography: x.bib\n#+cite_export: csl apa\n[cite/b:@x]")
                .body())
        .contains("The TeX way. <i>IEEE Notes in PLoS</i>");
  }
}
