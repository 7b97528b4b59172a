package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One small theme for each way in which themes ask for something. */
@Tag("programs")
class ThemeConventionsTest {
  private static final String KATEX = "<script src=\"https://cdn.test/katex.min.js\"></script>";
  private static final String MERMAID = "<script src=\"https://cdn.test/mermaid.min.js\"></script>";
  private static final String SINGLE = "_default/single.html";
  private static final String MATH_HOOK = "_default/_markup/render-passthrough";

  private ThemedSite site;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    site = new ThemedSite(folder).withSingle("");
  }

  static Stream<Arguments> conventions() {
    String link = "}}<a href=\"{{ .RelPermalink }}\">A post</a>{{ end }}";
    return Stream.of(
        arguments(
            "index.html",
            "{{ range where site.RegularPages \"Type\" \"blog\" " + link,
            "section = \"blog\""),
        arguments(
            "index.html",
            "{{ $name := site.Params.bookSection | default \"docs\" }}{{ range (site.GetPage $name).Pages "
                + link,
            "section = \"docs\""),
        arguments("post/single.html", "{{ .Content }}", "section = \"post\""),
        arguments(
            "shortcodes/figure.html",
            "<img src=\"{{ .Get \"src\" | absURL }}\">{{ .Get \"caption\" | markdownify }}",
            "figure-shortcode"),
        arguments(SINGLE, "{{ .Params.author.name }}", "author-key = \"author.name\""),
        arguments(
            SINGLE,
            "{{ if eq .Params.type \"post\" }}{{ .Content }}{{ end }}",
            "page-type = \"post\""),
        arguments(
            "shortcodes/figure.html",
            "<img src=\"{{ .Get \"src\" }}\">{{ .Get \"caption\" }}",
            "figure-shortcode"),
        arguments(SINGLE, "{{ .Params.author }}", "author-as-string = true"),
        arguments(
            SINGLE, "{{ range .Params.authors }}{{ . }}{{ end }}", "author-key = \"authors\""),
        arguments(
            SINGLE,
            "{{ with .Params.cover.image }}<img src=\"{{ absURL . }}\">{{ end }}",
            "cover-key = \"cover.image\"\ncover-address = \"static\""),
        arguments(
            SINGLE,
            "{{ with .Params.hero }}{{ with $.Resources.Get . }}<img src=\"{{ .RelPermalink }}\">{{ end }}{{ end }}",
            "cover-key = \"hero\"\ncover-address = \"page\""),
        arguments(
            SINGLE,
            "{{ with .Param \"banner\" }}{{ with resources.Get . }}<img src=\"{{ .RelPermalink }}\">{{ end }}{{ end }}",
            "cover-key = \"banner\"\ncover-address = \"assets\""),
        arguments(
            "_default/list.html",
            "{{ range site.RegularPages }}{{ with .Params.featured_image }}<img src=\"{{ . }}\">{{ end }}{{ end }}",
            "cover-key = \"featured_image\"\ncover-address = \"server\""),
        arguments(
            SINGLE,
            "{{ range .Params.images }}<meta content=\"{{ absURL . }}\">{{ end }}",
            "images-address = \"static\""),
        arguments(SINGLE, "{{ if .Params.katex }}" + KATEX + "{{ end }}", "math-flag = \"katex\""),
        arguments(
            SINGLE,
            "{{ $math := .Params.math }}{{ if $math.enable }}" + KATEX + "{{ end }}",
            "math-flag = \"math.enable\""),
        arguments(
            "shortcodes/katex.html", KATEX + "{{ .Inner }}", "math-footer = \"{{< katex />}}\""),
        arguments(
            SINGLE,
            "{{ if .Params.mermaid }}" + MERMAID + "{{ end }}",
            "<pre class=\\\"mermaid\\\">"),
        arguments(
            SINGLE,
            "{{ if .Params.diagrams }}" + MERMAID + "{{ end }}",
            "mermaid-flag = \"diagrams\""));
  }

  @ParameterizedTest
  @MethodSource("conventions")
  void isFoundByReading(String layout, String template, String settings) throws IOException {
    assertThat(site.with(layout, template).init()).contains(settings);
  }

  @ParameterizedTest
  @MethodSource("conventions")
  void isFoundByTrying(String layout, String template, String settings) throws IOException {
    withHugo();
    assertThat(site.with(layout, template + "<hr>").desk.succeed("init"))
        .contains(settings.replace("\n", "\n  "))
        .doesNotContain("not tried");
  }

  @Test
  void theThemesConfigurationNamesItsSections() throws IOException {
    site.desk.write("themes/small/config/_default/params.toml", "mainSections = [\"essays\"]\n");
    assertThat(site.init()).contains("section = \"essays\"");
    site.desk.write("hugo.toml", ThemedSite.CONFIG + "params.mainSections = [\"diary\"]\n");
    assertThat(site.desk.succeed("init")).contains("section = \"diary\"");
  }

  @Test
  void theMenuNamesTheSectionIfTheHomePageListsNone() throws IOException {
    withHugo();
    assertThat(site.with("index.html", "<a href=\"{{ relURL \"articles\" }}\">All</a>").init())
        .contains("section = \"articles\"");
  }

  @Test
  void aListOfAuthorsStaysOne() throws IOException {
    assertThat(site.withSingle("{{ range .Params.author }}{{ . }}{{ end }}").init())
        .doesNotContain("author");
  }

  @Test
  void aShortcodeForDiagramsIsUsed() throws IOException {
    site.with("shortcodes/mermaid.html", MERMAID + "{{ .Inner }}");
    assertThat(site.init()).contains("blocks.mermaid = \"{{< mermaid >}}");
    assertThat(site.hasOwn("_default/_markup/render-codeblock-mermaid")).isFalse();
  }

  @Test
  void aHookThatLoadsNothingIsPassedBy() throws IOException {
    withHugo();
    site.with("_default/_markup/render-codeblock-mermaid.html", "<div class=\"mermaid\"></div>");
    assertThat(site.init()).contains("blocks.mermaid = \"{{< oxhugo-mermaid >}}");
    assertThat(site.hasOwn("_default/_markup/render-codeblock-mermaid")).isFalse();
  }

  @Test
  void mathThatKnowsOnlyDollarSignsIsNotReliedOn() throws IOException {
    site.withSingle(
        "{{ if .Params.math }}" + KATEX + "<script>draw({delimiters: ['$']})</script>{{ end }}");
    assertThat(site.init()).doesNotContain("math-flag");
    assertThat(site.hasOwn(MATH_HOOK)).isTrue();
  }

  @Test
  void aKeyThatDoesNothingIsNotUsed() throws IOException {
    withHugo();
    site.withSingle(
        "{{ if and .Params.math site.Params.never }}" + KATEX + "{{ .Params.image }}{{ end }}");
    assertThat(site.init()).doesNotContain("math-flag", "cover-key");
    assertThat(site.hasOwn(MATH_HOOK)).isTrue();
  }

  @Test
  void mathThatIsAlwaysLoadedNeedsNothing() throws IOException {
    withHugo();
    assertThat(site.withSingle(KATEX).init()).doesNotContain("math-");
    assertThat(site.hasOwn(MATH_HOOK)).isFalse();
  }

  @Test
  void aShortcodeForBoxesIsUsedForTheKindsThatItKnows() throws IOException {
    withHugo();
    site.withSingle("")
        .with(
            "shortcodes/callout.html",
            "{{ $kinds := slice \"tip\" \"warning\" }}<p class=\"{{ .Get \"type\" }}\">{{ markdownify .Inner }}</p>");
    assertThat(site.init())
        .contains("blocks.\"block:tip\" = \"{{< callout type=\\\"tip\\\" >}}", "alerts = true")
        .doesNotContain("block:note");
  }

  @Test
  void aThemeThatHugoCannotBuildIsStillRead() throws IOException {
    withHugo();
    site.withSingle("{{ .Params.author }}{{ noSuchFunction }}");
    assertThat(site.desk.succeed("init"))
        .contains("author-as-string", "not tried", "noSuchFunction");
  }

  private void withHugo() {
    Programs.assumeInstalled("hugo");
    site.desk.variables.put("PATH", System.getenv("PATH"));
  }
}
