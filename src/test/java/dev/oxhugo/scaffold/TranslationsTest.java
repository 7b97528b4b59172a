package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Posts in a second language, on a site of {@code init}. */
class TranslationsTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = new ScaffoldFolder(folder);
    desk.succeed("init");
    desk.write(
        "hugo.toml",
        desk.read("hugo.toml") + "[languages.en]\nweight = 1\n[languages.de]\nweight = 2\n");
  }

  @ParameterizedTest
  @CsvSource({
    "rye.de.md, '', rye.de, Tabelle",
    "rye.de.md, en, rye.de, Tabelle",
    "rye, de, rye.de, Tabelle",
    "rye, de-AT, rye.de, Tabelle",
    "rye, en, rye, Table",
    "rye, fr, rye, Tableau",
    "rye.es.md, '', rye.es, Table",
  })
  void theNameAndTheLabelsShareALanguage(String name, String language, String page, String label)
      throws IOException {
    writePost(name, language);
    assertThat(desk.page(page)).contains(">" + label + " 1");
  }

  @Test
  void aFileKeepsItsLanguageWhenAnIncludeBringsKeywords() throws IOException {
    desk.write("part.org", "#+author: A\n#+caption: C\n| a |\n");
    desk.write("content-org/rye.de.org", "#+title: R\nText.\n#+include: ../part.org\n");
    assertThat(desk.page("rye.de")).contains(">Tabelle 1");
  }

  @Test
  void aSiteWithoutTheSettingKeepsItsPages() throws IOException {
    desk.write("oxhugo.toml", "");
    writePost("rye", "de");
    assertThat(desk.page("rye")).contains(">Tabelle 1");
  }

  @Test
  void aLanguageWithItsOwnFolderNeedsNoSuffix() throws IOException {
    desk.write("hugo.toml", desk.read("hugo.toml") + "contentDir = \"deutsch\"\n");
    writePost("rye", "de");
    desk.succeed("export");
    assertThat(desk.folder.resolve("deutsch/posts/rye.md")).exists();
  }

  @Test
  void newStartsATranslationOnce() throws IOException {
    desk.succeed("new", "Rye");
    desk.succeed("new", "Roggen", "--name", "rye.de.md");
    desk.succeed("new", "Oats", "--bundle");
    desk.succeed("new", "Hafer", "--name", "oats.de.md", "--bundle");
    desk.succeed("new", "Dinkel", "--name", "spelt.de", "--as-file");
    assertThat(desk.page("rye.de")).contains("Roggen");
    assertThat(desk.page("oats/index.de")).contains("Hafer");
    assertThat(desk.page("spelt.de")).contains("Dinkel");
    assertThat(desk.fail("new", "Again", "--name", "rye.de.md")).contains("already in use");
    assertThat(desk.fail("new", "Again", "--name", "oats.de.md")).contains("already in use");
    assertThat(desk.run("new", "Seigle", "--name", "rye.fr.md").err()).contains("no language `fr`");
  }

  private void writePost(String name, String language) throws IOException {
    desk.write(
        ScaffoldFolder.POSTS,
        "* Rye\n:PROPERTIES:\n:EXPORT_FILE_NAME: %s\n%s:END:\n#+caption: C\n| a |\n"
            .formatted(name, language.isEmpty() ? "" : ":EXPORT_LANGUAGE: " + language + "\n"));
  }
}
