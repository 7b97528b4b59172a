package dev.oxhugo.settings.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Holds docs/reference/settings.md to the declarations. {@code -Doxhugo.updateDocs=true} rewrites
 * its tables.
 */
class SettingsReferenceTest {
  private static final Path PAGE = Path.of("docs/reference/settings.md");
  private static final String MARK =
      "<!-- Generated from the declarations by SettingsReferenceTest. -->\n";
  private static final int LONGEST_DEFAULT = 130;
  private static final String CHOICE = "one of ";

  /** The default or the meaning shows these types. */
  private static final List<String> NEEDS_NO_WORDS =
      List.of(
          "true or false",
          "a string",
          "a whole number from 0 to 10000",
          "an array of strings",
          "a table of strings",
          "an array of paths",
          "an array of patterns for paths",
          "an array of two formats",
          "a path, or false for none",
          "a table for each template");

  private record Group(String title, Class<?> holder, List<Setting<?>> settings) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group("Site", SiteSettings.class, SiteSettings.ALL),
          new Group("Front matter", FrontMatterSettings.class, FrontMatterSettings.ALL),
          new Group("Markdown", MarkdownSettings.class, MarkdownSettings.ALL),
          new Group("Themes", ThemeSettings.class, ThemeSettings.ALL),
          new Group("Export options", ExportOptions.class, ExportOptions.ALL),
          new Group("Org", OrgSettings.class, OrgSettings.ALL),
          new Group("Citations", CitationSettings.class, CitationSettings.ALL),
          new Group("Notes", NoteSettings.class, NoteSettings.ALL),
          new Group("Running code", RunSettings.class, RunSettings.ALL),
          new Group("Migration", MigrationSettings.class, MigrationSettings.ALL));

  @Test
  void thePageListsTheDeclarations() throws IOException {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf(MARK)) + MARK + tables();
    if (Boolean.getBoolean("oxhugo.updateDocs")) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE))
        .as("run: mvn test -Dtest=SettingsReferenceTest -Doxhugo.updateDocs=true")
        .isEqualTo(expected);
  }

  @Test
  void theExamplesAreValid() throws IOException {
    String[] blocks = Files.readString(PAGE).split("```toml\n", -1);
    assertThat(blocks).hasSizeGreaterThan(1);
    for (int index = 1; index < blocks.length; index++) {
      Problems problems = new Problems();
      FileSource example =
          new FileSource(PAGE, blocks[index].substring(0, blocks[index].indexOf("```")));
      assertThat(ConfigFileLayer.read(example, Path.of("site"), problems)).isNotEmpty();
      assertThat(problems.toList()).isEmpty();
    }
  }

  @Test
  void everyDeclarationIsInTheCatalogUnderNamesOfItsOwn() throws IllegalAccessException {
    List<Setting<?>> declared = new ArrayList<>();
    for (Group group : GROUPS) {
      for (Field field : group.holder().getFields()) {
        declared.add((Setting<?>) field.get(null));
      }
    }
    assertThat(SettingCatalog.ALL).containsExactlyInAnyOrderElementsOf(declared);
    List<Function<Setting<?>, String>> kinds =
        List.of(Setting::key, Setting::variable, Setting::keyword, Setting::option);
    for (Function<Setting<?>, String> kind : kinds) {
      assertThat(declared.stream().map(kind).filter(name -> !name.isEmpty()))
          .doesNotHaveDuplicates();
    }
  }

  private static String tables() {
    StringBuilder out = new StringBuilder();
    for (Group group : GROUPS) {
      out.append("\n### ").append(group.title());
      out.append("\n\n| Key | Default | Meaning | In Org and Emacs |\n|---|---|---|---|\n");
      for (Setting<?> setting : group.settings()) {
        out.append(row(setting));
      }
    }
    return out.toString();
  }

  private static <T> String row(Setting<T> setting) {
    List<String> names = new ArrayList<>();
    if (!setting.keyword().isEmpty()) {
      names.add("`#+" + setting.keyword().toLowerCase(Locale.ROOT) + ":`");
    }
    if (!setting.option().isEmpty()) {
      names.add("`" + setting.option().replace("|", "\\|") + ":`");
    }
    if (!setting.variable().isEmpty()) {
      names.add("`" + setting.variable() + "`");
    }
    String value = setting.print(setting.defaultValue());
    return "| `%s` | %s | %s | %s |\n"
        .formatted(
            setting.key(),
            value.length() > LONGEST_DEFAULT ? "see `oxhugo config`" : "`" + value + "`",
            setting.doc() + otherValues(setting.type().description(), value),
            String.join(", ", names));
  }

  private static String otherValues(String type, String usual) {
    if (NEEDS_NO_WORDS.contains(type)) {
      return "";
    }
    if (!type.startsWith(CHOICE)) {
      return " Takes " + type + ".";
    }
    List<String> choices = new ArrayList<>(List.of(type.substring(CHOICE.length()).split(", ")));
    choices.remove(usual);
    return " Or " + String.join(", ", choices) + ".";
  }
}
