package dev.oxhugo.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.type.BlockProperties;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeywordsTest {
  private final SettingsFolder project = new SettingsFolder(Path.of("site").toAbsolutePath());

  private Settings read(String lines) {
    return project.keywords(Settings.defaults(project.root), lines);
  }

  private static String printed(Settings settings, String key) {
    return settings.describe().stream()
        .filter(it -> it.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          OPTIONS: toc:2 toc:3 => with-toc => 3
          OPTIONS: toc:0 => with-toc => false
          OPTIONS: num:onlytoc => with-section-numbers => "onlytoc"
          OPTIONS: h:5 => headline-levels => 5
          OPTIONS: ::nil => with-fixed-width => false
          OPTIONS: ':t -:t => with-special-strings => true
          OPTIONS: \\n:t => preserve-breaks => true
          OPTIONS: ^:t ^:{} => with-sub-superscripts => "{}"
          OPTIONS: d:(not "a b" "c") e:nil => with-drawers => { not = ["a b", "c"] }
          OPTIONS: prop:("X") => with-properties => ["X"]
          OPTIONS: tasks:done => with-tasks => "done"
          OPTIONS: tasks:("WAIT") => with-tasks => ["WAIT"]
          OPTIONS: tex:dvisvgm => with-latex => "dvisvgm"
          OPTIONS: <:active html-style:nil => with-timestamps => "active"
          OPTIONS: tags:yes => with-tags => true
          OPTIONS: broken-links:mark => broken-links => "mark"
          HUGO_CODE_FENCE: => code-fence => false
          HUGO_GOLDMARK: nil => goldmark => false
          HUGO_LEVEL_OFFSET: 0 => level-offset => 0
          HUGO_FRONT_MATTER_FORMAT: YAML => front-matter-format => "yaml"
          BIND: org-hugo-anchor-functions (org-hugo-get-id org-hugo-get-md5) => anchor-functions => ["id", "md5"]
          BIND: org-todo-keywords ((sequence "A(a)" "|" "B") (type "C")) => todo-keywords => ["A(a) | B", "C"]
          BIND: org-tag-alist ((:startgrouptag) ("a") (:grouptags) ("b" . ?b) (:endgrouptag)) => tag-alist => "[ a : b ]"
          BIND: org-cite-export-processors ((t basic) (md csl "a b.csl" nil)) => cite-export-processors => "csl \\"a b.csl\\""
          BIND: org-hugo-citations-plist (:bibliography-section-heading "Works") => bibliography-section-heading => "Works"
          BIND: org-log-into-drawer t => log-into-drawer => "LOGBOOK"
          BIND: org-hugo-paired-shortcodes "%a b" => paired-shortcodes => ["%a", "b"]
          BIND: some-hook (lambda () => footer => ""
          """)
  void readsValues(String line, String key, String toml) {
    assertThat(printed(read(line), key)).isEqualTo(toml);
    assertThat(project.messages()).isEmpty();
  }

  @Test
  void repeatsFollowOrg() {
    Settings settings =
        read(
            """
            HUGO_SECTION: first
            HUGO_SECTION: second
            LANGUAGE: de
            LANGUAGE: fr
            AUTHOR: A
            AUTHOR: B
            EXCLUDE_TAGS: a b
            EXCLUDE_TAGS: c
            TITLE: no setting
            """);
    assertThat(settings.get(SiteSettings.SECTION)).isEqualTo("first");
    assertThat(settings.get(ExportOptions.LANGUAGE)).isEqualTo("fr");
    assertThat(settings.get(FrontMatterSettings.AUTHOR)).isEqualTo("A\nB");
    assertThat(settings.get(ExportOptions.EXCLUDE_TAGS)).containsExactly("a", "b", "c");
    assertThat(project.keywords(settings, "AUTHOR: C").get(FrontMatterSettings.AUTHOR))
        .isEqualTo("C");
  }

  @Test
  void specialBlockPropertiesComeFromLisp() {
    Settings settings =
        read(
            "BIND: org-hugo-special-block-type-properties ((\"a\" . (:raw t :trim-post t :trim-pre nil)))");
    assertThat(settings.get(MarkdownSettings.SPECIAL_BLOCK_TYPE_PROPERTIES))
        .containsEntry("a", new BlockProperties(true, false, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          HUGO_AUTO_SET_LASTMOD: false => auto-set-lastmod => true => counts as true
          OPTIONS: toc:no => with-toc => true => counts as true
          OPTIONS: toc: t => with-toc => false => without a space
          OPTIONS: num:t,toc:t => with-toc => false => only a space before `toc:`
          OPTIONS: d:("a" toc:t => with-toc => false => never closed
          OPTIONS: H:many => headline-levels => 3 => whole number
          HUGO_LEVEL_OFFSET: two => level-offset => 1 => whole number
          BIND: org-hugo-anchor-functions (my-own) => headline-anchor => true => each one of
          """)
  void warnsOfWhatIsNotReadAsMeant(String line, String key, String toml, String warning) {
    assertThat(printed(read("TITLE: x\n" + line), key)).isEqualTo(toml);
    assertThat(project.messages())
        .singleElement()
        .asString()
        .startsWith("post.org:2: WARNING")
        .contains(warning);
  }

  @Test
  void filtersAnswerForNamesAndLevels() {
    Settings settings = read("OPTIONS: toc:t num:2 tasks:todo");
    assertThat(settings.get(ExportOptions.WITH_TOC).resolve(4)).isEqualTo(4);
    assertThat(settings.get(ExportOptions.WITH_SECTION_NUMBERS).numbers(2)).isTrue();
    assertThat(settings.get(ExportOptions.WITH_SECTION_NUMBERS).numbers(3)).isFalse();
    assertThat(settings.get(ExportOptions.WITH_DRAWERS).allows("logbook")).isFalse();
    assertThat(settings.get(ExportOptions.WITH_DRAWERS).allows("notes")).isTrue();
    assertThat(settings.get(ExportOptions.WITH_TASKS).keeps("DONE", true)).isFalse();
  }
}
