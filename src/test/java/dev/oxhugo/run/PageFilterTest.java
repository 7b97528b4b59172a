package dev.oxhugo.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageFilterTest extends RunFixture {
  private static final String FILTER = "sed s/colour/color/";

  @Test
  void pagesAreComparedAfterTheFilter() {
    post("A colour.\n");
    assertThat(shell.run("export", "--stdout", "--filter", FILTER).out()).endsWith("A color.\n");
    assertThat(shell.run("export", "--diff", "--filter", FILTER).out()).contains("+A color.");
    assertThat(exported("--filter", FILTER)).isEqualTo("A color.\n");
    assertThat(shell.run("export", "--check", "--filter", FILTER).status()).isZero();
    assertThat(shell.run("export", "--check").status()).isEqualTo(1);
    assertThat(exported()).isEqualTo("A colour.\n");
  }

  @Test
  void theFilterRunsInTheCurrentFolderAndIsToldThePage() {
    post("Text.\n");
    shell.write("footer", "Footer ");
    assertThat(exported("--filter", "cat - footer; basename \"$OXHUGO_PAGE\""))
        .isEqualTo("Text.\nFooter a.md\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cat", "sed 's/^title/# Moved\\ntitle/'", "sed 's/lastmod = /lastmod=/'"})
  void anAutomaticLastmodAloneChangesNoPage(String filter) {
    post("#+hugo_auto_set_lastmod: t\nText.\n");
    exported("--filter", filter);
    shell.set("SOURCE_DATE_EPOCH", "1800000000");
    exported("--filter", filter);
    assertThat(shell.read(PAGE)).containsPattern("lastmod ?= ?2024");
    post("#+hugo_auto_set_lastmod: t\nMore.\n");
    exported("--filter", filter);
    assertThat(shell.read(PAGE)).containsPattern("lastmod ?= ?2027");
  }

  @ParameterizedTest
  @CsvSource({
    "echo no >&2; exit 4, exit status 4: no",
    "true, printed nothing",
    "printf '\\377', not UTF-8"
  })
  void aFailingFilterKeepsTheOldPage(String filter, String message) {
    run("Old.\n");
    post("New.\n");
    Shell.Result result = shell.run("export", "--filter", filter);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("a.org:1:", message, "[filter-failed]");
    assertThat(shell.read(PAGE)).endsWith("Old.\n");
  }

  @Test
  void confinementRefusesIt() {
    post("Text.\n");
    assertThat(shell.run("export", "--confine", "--filter", "touch ran; cat").status())
        .isEqualTo(2);
    assertThat(shell.exists("ran")).isFalse();
  }
}
