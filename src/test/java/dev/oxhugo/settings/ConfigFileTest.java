package dev.oxhugo.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import dev.oxhugo.settings.type.PostTemplate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
  private SettingsFolder project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new SettingsFolder(root);
  }

  private Settings read(String toml) throws IOException {
    return project.write("oxhugo.toml", toml).settingsOf("p.org", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          warnings | section = "notes"
          warnings | time-zone = "Europe/Berlin"
          paths | section = "notes"
          paths | author = "Field Club"
          blocks | author = "Field Club"
          blocks | base-dir = "site"
          run.dot | section = "notes"
          run.dot | sources = ["org"]
          templates.a | author = "Field Club"
          templates.a.properties | section = "notes"
          links | section = "notes"
          macros | section = "notes"
          macros | goldmark = false
          front-matter-from | hidden-tags = ["ATTACH"]
          front-matter-from | author = "Field Club"
          oxhugo | section = "notes"
          """)
  void aSettingBelowATableIsToldToMoveUp(String table, String line) {
    assertThat(messagesOf("[" + table + "]\n" + line))
        .anyMatch(
            message ->
                message.contains(":2:") && message.endsWith("move it above the first table"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[macros]\nauthor = 'Field Club'",
        "[macros]\nsection = 'Part $1'",
        "[links]\nauthor = 'https://example.org/%s'",
        "[front-matter-from]\nauthor = ['by']",
        "[warnings]\ntime-zone = 'off'"
      })
  void anEntryMayShareItsNameWithASetting(String toml) {
    assertThat(messagesOf(toml)).isEmpty();
  }

  private List<String> messagesOf(String toml) {
    Path file = project.root.resolve("oxhugo.toml");
    ConfigFileLayer.read(new FileSource(file, toml), project.root, project.problems);
    return project.messages();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          publish-tag = ["a"] => 2 => unknown setting `publish-tag`; did you mean `publish-tags`?
          zzzzzz = 1 => 2 => `oxhugo config` lists them all
          goldmark = "yes" => 2 => `goldmark` must be true or false
          backlinks = "both" => 2 => must be one of false, "section", "front-matter"
          section = 2024-01-01 => 2 => `section` must be a string
          section\u00a0= "a" => 2 => remove the U+00A0 no-break space there
          section = “a” => 2 => write straight quotes
          section = posts => 2 => not valid TOML
          footer = 'a';footer = 'b' => 3 => not valid TOML
          [links];a = 'b';alerts = true => 4 => move it above the first table
          [templates.a];tag = ['x'] => 3 => did you mean `tags`?
          [templates.a];bundle = 1 => 3 => `bundle` must be true or false
          [templates.note];[templates.b];inherits = 'notes' => 4 => did you mean `note`?
          [templates.a];inherits = 'b';[templates.b];inherits = 'a' => 5 => a -> b -> a
          """)
  void anErrorNamesItsLine(String lines, int line, String message) {
    ProblemException failure =
        catchThrowableOfType(ProblemException.class, () -> read("\n" + lines.replace(';', '\n')));
    assertThat(SettingsFolder.brief(failure.problem()))
        .startsWith("oxhugo.toml:" + line + ": ERROR")
        .contains(message);
  }

  @Test
  void theFirstErrorStopsEveryFileAndTheOthersAreReportedOnce() throws IOException {
    SettingsLoader loader = project.write("oxhugo.toml", "alerts = 1\nfooter = 2").loader();
    for (String folder : List.of("a", "b")) {
      assertThatThrownBy(() -> loader.forFolder(project.root.resolve(folder), project.problems))
          .hasMessageContaining("`alerts`");
    }
    assertThat(project.messages())
        .containsExactly("oxhugo.toml:2: ERROR: `footer` must be a string");
  }

  @Test
  void deepNestingIsAnError() {
    assertThatThrownBy(() -> read("footer = " + "[".repeat(20_000)))
        .isInstanceOf(ProblemException.class);
  }

  @Test
  void acceptsOtherCutsOfTheEmacsName() throws IOException {
    Settings settings =
        read("toc = 2\nwith-broken-links = 'mark'\norg-hugo-footer = 'f'\ncreator-string = 'c'");
    assertThat(settings.get(ExportOptions.WITH_TOC).levels()).isEqualTo(2);
    assertThat(settings.get(ExportOptions.BROKEN_LINKS)).isEqualTo(ExportOptions.BrokenLinks.MARK);
    assertThat(settings.get(MarkdownSettings.FOOTER)).isEqualTo("f");
    assertThat(settings.get(FrontMatterSettings.CREATOR)).isEqualTo("c");
  }

  @Test
  void readsAFileSavedOnWindows() throws IOException {
    assertThat(read("\uFEFFfooter = '''\r\na\r\nb'''\r\n").get(MarkdownSettings.FOOTER))
        .isEqualTo("a\nb");
  }

  @Test
  void warnsOfASettingUnderATable() throws IOException {
    read("[macros]\nauthor = 'x'\nbroken-links = 'mark'");
    assertThat(project.messages()).singleElement().asString().startsWith("oxhugo.toml:3: WARNING");
  }

  @Test
  void templatesInherit() throws IOException {
    Settings settings =
        read(
            """
            [templates.review]
            inherits = "base"
            tags = ["book"]
            bundle = false
            properties = { B = "2" }
            [templates.base]
            file = "org/all.org"
            tags = ["blog"]
            bundle = true
            todo = "DRAFT"
            properties = { A = "1", B = "1" }
            """);
    assertThat(settings.get(SiteSettings.TEMPLATES))
        .containsEntry(
            "review",
            new PostTemplate(
                project.root.resolve("org/all.org"),
                null,
                List.of("blog", "book"),
                false,
                false,
                "DRAFT",
                Map.of("A", "1", "B", "2"),
                null));
  }

  @Test
  void whatDescribePrintsReadsBackTheSame() throws IOException {
    Settings settings =
        read(
            "footer = \"a\\n\\\"\\u0001\"\nbase-dir = '.'\n[links]\n'a b' = 'c'\n[templates.t]\nunder = 'x'");
    List<String> lines = asToml(settings);
    assertThat(asToml(read(String.join("\n", lines))))
        .isEqualTo(lines)
        .hasSameSizeAs(SettingCatalog.ALL);
  }

  private static List<String> asToml(Settings settings) {
    return settings.describe().stream().map(it -> it.key() + " = " + it.value()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          section=2024 => section = "2024"
          section=t => section = "t"
          footer=[a](b=c) => footer = "[a](b=c)"
          footer=[draft] => footer = "[draft]"
          author=[A,B] => author = "A\\nB"
          footer= => footer = ""
          goldmark=nil => goldmark = false
          with-toc=2 => with-toc = 2
          exclude-tags=a,b => exclude-tags = ["a", "b"]
          exclude-tags=["a b"] => exclude-tags = ["a b"]
          exclude-tags=[a,b] => exclude-tags = ["a", "b"]
          with-sub-superscripts={} => with-sub-superscripts = "{}"
          macros.year=2024 => macros = { year = "2024" }
          """)
  void readsAssignments(String assignment, String toml) {
    assertThat(asToml(project.settingsOf("p.org", "", assignment))).contains(toml);
  }

  @ParameterizedTest
  @CsvSource({
    "section,KEY=VALUE",
    "sectoin=a,did you mean `section`",
    "alerts=maybe,true or false",
    "exclude-tags=[1],array of strings"
  })
  void refusesBadAssignments(String assignment, String message) {
    assertThatThrownBy(() -> project.loader(assignment))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(message);
  }
}
