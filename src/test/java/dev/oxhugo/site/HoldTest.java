package dev.oxhugo.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#+title: A;;#+hugo_draft: true | DRAFT | 3",
        "#+title: A;#+date: 2999-01-01 | FUTURE | 2",
        "#+title: A;#+date: 2001-01-01;#+hugo_expirydate: 2002-01-01 | EXPIRED | 3",
        "#+title: A;#+date: 2001-01-01;#+hugo_custom_front_matter: :pubdate 2999-01-01 | FUTURE | 3",
        "#+hugo_draft: false;* TODO A;:PROPERTIES:;:EXPORT_FILE_NAME: a;:END: | DRAFT | 2",
        "* A;SCHEDULED: <2999-01-01 Tue>;:PROPERTIES:;:EXPORT_FILE_NAME: a;:END: | FUTURE | 2"
      })
  void namesTheLineThatHoldsAPostBack(
      String org, Visibility.Level state, int line, @TempDir Path site) {
    new Shell(site)
        .write("hugo.toml", "")
        .write("content-org/a.org", org.replace(';', '\n') + "\n");
    Visibility hold = new Sources(Request.of(site, List.of())).posts().get(0).visibility();
    assertThat(hold.level()).isEqualTo(state);
    assertThat(hold.line().locate().line()).isEqualTo(line);
  }
}
