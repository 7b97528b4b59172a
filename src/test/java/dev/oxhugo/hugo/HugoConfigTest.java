package dev.oxhugo.hugo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.settings.SettingsFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HugoConfigTest {
  private static final String TOML =
      """
      ContentDir = "pages"
      [languages.en]
      [languages.pt-BR]
      contentdir = "pages/pt"
      [markup.goldmark.renderer]
      unsafe = true
      [markup.goldmark.extensions.passthrough]
      enable = true
      delimiters.inline = [['\\(', '\\)']]
      """;
  private static final String YAML =
      """
      contentDir: pages
      shared: &shared {unsafe: yes}
      languages: {en: {}, pt-BR: {contentDir: pages/pt}}
      markup:
        goldmark:
          renderer:
            <<: *shared
          extensions:
            passthrough: {enable: true, delimiters: {inline: [['\\(', '\\)']]}}
      """;
  private static final String JSON =
      """
      {
      \t"contentDir":"pages", "languages": {"en": {}, "pt-BR": {"contentDir": "pages\\/pt"}},
      \t"markup": {"goldmark": {"renderer": {"unsafe": true}, "extensions": {"passthrough":
      \t\t{"enable": true, "delimiters": {"inline": [["\\\\(", "\\\\)"]]}}}}}
      }
      """;

  private SettingsFolder project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new SettingsFolder(root);
  }

  private HugoConfig read() {
    return HugoConfig.read(project.root, InputReader.unconfined(), project.problems);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hugo.toml", "config.yml", "hugo.json", "config/_default/hugo.yaml"})
  void readsEachFormat(String name) throws IOException {
    project.write(name, name.endsWith("toml") ? TOML : name.endsWith("json") ? JSON : YAML);
    HugoConfig config = read();
    assertThat(HugoConfig.findSite(project.root.resolve("a/b"))).contains(project.root);
    assertThat(config.contentDir(project.problems)).contains("pages");
    assertThat(config.languageContentDir("pt-br", project.problems)).contains("pages/pt");
    assertThat(config.languageContentDir("de", project.problems)).isEmpty();
    assertThat(config.allowsRawHtml(project.problems)).isTrue();
    assertThat(config.passthrough(project.problems))
        .contains(
            new HugoConfig.Passthrough(
                List.of(new HugoConfig.Delimiters("\\(", "\\)")), List.of()));
    assertThat(project.messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"languages.toml", "languages.de.toml"})
  void aFileNamedForTheLanguagesDeclaresThem(String name) throws IOException {
    project.write("config/_default/" + name, name.contains(".de.") ? "weight = 1" : "[en]\n[de]");
    assertThat(read().isMultilingual(project.problems)).isTrue();
  }

  @Test
  void theConfigFolderOverridesTheRootFile() throws IOException {
    project.write("hugo.toml", "defaultContentLanguage = 'de'\n" + TOML);
    project.write("config/_default/markup.yaml", "goldmark: {renderer: {unsafe: false}}");
    project.write("config/_default/languages.de.toml", "contentDir = 'de'");
    project.write("config/_default/params.toml", "contentDir = 'no'");
    HugoConfig config = read();
    assertThat(config.allowsRawHtml(project.problems)).isFalse();
    assertThat(config.contentDir(project.problems)).contains("de");
    assertThat(config.passthrough(project.problems)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hugo.toml", "hugo.yaml", "hugo.json"})
  void aBrokenFileIsOnlyParsedWhenItMattersAndWarnedOfOnce(String name) throws IOException {
    project.write(name, "\n{ unsafe ]");
    HugoConfig config = read();
    assertThat(config.contentDir(project.problems)).isEmpty();
    assertThat(project.messages()).isEmpty();
    assertThat(config.allowsRawHtml(project.problems)).isFalse();
    assertThat(config.allowsRawHtml(project.problems)).isFalse();
    assertThat(project.messages()).singleElement().asString().startsWith(name + ":2: WARNING");
  }

  private HugoConfig read(String toml, String... variables) throws IOException {
    project.write("hugo.toml", toml.replace(';', '\n'));
    Map<String, String> set = new HashMap<>();
    for (int i = 0; i < variables.length; i += 2) {
      set.put(variables[i], variables[i + 1]);
    }
    return HugoConfig.read(project.root, InputReader.unconfined(), set, project.problems);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {source='pages', target='content'} | pages | own
          {source='./pages/', target='content/'}, {source='files', target='static'} | pages | files
          {source='more', target='content'}, {source='content', target='content'} | content | own
          {source='README.md', target='content/_index.md'}, {source='b', target='content'} | b | own
          {source='a', target='content', includeFiles='*.txt'}, {source='b', target='content'} | b | own
          {source='de', target='content', lang='de'}, {source='e', target='content', lang='en'} | e | own
          {source='e', target='content', sites.matrix.languages=['en']} | e | own
          {source='site/posts', target='content/posts'} | site | own
          {source='node_modules/x', target='static'}, {source='files', target='static'} | text | files
          {source='x', target='assets'} | text | own
          """)
  void mountsReplaceTheFoldersOfTheirComponent(String mounts, String content, String files)
      throws IOException {
    HugoConfig config = read("contentDir='text';staticDir='own';module.mounts=[" + mounts + "]");
    assertThat(config.contentDir(project.problems)).contains(content);
    assertThat(config.staticDir(project.problems)).isEqualTo(files);
    assertThat(project.messages()).isEmpty();
  }

  @Test
  void warnsOfAFolderThatNoMountHolds() throws IOException {
    HugoConfig config =
        read(
            "module.mounts=[{source='n', target='content/notes'}, {source='f', target='static/f'}]");
    config.warnIfUnmounted(project.root.resolve("n/2024"), project.problems);
    assertThat(project.messages()).isEmpty();
    config.warnIfUnmounted(project.root.resolve("content/posts"), project.problems);
    assertThat(config.staticDir(project.problems)).isEqualTo("static");
    assertThat(project.messages())
        .hasSize(2)
        .anyMatch(message -> message.contains("files go to `content/posts`"))
        .anyMatch(message -> message.contains("files go to `static`"));
  }

  @Test
  void theEnvironmentsFolderAndThenVariablesOverrideTheRest() throws IOException {
    project.write("config/_default/hugo.toml", "contentDir = 'usual'");
    project.write("config/production/hugo.toml", "contentDir = 'live'");
    project.write("config/staging/more/config.yaml", "contentDir: staged");
    assertThat(read("").contentDir(project.problems)).contains("live");
    assertThat(read("", "HUGO_ENV", "staging").contentDir(project.problems)).contains("staged");
    assertThat(read("", "HUGO_ENVIRONMENT", "other").contentDir(project.problems))
        .contains("usual");
    assertThat(read("", "HUGO_CONTENTDIR", "set").contentDir(project.problems)).contains("set");
    assertThat(
            read("", "HUGOxMARKUPxGOLDMARKxRENDERERxUNSAFE", "true")
                .allowsRawHtml(project.problems))
        .isTrue();
  }

  @Test
  void variablesThatNoPageDependsOnAreNotKept() {
    assertThat(HugoVariables.among(Map.of("HUGO_PARAMS_KEY", "k", "HUGO_BASEURL", "/", "HUGO", "")))
        .containsOnlyKeys("HUGO_BASEURL");
  }

  @Test
  void aFileMayRepeatItsOwnKey() throws IOException {
    project.write("config/_default/markup.toml", "[markup.goldmark.renderer]\nunsafe = true");
    project.write("config/_default/languages.yaml", "languages: {de: {contentDir: seiten}}");
    assertThat(read().allowsRawHtml(project.problems)).isTrue();
    assertThat(read().contentDir(project.problems)).contains("seiten");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title='x' | en
          defaultContentLanguage='PT-br';[languages.en];[languages.pt-BR] | pt-br
          [languages.de];weight=1;[languages.en];weight=2 | en
          [languages.de];weight=2;[languages.fr];weight=1;[languages.ar] | fr
          [languages.fr];[languages.de] | de
          disableLanguages=['de'];[languages.fr];[languages.de] | fr
          """)
  void findsTheDefaultLanguage(String toml, String language) throws IOException {
    assertThat(read(toml).defaultLanguage(project.problems)).isEqualTo(language);
  }

  @Test
  void aFolderThatLanguagesShareIsTheDefaultOnes() throws IOException {
    HugoConfig config =
        read(
            "defaultContentLanguage='de';[languages.de];[languages.en];contentDir='content';[languages.fr];contentDir='fr'");
    HugoSite site = RandomSite.modelOf(project.root, config);
    assertThat(site.languageOf(site.onDisk(project.root.resolve("content/a.md")))).isEqualTo("de");
    assertThat(site.languageOf(site.onDisk(project.root.resolve("fr/a.md")))).isEqualTo("fr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          theme='raw' | false
          theme='raw';markup._merge='deep' | true
          theme=['plain', 'raw'];_merge='deep' | true
          theme='plain';markup._merge='deep' | false
          theme='raw';_merge='deep';markup._merge='none' | false
          theme='raw';markup._merge='deep';markup.goldmark.renderer.unsafe=false | false
          module.imports=[{path='example.org/far'}];markup._merge='deep' | true
          """)
  void aThemeAllowsHtmlOnlyWhereTheSiteMergesItsMarkup(String toml, boolean allowed)
      throws IOException {
    project.write("themes/raw/hugo.toml", "markup.goldmark.renderer.unsafe = true");
    project.write("themes/plain/theme.toml", "");
    assertThat(read(toml).allowsRawHtml(project.problems)).isEqualTo(allowed);
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.org, ''",
    "https://example.org/, ''",
    "/, ''",
    "/a/, /a",
    "https://example.org/a/b/, /a/b"
  })
  void findsThePathOfTheAddress(String url, String path) throws IOException {
    assertThat(read("baseURL='" + url + "'").baseUrlPath(project.problems)).isEqualTo(path);
  }

  @Test
  void declaredTaxonomiesReplaceHugos() throws IOException {
    assertThat(read("").taxonomies(project.problems)).containsExactly("categories", "tags");
    assertThat(read("[taxonomies];ring='Rings'").taxonomies(project.problems))
        .containsExactly("rings");
    assertThat(read("", "HUGO_DISABLEKINDS", "taxonomy,term").taxonomies(project.problems))
        .isEmpty();
  }

  @Test
  void aliasesThatReferToThemselvesAreHarmless() throws IOException {
    project.write("hugo.yaml", "a: &a [*a, *a]\nb: &b {c: *b}\ncontentDir: x");
    assertThat(read().contentDir(project.problems)).contains("x");
  }
}
