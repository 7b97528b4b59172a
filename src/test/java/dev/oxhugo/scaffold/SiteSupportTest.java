package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an export says of pages that their site cannot show. */
class SiteSupportTest {
  private static final String BOTH = "$x$\n#+begin_src mermaid\npie\n#+end_src\n";

  private ThemedSite site;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    site = new ThemedSite(folder);
  }

  @Test
  void mathAndDiagramsAreNoticesThatInitEnds() throws IOException {
    site.withSingle("");
    ScaffoldFolder.Outcome outcome = export(BOTH);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err())
        .containsOnlyOnce("would show as TeX")
        .containsOnlyOnce("would show as code");
    Files.delete(site.desk.folder.resolve("content-org/a.org"));
    Files.delete(site.desk.folder.resolve("content-org/b.org"));
    site.init();
    assertThat(export(BOTH).err()).doesNotContain("[theme]");
  }

  @Test
  void aThemesOwnMathCountsOnceItIsSwitchedOn() throws IOException {
    site.withSingle("{{ if .Params.math }}<script src=\"katex.js\"></script>{{ end }}");
    assertThat(export("$x$\n").err()).contains("would show as TeX");
    assertThat(export("#+hugo_custom_front_matter: :math true\n$x$\n").err())
        .doesNotContain("[theme]");
  }

  @Test
  void aMissingShortcodeFailsStrict() throws IOException {
    site.withSingle("").with("_shortcodes/gallery.html", "").with("shortcodes/ui/tab.en.html", "");
    assertThat(
            export("#+hugo: {{< gallery >}}{{% ui/tab %}}{{< youtube a >}}{{</* no */>}}\n")
                .status())
        .isZero();
    ScaffoldFolder.Outcome outcome = export("#+hugo: {{< galery >}}\n");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).containsOnlyOnce("`galery`").contains("did you mean `gallery`?");
  }

  @Test
  void nothingIsSaidOfAThemeThatIsNotAtHand() throws IOException {
    site.desk.write("layouts/index.html", "");
    assertThat(export(BOTH + "#+hugo: {{< gallery >}}\n").err())
        .doesNotContain("[theme]", "gallery");
  }

  @Test
  void adviceOnHtmlIsInTheSitesOwnFormat() throws IOException {
    site.desk.write("config/_default/markup.yaml", "goldmark:\n  renderer:\n    xhtml: true\n");
    assertThat(export("_Under_\n").err())
        .containsOnlyOnce("markup.yaml:1:1")
        .contains("set `unsafe: true` under goldmark > renderer");
  }

  private ScaffoldFolder.Outcome export(String text) throws IOException {
    site.desk.write("content-org/a.org", "#+title: A\n" + text);
    site.desk.write("content-org/b.org", "#+title: B\n" + text);
    return site.desk.run("export", "--strict");
  }
}
