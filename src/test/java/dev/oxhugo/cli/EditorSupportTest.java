package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The flag and the JSON fields on which editors build. */
class EditorSupportTest extends BlogTestBase {
  private static final String NOTE = "#+title: Note\nText.\n";

  @ParameterizedTest
  @ValueSource(
      strings = {"TODO.org", "content-org-old/a.org", "content-org/.trash/a.org", "../away.org"})
  void aFileOutsideTheSourcesIsSkipped(String file) throws IOException {
    shell.write(file, NOTE);
    List<Path> before = allFiles();
    assertThat(shell.run("export", "--if-source", file)).isEqualTo(new Result(0, "", ""));
    assertThat(json(shell.run("list", "--if-source", "--format", "json", file)))
        .isEqualTo(Map.of("version", 1, "skipped", true, "problems", List.of()));
    assertThat(allFiles()).isEqualTo(before);
  }

  @Test
  void aSetupFileAmongTheSourcesIsSkipped() {
    shell
        .write("content-org/setup.org", "#+hugo_section: notes\n* Macros\n#+macro: a b\n")
        .write("content-org/a.org", "#+setupfile: setup.org\n" + NOTE);
    assertThat(shell.run("export", "--if-source", "content-org/setup.org"))
        .isEqualTo(new Result(0, "", ""));
    assertThat(json(shell.run("list", "--if-source", "--format", "json", "content-org/setup.org")))
        .containsEntry("skipped", true);
  }

  @Test
  void aFileWithoutAPostThatIsNoSetupFileIsWarnedOf() {
    shell.write("content-org/a.org", "Text.\n");
    assertThat(shell.run("export", "--if-source", "content-org/a.org").err())
        .contains("this file holds no post");
  }

  @Test
  void aSetupFileThatIsAlsoANoteIsExported() {
    shell
        .write("oxhugo.toml", "plain-notes = true\n")
        .write("content-org/a.org", "Text.\n")
        .write("content-org/b.org", "#+setupfile: a.org\n" + NOTE)
        .run("export", "--if-source", "content-org/a.org");
    assertThat(site.resolve("content/posts/a.md")).exists();
  }

  @Test
  void theSourcesSettingDecides() {
    shell.write("oxhugo.toml", "base-dir = \".\"\nsources = [\"one.org\", \"../notes\"]\n");
    for (String file : List.of("one.org", "two.org", "../notes/deep/three.org")) {
      assertThat(shell.write(file, NOTE).run("export", "--if-source", file).status()).isZero();
    }
    shell.run("export", "--if-source", BLOG);
    assertThat(site.resolve("content/posts").toFile().list())
        .containsExactlyInAnyOrder("one.md", "three.md");
  }

  @Test
  void theFilesOwnSiteDecidesWhereverTheEditorRuns() {
    shell
        .write("../other/hugo.toml", "")
        .write("../other/content-org/a.org", NOTE)
        .run("export", "--if-source", "../other/content-org/a.org");
    assertThat(folder.resolve("other/content/posts/a.md")).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkedFileIsExportedUnderTheNameThatTheSourcesGiveIt() throws IOException {
    shell.write("drafts/real.org", NOTE);
    Files.createSymbolicLink(site.resolve("content-org/shown.org"), Path.of("../drafts/real.org"));
    shell.run("export", "--if-source", "drafts/real.org");
    assertThat(site.resolve("content/posts").toFile().list()).containsExactly("shown.md");
  }

  @Test
  void unusableSettingsAreReported() {
    Result result =
        shell
            .write("oxhugo.toml", "sources = [\n")
            .run("export", "--if-source", "--format", "json", BLOG);
    assertThat(result.status()).isEqualTo(1);
    assertThat(items(result, "problems").get(0)).containsEntry("file", "oxhugo.toml");
  }

  @Test
  void theFlagTakesOneFile() {
    Result refusal = wrongUsage("--if-source needs exactly one Org file; name it");
    assertThat(shell.run("export", "--if-source")).isEqualTo(refusal);
    assertThat(shell.run("export", "--if-source", "content-org")).isEqualTo(refusal);
  }

  @Test
  void theManualsTaskForVsCodeMatchesAProblem() throws IOException {
    String page = Files.readString(Path.of("docs/reference/recipes.md"));
    Yaml json = new Yaml();
    List<String> words = json.load(valueIn(page, "args"));
    String pattern = json.load(valueIn(page, "regexp"));
    String file = "content-org/my notes.org";
    words.replaceAll(word -> word.replace("${file}", site.resolve(file).toString()));
    Result result =
        shell.write(file, "#+title: A\nSee [[*Nowhere]].\n").run(words.toArray(String[]::new));
    assertThat(Pattern.compile(pattern, Pattern.MULTILINE).matcher(result.err()).results())
        .map(at -> tuple(at.group(1), at.group(2), at.group(3), at.group(4), at.group(6)))
        .containsExactly(tuple(file, "2", "5", "error", "broken-link"));
  }

  private static String valueIn(String page, String key) {
    return Pattern.compile('"' + key + "\": (.*),")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void listSaysWhereEachPostLiesAndHowToLinkToIt() {
    shell
        .write(
            BLOG,
            post("TODO Plain [1/2] :tag:", "plain", "** Twin")
                + post("Twin", "twin", "")
                + post("Twin", "custom\n:CUSTOM_ID: own", "")
                + post("Twin", "known\n:ID: 7", ""))
        .write("content-org/note.org", "# A comment\n" + NOTE);
    assertThat(items(shell.run("list", "--format", "json"), "posts"))
        .extracting("firstLine", "lastLine", "link")
        .containsExactly(
            tuple(1, 5, "file:content-org/blog.org::*Plain"),
            tuple(6, 10, null),
            tuple(11, 16, "file:content-org/blog.org::#own"),
            tuple(17, 22, "id:7"),
            tuple(1, 3, "file:content-org/note.org"));
  }
}
