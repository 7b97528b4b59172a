package dev.oxhugo.scaffold;

import static dev.oxhugo.scaffold.ScaffoldFolder.POSTS;
import static dev.oxhugo.scaffold.ScaffoldFolder.draft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.yaml.snakeyaml.Yaml;

@Tag("programs")
class NewSiteTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeFolder(@TempDir Path folder) throws IOException {
    desk = new ScaffoldFolder(Files.createDirectory(folder.resolve("my-blog")));
  }

  @Test
  void hugoBuildsTheNewSiteWithoutAWarning() throws Exception {
    assertThat(desk.succeed("init")).contains("created hugo.toml", "oxhugo watch --serve");
    desk.succeed("new", "Fish & <chips>", "--tags", "food,@notes");
    desk.succeed("export", "--strict");
    Programs.buildWithHugo(desk.folder, "--buildDrafts");
    assertThat(desk.read("public/index.html"))
        .contains(
            "<title>My blog</title>",
            "/posts/hello-from-org/",
            "Fish &amp; &lt;chips&gt;",
            "href=\"/tags/\"",
            "href=\"/index.xml\"");
    assertThat(desk.read("public/posts/hello-from-org/index.html"))
        .contains(
            "March 5, 2024",
            "<strong>bold</strong>",
            "<table>",
            "class=\"chroma\"",
            "Like this one.")
        .doesNotContain("Draft");
    assertThat(desk.read("public/posts/fish-and-chips/index.html"))
        .contains("<mark>Draft</mark>", "/categories/notes/");
    assertThat(desk.read("public/tags/food/index.html")).contains("/posts/fish-and-chips/");
    assertThat(desk.folder.resolve("public/style.css")).isNotEmptyFile();
  }

  @Test
  void aSecondRunAddsOnlyWhatIsMissing() throws IOException {
    desk.succeed("init");
    desk.write("Makefile", "mine");
    assertThat(desk.succeed("init")).contains("Nothing was missing.").doesNotContain("created");
    Files.delete(desk.folder.resolve(".gitignore"));
    assertThat(desk.succeed("init").lines().filter(line -> line.startsWith("created")))
        .containsExactly("created .gitignore");
    assertThat(desk.read("Makefile")).isEqualTo("mine");
  }

  @Test
  void anOxHugoSiteKeepsItsThemeAndItsPages() throws IOException {
    desk.write("config.yaml", "theme: plain\nmarkup: {goldmark: {renderer: {unsafe: true}}}\n");
    desk.write("GNUmakefile", "");
    desk.write("README.org", "#+title: Read me\n");
    desk.write("org/blog.org", "*" + draft("One", "one") + "** Twice\n** Twice\n");
    assertThat(desk.run("init").out().lines().filter(line -> line.startsWith("created")))
        .containsExactly("created oxhugo.toml", "created .gitignore");
    assertThat(desk.read("oxhugo.toml")).contains("sources = [\"org\"]");
    assertThat(desk.page("one")).contains("{#twice}").doesNotContain("twice-1");
  }

  @Test
  void aMarkdownSiteGainsOnlyADraftAndKeepsItsLayouts() throws IOException {
    desk.write("config.toml", "title = \"Old\"\n");
    desk.write("layouts/index.html", "mine");
    desk.write("content/posts/old.md", "Old.\n");
    assertThat(desk.succeed("init")).contains("changed config.toml", "unsafe");
    assertThat(desk.read(POSTS)).contains("* TODO Hello");
    assertThat(desk.folder.resolve("hugo.toml")).doesNotExist();
    assertThat(desk.folder.resolve("layouts/_default/single.html")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"init", "init --notes"})
  void privateAndEncryptedTextStaysOut(String command) throws IOException {
    desk.succeed(command.split(" "));
    String folder = command.equals("init") ? "content-org/" : "notes/";
    desk.write(
        folder + "a.org",
        "#+title: A\n#+filetags: :public:\n* Open\n* One :private:\n* Two :crypt:\n* Three :noexport:\n");
    desk.write(folder + "b.org", "#+title: B\n#+filetags: :public:private:\n");
    desk.run("export");
    assertThat(desk.read("content/posts/a.md"))
        .contains("Open")
        .doesNotContain("One", "Two", "Three");
    assertThat(desk.folder.resolve("content/posts/b.md")).doesNotExist();
  }

  @Test
  void aBareHugoSkeletonGainsLayouts() throws IOException {
    desk.write("config.toml", "[markup.goldmark.renderer]\nunsafe = true\n");
    Files.createDirectories(desk.folder.resolve("layouts/partials"));
    assertThat(desk.succeed("init")).contains("created layouts/_default/single.html");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void oddNamesAndBrokenLinksAreSafe() throws IOException {
    Path site = Files.createDirectory(desk.folder.resolve("a \"b\" \\c"));
    Files.createSymbolicLink(site.resolve("Makefile"), Path.of("gone"));
    desk.succeed("init", site.toString());
    assertThat(Toml.parse(site.resolve("hugo.toml")).getString("title")).isEqualTo("A \"b\" \\c");
    assertThat(site.resolve("Makefile")).isSymbolicLink();
    assertThat(site.resolve("gone")).doesNotExist();
  }

  @Test
  void saysWhatItCannotWrite() throws IOException {
    desk.write("static", "a file");
    assertThat(desk.fail("init", "static")).contains("not a folder");
    assertThat(desk.fail("init")).contains("static/style.css", "cannot write");
    assertThat(desk.folder.resolve("Makefile")).exists();
  }

  @ParameterizedTest
  @CsvSource({"Europe/Berlin, Europe/Berlin", ":Asia/Tokyo, Asia/Tokyo", "UTC, UTC"})
  void writesTheMachinesZone(String variable, String zone) throws IOException {
    desk.variables.put("TZ", variable);
    desk.succeed("init");
    assertThat(desk.read("oxhugo.toml")).contains("\ntime-zone = \"" + zone + "\"\n");
    desk.succeed("export", "--strict");
  }

  @ParameterizedTest
  @ValueSource(strings = {"init", "init --notes"})
  void settingsCanBeAppendedAndUncommented(String command) throws IOException {
    desk.succeed(command.split(" "));
    String uncommented = desk.read("oxhugo.toml").replaceAll("(?m)^# (?=[a-z.-]+ = )", "");
    desk.write("oxhugo.toml", uncommented + "section = \"essays\"\n");
    assertThat(desk.succeed("config", "--changed")).contains("section = \"essays\"", "hidden-tags");
  }

  @ParameterizedTest
  @CsvSource({"github, .github/workflows/site.yml, jobs", "gitlab, .gitlab-ci.yml, pages"})
  void pipelinesAreYamlAndTheirExportWorks(String service, String file, String key)
      throws IOException {
    desk.succeed("init", "--ci", service);
    Map<Object, Object> pipeline = new Yaml().load(desk.read(file));
    assertThat(pipeline).containsKey(key);
    desk.exportAsIn(file);
    assertThat(desk.folder.resolve("content/posts/hello-from-org.md")).exists();
  }
}
