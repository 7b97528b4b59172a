package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code init} adds to a themed site, and what it leaves alone. */
class ThemedInitTest {
  private static final String AUTHOR = "{{ .Params.author }}";
  private static final String ALERTS = "_default/_markup/render-blockquote-alert";

  private ThemedSite site;
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    site = new ThemedSite(folder);
    desk = site.desk;
  }

  @ParameterizedTest
  @CsvSource({
    "_vendor/example.org/Ann/small/, ''",
    "themes/example.org/Ann/small/, ''",
    "cache/modules/filecache/modules/pkg/mod/example.org/!ann/small@v1.2.0/, require example.org/Ann/small v1.2.0 // indirect",
    "local/, replace example.org/Ann/small => ./local"
  })
  void findsAModule(String folder, String goMod) throws IOException {
    desk.write("hugo.toml", "[[module.imports]]\npath = \"example.org/Ann/small\"\n");
    desk.write("go.mod", "module mine\n" + goMod + "\n");
    desk.variables.put("HUGO_CACHEDIR", desk.folder.resolve("cache").toString());
    site.theme = folder;
    assertThat(site.withSingle(AUTHOR).init()).contains("author-as-string");
  }

  @Test
  void readsWhatAThemeImportsAndMounts() throws IOException {
    desk.write("themes/small/hugo.toml", "theme = \"base\"\n");
    desk.write(
        "themes/base/hugo.toml",
        "[[module.mounts]]\nsource = \"parts\"\ntarget = \"layouts/partials\"\n");
    desk.write("themes/base/parts/byline.html", AUTHOR);
    assertThat(site.init()).contains("author-as-string");
  }

  @Test
  void addsToHugosConfigurationAndSaysSo() throws IOException {
    site.withSingle("");
    assertThat(desk.succeed("init"))
        .contains("changed hugo.toml: markup.goldmark.renderer.unsafe = true", "alerts = true");
    assertThat(desk.read("hugo.toml")).startsWith(ThemedSite.CONFIG);
    desk.write("content-org/p.org", "#+title: P\n_Under_ $a_1$\n");
    desk.succeed("export", "--strict");
    assertThat(desk.read("content/posts/p/index.md")).contains("</span> \\(a_1\\)");
    assertThat(desk.succeed("init")).contains("Nothing was missing.");
  }

  @Test
  void keepsAValueThatIsSetAgainstIt() throws IOException {
    String config =
        "theme: small\nmarkup:\n  goldmark:\n    renderer: {unsafe: false}\n    extensions: {passthrough: {enable: false}}\n";
    Files.delete(desk.folder.resolve("hugo.toml"));
    desk.write("hugo.yaml", config);
    assertThat(site.withSingle("").desk.run("init").err())
        .contains(
            "`unsafe: true` under markup > goldmark > renderer",
            "init kept your value of markup.goldmark.extensions.passthrough.enable");
    assertThat(desk.read("hugo.yaml")).isEqualTo(config);
  }

  @Test
  void hidesNoHookOrShortcodeOfTheTheme() throws IOException {
    site.withSingle("")
        .with("_markup/render-blockquote.html", "{{ .AlertType }}")
        .with("_shortcodes/figure.html", "{{ .Get \"caption\" | markdownify }}");
    for (String hook : new String[] {"passthrough", "codeblock-mermaid", "image", "link"}) {
      site.with("_default/_markup/render-" + hook + ".html", "");
    }
    assertThat(site.init()).contains("alerts = true");
    assertThat(desk.folder.resolve("layouts")).doesNotExist();
    assertThat(desk.succeed("init", "--resize-images"))
        .contains("figure-shortcode = \"oxhugo-figure\"");
    assertThat(site.hasOwn("shortcodes/figure")).isFalse();
    assertThat(site.hasOwn("shortcodes/oxhugo-figure")).isTrue();
    assertThat(desk.read("hugo.toml")).contains("[params]\nresizeImages = true");
  }

  @Test
  void aNewThemeGetsItsOwnHooksBack() throws IOException {
    site.withSingle("").init();
    String settings = desk.read("oxhugo.toml");
    String edited = "layouts/_default/_markup/render-image.html";
    desk.write(edited, desk.read(edited) + "<!-- mine -->");
    site.withSingle(AUTHOR)
        .with("_markup/render-blockquote-alert.html", "")
        .with("_markup/render-image.html", "");
    ScaffoldFolder.Outcome again = desk.run("init");
    assertThat(again.out()).contains("removed layouts/" + ALERTS, "author-as-string = true");
    assertThat(again.err()).contains(edited, "hides the theme's own");
    assertThat(site.hasOwn(ALERTS)).isFalse();
    assertThat(desk.read(edited)).endsWith("<!-- mine -->");
    assertThat(desk.read("oxhugo.toml")).isEqualTo(settings);
  }

  @Test
  void postsThatExistKeepTheirBytes() throws IOException {
    site.withSingle(AUTHOR);
    desk.write(
        "content-org/p.org", "#+title: P\n#+author: Ada\n$a_1$\n#+begin_note\nN\n#+end_note\n");
    desk.run("export");
    String page = desk.read("content/posts/p.md");
    assertThat(desk.succeed("init"))
        .contains(
            "Your pages stay as they are", "author-as-string = true", "`enable = true` under");
    assertThat(desk.run("export").status()).isZero();
    assertThat(desk.read("content/posts/p.md")).isEqualTo(page);
  }

  @Test
  void tellsWhichSettingsWereForTheOldTheme() throws IOException {
    site.withSingle(AUTHOR).init();
    assertThat(site.withSingle("").desk.succeed("init"))
        .contains("take them out:\n  author-as-string = true\n");
  }

  @Test
  void aThemeThatIsFetchedLaterStillGetsItsSettings() throws IOException {
    desk.run("init");
    desk.write("oxhugo.toml", desk.read("oxhugo.toml") + "author = \"Ada\"\n");
    assertThat(site.withSingle(AUTHOR).init())
        .contains("author-as-string = true", "author = \"Ada\"");
    assertThat(desk.read("hugo.toml")).contains("passthrough");
  }

  @Test
  void tellsOfAThemeThatIsMissingOrHidden() throws IOException {
    assertThat(desk.run("init").err()).contains("the theme small is not here");
    assertThat(desk.folder.resolve("layouts")).doesNotExist();
    desk.write("hugo.toml", "");
    desk.succeed("init");
    desk.write("hugo.toml", ThemedSite.CONFIG);
    assertThat(site.withSingle("").desk.run("init").err())
        .contains("the starter's layouts hide the theme's");
  }
}
