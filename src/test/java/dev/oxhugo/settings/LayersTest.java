package dev.oxhugo.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayersTest {
  private SettingsFolder project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new SettingsFolder(root);
  }

  @Test
  void eachLayerOverridesTheOnesBefore() throws IOException {
    String local = "# -*- org-hugo-section: \"local\" -*-\n";
    assertThat(project.settingsOf("a/p.org", "").get(SiteSettings.SECTION)).isEqualTo("posts");
    project.write("oxhugo.toml", "\nsection = 'toml'");
    Settings toml = project.settingsOf("a/p.org", "");
    assertThat(toml.get(SiteSettings.SECTION)).isEqualTo("toml");
    assertThat(toml.origin(SiteSettings.SECTION).describe()).endsWith("oxhugo.toml:2");
    project.write(".dir-locals.el", "((nil . ((org-hugo-section . \"dir\"))))");
    assertThat(project.settingsOf("a/p.org", "").get(SiteSettings.SECTION)).isEqualTo("dir");
    Settings file = project.settingsOf("a/p.org", local);
    assertThat(file.get(SiteSettings.SECTION)).isEqualTo("local");
    String bind = "BIND: org-hugo-section \"bound\"";
    assertThat(project.keywords(file, bind).get(SiteSettings.SECTION)).isEqualTo("bound");
    Settings keyword = project.keywords(file, "HUGO_SECTION: keyword\n" + bind);
    assertThat(keyword.get(SiteSettings.SECTION)).isEqualTo("keyword");
    assertThat(project.keywords(keyword, "HUGO_SECTION: post").get(SiteSettings.SECTION))
        .isEqualTo("post");
    Settings forced =
        project.keywords(project.settingsOf("a/p.org", local, "section=set"), "HUGO_SECTION: post");
    assertThat(forced.get(SiteSettings.SECTION)).isEqualTo("set");
    assertThat(forced.isForced(SiteSettings.SECTION)).isTrue();
    assertThat(project.messages()).isEmpty();
  }

  @Test
  void aRelativeBaseDirStartsAtTheConfigFileOrTheOrgFile() throws IOException {
    Path root = project.root;
    project.write("oxhugo.toml", "base-dir = 'site'");
    Settings settings = project.settingsOf("a/b/p.org", "");
    assertThat(settings.get(SiteSettings.BASE_DIR)).contains(root.resolve("site"));
    assertThat(project.keywords(settings, "HUGO_BASE_DIR: ../x/").get(SiteSettings.BASE_DIR))
        .contains(root.resolve("a/x"));
    project.write(".dir-locals.el", "((org-mode (org-hugo-base-dir . \"..\")))");
    assertThat(project.settingsOf("a/b/p.org", "").get(SiteSettings.BASE_DIR))
        .contains(root.resolve("a"));
    Settings forced =
        new SettingsLoader(InputReader.unconfined(), null, List.of(), root.resolve("cli"))
            .forFolder(root, project.problems);
    assertThat(project.keywords(forced, "HUGO_BASE_DIR: x").get(SiteSettings.BASE_DIR))
        .contains(root.resolve("cli"));
  }

  @Test
  void onlyTheNearestFilesCountAndAreListed() throws IOException {
    project.write("oxhugo.toml", "footer = 'outer'").write("a/oxhugo.toml", "section = 'inner'");
    project.write(".dir-locals.el", "((nil (org-hugo-goldmark)))").write("a/.dir-locals.el", "");
    SettingsLoader loader = project.loader();
    Settings settings = loader.forFolder(project.root.resolve("a/b"), project.problems);
    assertThat(settings.get(MarkdownSettings.FOOTER)).isEmpty();
    assertThat(settings.get(MarkdownSettings.GOLDMARK)).isTrue();
    assertThat(loader.filesRead())
        .containsExactly(
            project.root.resolve("a/.dir-locals.el"),
            project.root.resolve("a/oxhugo.toml"),
            // It is read for its publish-tags.
            project.root.resolve("oxhugo.toml"));
  }

  @Test
  void aNamedConfigFileStandsInForTheNearest() throws IOException {
    project.write("oxhugo.toml", "section = 'near'").write("ci/x.toml", "sources = 'notes'");
    Settings settings =
        new SettingsLoader(
                InputReader.unconfined(), project.root.resolve("ci/x.toml"), List.of(), null)
            .forFolder(project.root, project.problems);
    assertThat(settings.isSet(SiteSettings.SECTION)).isFalse();
    assertThat(settings.get(SiteSettings.SOURCES))
        .containsExactly(project.root.resolve("ci/notes"));
  }

  @Test
  void filesAboveAConfinementAreNotRead() throws IOException {
    project.write("oxhugo.toml", "section = 'outside'").write("in/p.org", "");
    assertThat(
            new SettingsFolder(project.root.resolve("in"))
                .settingsOf("p.org", "")
                .get(SiteSettings.SECTION))
        .isEqualTo("posts");
  }

  @Test
  void dirLocalsApplyByModeAndSubfolder() throws IOException {
    project.write(
        ".dir-locals.el",
        """
        ;; A comment
        (("notes/" . ((nil . ((org-hugo-section . "notes")))))
         (org-mode . ((org-hugo-section . "org") (eval . (setq org-hugo-footer "run"))))
         (nil . ((org-hugo-section . "any") (subdirs . nil) (org-hugo-goldmark . nil)))
         (python-mode . ((org-hugo-section . "python"))))
        """);
    Settings top = project.settingsOf("p.org", "");
    Settings note = project.settingsOf("notes/deep/p.org", "");
    assertThat(top.get(SiteSettings.SECTION)).isEqualTo("org");
    assertThat(top.origin(SiteSettings.SECTION).describe()).endsWith(".dir-locals.el:3");
    assertThat(top.get(MarkdownSettings.GOLDMARK)).isFalse();
    assertThat(top.get(MarkdownSettings.FOOTER)).isEmpty();
    assertThat(note.get(SiteSettings.SECTION)).isEqualTo("notes");
    assertThat(note.get(MarkdownSettings.GOLDMARK)).isTrue();
  }

  @Test
  void dirLocalsForOneFileDoNotReachItsNeighbours() throws IOException {
    project.write(
        ".dir-locals.el", "((\"notes/about\" . ((nil . ((org-hugo-section . \"me\"))))))");
    SettingsLoader loader = project.loader();
    assertThat(List.of("a.org", "about.org", "b.org"))
        .map(name -> new FileSource(project.root.resolve("notes/" + name), ""))
        .map(file -> loader.forFile(file, project.problems).get(SiteSettings.SECTION))
        .containsExactly("posts", "me", "posts");
  }

  @Test
  void brokenDirLocalsAreReportedOnce() throws IOException {
    project.write(".dir-locals.el", "\n((nil . ((org-hugo-section . \"x\")))");
    SettingsLoader loader = project.loader();
    loader.forFolder(project.root, project.problems);
    loader.forFolder(project.root.resolve("a"), project.problems);
    assertThat(project.messages())
        .singleElement()
        .asString()
        .startsWith(".dir-locals.el:2: WARNING: this `(` is never closed");
  }

  @Test
  void aBadValueInDirLocalsIsReportedOnce() throws IOException {
    project.write(".dir-locals.el", "((nil\n (org-hugo-section . 3)))");
    SettingsLoader loader = project.loader();
    loader.forFolder(project.root, project.problems);
    loader.forFolder(project.root.resolve("a"), project.problems);
    assertThat(project.messages())
        .containsExactly(
            ".dir-locals.el:2: WARNING: `org-hugo-section` must be a string; this was ignored");
  }

  @Test
  void readsBothPlacesForFileVariables() {
    Settings settings =
        project.settingsOf(
            "p.org",
            """
            # -*- mode: org; org-hugo-section: "a;b:c"; org-src-preserve-indentation: t; -*-
            * Local Variables :ARCHIVE:
            # Local Variables:
            # eval: (progn
            #   org-hugo-goldmark: nil)
            # org-hugo-footer: "one
            # two"
            # org-hugo-suppress-lastmod-period: 86400.0
            # org-hugo-front-matter-format: 3
            # End:
            """);
    assertThat(settings.get(SiteSettings.SECTION)).isEqualTo("a;b:c");
    assertThat(settings.get(OrgSettings.SRC_PRESERVE_INDENTATION)).isTrue();
    assertThat(settings.get(MarkdownSettings.GOLDMARK)).isTrue();
    assertThat(settings.get(MarkdownSettings.FOOTER)).isEqualTo("one\ntwo");
    assertThat(settings.get(FrontMatterSettings.SUPPRESS_LASTMOD_PERIOD)).isEqualTo(86400);
    assertThat(project.messages())
        .containsExactly(
            "p.org:9: WARNING: `org-hugo-front-matter-format` must be one of \"toml\", \"yaml\"; this was ignored");
  }

  @Test
  void tablesAddUpAcrossLayers() throws IOException {
    project.write("oxhugo.toml", "[syntax-highlighting-langs]\nconf = 'ini'\nsh = 'bash'");
    Settings settings =
        project.keywords(
            project.settingsOf("p.org", "", "syntax-highlighting-langs.sh=zsh"),
            "BIND: org-blackfriday-syntax-highlighting-langs ((\"sh\" . \"dash\") (\"a\" . \"b\"))");
    assertThat(settings.get(MarkdownSettings.SYNTAX_HIGHLIGHTING_LANGS))
        .containsAllEntriesOf(Map.of("conf", "ini", "sh", "zsh", "a", "b", "ipython", "python"));
  }
}
