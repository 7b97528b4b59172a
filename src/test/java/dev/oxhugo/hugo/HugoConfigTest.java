package dev.oxhugo.hugo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.settings.SettingsFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void aliasesThatReferToThemselvesAreHarmless() throws IOException {
    project.write("hugo.yaml", "a: &a [*a, *a]\nb: &b {c: *b}\ncontentDir: x");
    assertThat(read().contentDir(project.problems)).contains("x");
  }
}
