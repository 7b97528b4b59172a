package dev.oxhugo.page.frontmatter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.export.Catalogue;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.site.Environment;
import dev.oxhugo.site.date.HugoDateSyntax;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time of these runs is noon on 5 March 2024, in UTC. */
class DatesAndZonesTest {
  private Shell shell;

  @BeforeEach
  void createSite(@TempDir Path site) {
    shell = new Shell(site).write("hugo.toml", "");
  }

  @Test
  void theSettingOutranksTheMachinesZone() {
    shell
        .set("CI", "true")
        .write("oxhugo.toml", "time-zone = 'Asia/Tokyo'\nauto-set-lastmod = true\n")
        .write("content-org/a.org", "#+title: A\n#+date: <2024-01-05 Fri 10:00>\n");
    assertThat(shell.run("export").err()).doesNotContain("[time-zone]");
    assertThat(shell.read("content/posts/a.md"))
        .contains("date = 2024-01-05T10:00:00+09:00", "lastmod = 2024-03-05T21:00:00+09:00");
  }

  @ParameterizedTest
  @CsvSource({"<2024-01-05 Fri>, true", "2024-01-05, false", "2024-01-05T10:00+01:00, false"})
  void inCiAnOffsetFromNoChosenZoneGivesANotice(String date, boolean warns) {
    shell.set("CI", "true").set("TZ", "").write("content-org/a.org", "#+title: A\n#+date: " + date);
    Shell.Result result = shell.run("export", "--strict");
    assertThat(result.err().contains("[time-zone]")).isEqualTo(warns);
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date: 2024-03-05 | | PUBLIC
          date: 2024-03-06 | | FUTURE
          date: 2024-03-06 | timeZone = "Pacific/Kiritimati" | PUBLIC
          date: 2031/01/01 | buildFuture = true | PUBLIC
          date: 2031-01-01;hugo_publishdate: 2020-01-01 | | PUBLIC
          macro: soon 2031-01-01;hugo_publishdate: {{{soon}}} | | FUTURE
          hugo_custom_front_matter: :pubdate "2031-01-01" | | FUTURE
          hugo_expirydate: <2024-03-05 Tue 11:00> | | EXPIRED
          hugo_expirydate: <2024-03-05 Tue 13:00> | | PUBLIC
          hugo_expirydate: 2020-01-01 | buildExpired = true | PUBLIC
          hugo_draft: t | | DRAFT
          hugo_draft: t | buildDrafts = true | PUBLIC
          """)
  void knowsWhetherHugoBuildsAPage(
      String keywords, String config, Visibility.Level state, @TempDir Path site) {
    new Shell(site)
        .write("hugo.toml", config == null ? "" : config)
        .write("a.org", ("#+title: A;" + keywords).replace(";", "\n#+"));
    Request request =
        Request.of(site, List.of(site.resolve("a.org")))
            .withEnvironment(new Environment(ZonedDateTime.parse("2024-03-05T12:00Z"), ""));
    assertThat(new Catalogue(new Sources(request)).posts().get(0).post().visibility().level())
        .isEqualTo(state);
  }

  /** As Hugo 0.111 and 0.147 answer. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-05 14:30:00 | true
          2024-03-05T14:30:00+0100 | true
          2024-03-05T14:30:00.123+01:00 | true
          2024-03-05 14:30:00 +0100 CET | true
          05 Mar 2024 | true
          05 Mar 24 14:30 +0100 | true
          Tue, 05 Mar 2024 14:30:00 GMT | true
          Tuesday, 05-Mar-24 14:30:00 CET | true
          Tue Mar  5 14:30:00 CET 2024 | true
          2024-03-05 14:30 | false
          2024-03-05T14:30+01:00 | false
          2024-03-05 Tue | false
          2024/03/05 | false
          5 Mar 2024 | false
          2024 | false
          """)
  void knowsWhichDatesHugoReads(String text, boolean readable) {
    assertThat(HugoDateSyntax.canParse(text)).isEqualTo(readable);
  }
}
