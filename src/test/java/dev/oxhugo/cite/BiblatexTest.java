package dev.oxhugo.cite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entries as Biber and reference managers write them. */
class BiblatexTest {
  @TempDir Path site;

  private CitingSite export(String entries, String processor, String text) throws IOException {
    Files.writeString(site.resolve("x.bib"), entries);
    return CitingSite.export(
        site, "#+bibliography: x.bib\n#+cite_export: " + processor + "\n" + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          csl apa  | cite   | family=Dam, given=Jo, prefix=van, useprefix=true  | (van Dam, 2001)
          csl apa  | cite   | family=Dam, given=Jo, prefix=van, useprefix=false | (Dam, 2001)
          csl ieee | cite/b | given = Jo, family = {Du Pont}, suffix=Jr. and Al Bo | J. Du Pont Jr. and A. Bo, <i>T</i>. 2001.
          csl apa  | cite   | "family=Cog, Pin and Co" and Bo, Al               | (Cog, Pin and Co &#38; Bo, 2001)
          csl apa  | cite   | family=M{\\"u}ller, given-i=J                     | (Müller, 2001)
          basic    | cite   | family=Dam, given=Jo, prefix=van and Bo, Al       | (van Dam, Jo and Bo, Al, 2001)
          csl apa  | cite   | Bo, Al and others                                 | (Bo et al., 2001)
          csl apa  | cite   | Al\u00a0Bo\u00a0and\u00a0others                   | (Bo et al., 2001)
          csl apa  | cite/t | Bo, Al and Cy, Di and others                      | Bo et al. (2001)
          csl apa  | cite/b | Bo, Al and Cy, Di and others                      | (Bo, A., Cy, D., et al. (2001). <i>T</i>.)
          csl      | cite   | Bo, Al and Cy, Di and others                      | (Bo, Cy, et al. 2001)
          csl ieee | cite/a | Bo, Al and others                                 | Bo et al.
          csl apa  | cite/a/bf | Bo, Al and Cy, Di and others                   | Bo, Cy, et al.
          csl apa  | cite   | Bo, Al and {others}                               | (Bo &#38; others, 2001)
          basic    | cite   | Bo, Al and others                                 | (Bo, Al and others, 2001)
          """)
  void names(String processor, String style, String names, String expected) throws IOException {
    String entry = "@book{k, author={" + names + "}, title={T}, year=2001}";
    assertThat(export(entry, processor, "[" + style + ":@k]").body()).isEqualTo(expected);
  }

  @Test
  void othersEndOnlyTheirOwnList() throws IOException {
    String entries =
        """
        @incollection{k, author={Bo, Al and Cy, Di}, editor={Ek, Fa and others}, title={T},
          booktitle={B}, year=2001}
        @book{e, editor={Ek, Fa and others}, title={B}, year=2002}
        """;
    assertThat(export(entries, "csl apa", "[cite:@k;@e]\n#+print_bibliography:").body())
        .contains("Bo &#38; Cy, 2001", "Ek et al., 2002", "In F. Ek et al. (Eds.)")
        .doesNotContain("others");
    assertThat(export(entries, "basic plain", "[cite/n:@e]\n#+print_bibliography:").body())
        .contains("Ek et al. B, 2002.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year=2001, month=5            | 2001, May       | 2001
          year=2001, month={05}, day=3  | 2001, May 3     | 2001
          year=2001, month=may          | 2001, May       | 2001
          year=2001, month=13           | 2001            | 2001
          year={in press}               | in press        | in press
          date={1850~}                  | ca. 1850        | ca. 1850
          date={1850-06?}               | ca. 1850, June  | 1850?
          date={1850%}                  | ca. 1850        | ca. 1850?
          date={1850~/1860~}            | ca. 1850–1860   | ca. 1850
          date={199X}                   | 1990–1999       | 199X
          date={1997/..}                | 1997–           | 1997
          date={-0043}                  | 44 B.C.E.       | -0043
          date={2001-05-03T10:00:00}    | 2001, May 3     | 2001
          """)
  void dates(String fields, String inApa, String inBasic) throws IOException {
    String entry = "@online{k, author={Bo}, title={T}, " + fields + "}";
    assertThat(export(entry, "csl apa", "[cite/b:@k]").body()).contains("Bo. (" + inApa + ").");
    assertThat(export(entry, "basic", "[cite:@k]").body()).isEqualTo("(Bo, " + inBasic + ")");
  }

  @Test
  void anEntryTakesWhatItLacksFromItsXdata() throws IOException {
    String entries =
        """
        @book{k, author={xdata=the-team-author-2 and Cy, Di}, title={Own}, xdata={press, when}}
        @xdata{press, xdata={name}, title={Shared}}
        @xdata{name, publisher={Tock}, xdata={press}}
        @xdata{when, year=1990}
        @xdata{the-team, author={Ek, Fa and Bo, Al}}
        """;
    assertThat(export(entries, "basic", "[cite/n:@k]\n#+print_bibliography:").body())
        .endsWith("Bo, Al and Cy, Di (1990). _Own_, Tock.");
    assertThat(export(entries, "csl apa", "[cite/n:@*]\n#+print_bibliography:").body())
        .contains("Bo, A., &#38; Cy, D. (1990). <i>Own</i>. Tock.")
        .doesNotContain("Shared", "Ek");
  }

  @Test
  void missingXdataIsReportedAtItsEntry() throws IOException {
    assertThat(export("\n@book{k, xdata={gone}}", "basic", "[cite:@k]").problems())
        .singleElement()
        .asString()
        .startsWith("x.bib:2: this entry takes fields from `gone`");
  }

  @Test
  void anAbbreviationMeansWhatItDidWhereTheEntryStands() throws IOException {
    String entries =
        """
        @string{who = "Bo"}
        @book{a, author=who, year=1}
        @string{who = who # "b"}
        @book{b, author=who, year=2}
        """;
    assertThat(export(entries, "basic", "[cite:@b;@a]").body()).isEqualTo("(Bob, 2, Bo, 1)");
  }

  @Test
  void filesOfAnotherMachineAreFoundThroughPaths() throws IOException {
    Files.createDirectories(site.resolve("lib"));
    Files.writeString(site.resolve("lib/far.bib"), "@book{far, title={Far}}");
    Files.writeString(site.resolve("lib/all.bib"), "@book{all, title={All}}");
    Files.writeString(
        site.resolve("lib/own.csl"),
        "<style><citation><layout delimiter=\"+\"><text variable=\"title\"/></layout></citation></style>");
    CitingSite cited =
        CitingSite.export(
            site,
            "#+bibliography: C:\\Zotero\\far.bib\n#+cite_export: csl /Users/me/own.csl\n[cite:@far;@all]",
            "cite-global-bibliography = [\"/Users/me/all.bib\"]",
            "[paths]",
            "\"/Users/me\" = \"lib\"",
            "\"C:/Zotero\" = \"lib\"");
    assertThat(cited.problems()).isEmpty();
    assertThat(cited.body()).isEqualTo("Far+All");
  }
}
