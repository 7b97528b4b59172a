package dev.oxhugo.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.cli.Shell;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has the real Hugo build exported pages, and reads what a visitor gets. */
@Tag("programs")
class ThroughHugoTest {
  private static final String UNSAFE = "[markup.goldmark.renderer]\nunsafe = true\n";
  private static final List<String> AWKWARD =
      List.of(
          "\"", "\\", ">}}", "%}}", "{{< x >}}", "{{% x %}}", "'", "`", "&", "<b>", " ", "a", "=");

  @TempDir Path site;
  private Shell shell;

  @BeforeEach
  void setUp() {
    Programs.assumeInstalled("hugo");
    shell =
        new Shell(site)
            .write(
                "hugo.toml",
                "disableKinds = [\"taxonomy\", \"term\", \"RSS\", \"sitemap\"]\n[markup.goldmark.extensions]\ntypographer = false\n"
                    + UNSAFE)
            .write("layouts/_default/list.html", "")
            .write("layouts/_default/single.html", "<title>{{ .Title }}</title>{{ .Content }}");
  }

  @Test
  void captionsAndAttributesStayText() throws Exception {
    shell.write(
        "layouts/shortcodes/figure.html",
        "[alt {{ .Get \"alt\" | htmlUnescape | base64Encode }}][caption {{ .Get \"caption\" | markdownify | plainify | htmlUnescape | base64Encode }}]");
    shell.write(
        "layouts/shortcodes/box.html",
        "[box {{ .Get \"label\" | htmlUnescape | base64Encode }}]{{ .Inner }}");
    List<String> texts = awkwardTexts();
    StringBuilder org =
        new StringBuilder(
            "#+title: Post\n#+options: tex:verbatim e:nil *:nil\n#+hugo_paired_shortcodes: box\n");
    for (String text : texts) {
      org.append(
          "#+caption: %1$s\n#+attr_html: :alt %1$s\n[[https://example.org/a.png]]\n\n#+attr_shortcode: :label %1$s\n#+begin_box\nx\n#+end_box\n"
              .formatted(text));
    }
    shell.write("content-org/post.org", org.toString());

    String html = build("posts/post");

    assertThat(decoded("alt", html)).isEqualTo(texts);
    assertThat(decoded("box", html)).isEqualTo(texts);
    assertThat(decoded("caption", html))
        .map(caption -> caption.replaceFirst("^Figure \\d+: ", ""))
        .isEqualTo(texts.stream().map(Strings::collapse).toList());
  }

  @Test
  void shortcodesInProseStayText() throws Exception {
    shell.write(
        "content-org/post.org",
        "#+title: Post\n{{< x >}} and {{% x %}}\n#+caption: {{< x >}} {{% x %}}\n| {{< x >}} |\n");
    assertThat(build("posts/post"))
        .contains("{{&lt; x &gt;}} and {{% x %}}", "<td>{{&lt; x &gt;}}</td>");
  }

  @Test
  void aShortcodeInCodeRunsWithAWarningIfEscapingIsOff() throws Exception {
    shell.write("oxhugo.toml", "escape-shortcodes = false\n");
    shell.write("layouts/shortcodes/x.html", "it ran");
    shell.write("content-org/post.org", "#+title: Post\n#+begin_src text\n{{< x >}}\n#+end_src\n");
    assertThat(shell.run("export").err()).contains("post.org:2:1: warning: Hugo will run");
    assertThat(build("posts/post")).contains("it ran");
  }

  @Test
  void escapedShortcodesAreShownInAnyCode() throws Exception {

    shell.write(
        "content-org/post.org",
        """
        #+title: Post
        #+begin_src text
        {{< one a="}" >}}
        #+end_src
        ={{% two %}}= and ~{{< three >}}~
        : {{< four >}}
        """);
    assertThat(build("posts/post"))
        .contains(
            "{{&lt; one a=&#34;}&#34; &gt;}}",
            "{{% two %}}",
            "{{&lt; three &gt;}}",
            "{{&lt; four &gt;}}");
  }

  @Test
  void notesLinkEachOtherAndBack() throws Exception {
    shell
        .write(
            "oxhugo.toml",
            "section-from-folder = true\nbacklinks = \"section\"\nplain-notes = true\nunique-anchors = true\npublish-tags = [\"public\"]\n")
        .write(
            "content-org/sea/tides.org",
            "#+title: Tides\n#+filetags: :public:\n[[roam:Luna]] [[id:second][twice]] [[denote:20240305T101500]] [[id:diary][mine]]\n")
        .write(
            "content-org/sky/moon.org",
            ":PROPERTIES:\n:ROAM_ALIASES: Luna\n:END:\n#+title: Moon\n#+filetags: :public:\n* Phase\n* Phase\n:PROPERTIES:\n:ID: second\n:END:\n")
        .write("content-org/sky/20240305T101500--the-sun__public.org", "* The sun\nHot.\n")
        .write(
            "content-org/sky/diary.org",
            ":PROPERTIES:\n:ID: diary\n:END:\n#+title: Secret\n[[roam:Luna]]\n");

    assertThat(build("sea/tides"))
        .contains(
            "<a href=\"/sky/moon/\">Luna</a>",
            "href=\"/sky/moon/#phase-1\"",
            "<a href=\"/sky/the-sun/\">The sun</a> mine");
    assertThat(page("sky/moon"))
        .contains("id=\"phase-1\"", "<a href=\"/sea/tides/\">Tides</a>")
        .doesNotContain("Secret");
    assertThat(site.resolve("public/sky/diary")).doesNotExist();
  }

  @Test
  void themesReadBacklinksAuthorsAndAliases() throws Exception {
    shell
        .write(
            "oxhugo.toml",
            "backlinks = \"front-matter\"\nauthor-as-string = true\nroam-front-matter = true\n")
        .write(
            "layouts/_default/single.html",
            "{{ .Params.author }}|{{ index .Params.roam_aliases 0 }}|{{ range .Params.backlinks }}{{ .title }} {{ (site.GetPage .path).RelPermalink }}{{ end }}")
        .write("content-org/a.org", "#+title: Tides\n[[file:b.org][b]]\n")
        .write("content-org/b.org", "#+title: Moon\n#+author: One, Two\n#+roam_alias: Luna\n");
    assertThat(build("posts/b")).isEqualTo("One, Two|Luna|Tides /posts/a/");
  }

  @Test
  void everyPostAsABundleHoldsItsImages() throws Exception {
    shell
        .write("oxhugo.toml", "bundle-every-post = true\nquote-captions = true\n")
        .write("content-org/my map.PNG", "map")
        .write(
            "content-org/a.org",
            "#+title: A\n[[file:my map.PNG]]\n\nIn [[file:my map.PNG]] text, [[file:b.org][b]].\n#+caption: Said\n#+begin_quote\nSo.\n#+end_quote\n")
        .write("content-org/b.org", "#+title: B\n");
    assertThat(build("posts/a"))
        // Newer releases of Hugo give a figure the address of the bundle's resource.
        .containsPattern("<figure><img src=\"(/posts/a/)?my%20map.PNG\"")
        .contains(
            "In <img src=\"my%20map.PNG\"",
            "href=\"/posts/b/\"", "<p>So.</p>\n</blockquote>\n<figcaption>Said");
    assertThat(site.resolve("public/posts/a/my map.PNG")).hasContent("map");
  }

  @Test
  void renderHooksGetPlainLinksAndAssets() throws Exception {
    shell
        .write("oxhugo.toml", "link-style = \"markdown\"\nassets-dir = \"images\"\n")
        .write("layouts/_default/_markup/render-link.html", "page {{ .Destination }}")
        .write(
            "layouts/_default/_markup/render-image.html",
            "asset {{ (resources.Get .Destination).Content }} {{ .Title }}")
        .write("content-org/map.svg", "drawn")
        .write(
            "content-org/a.org",
            "#+title: A\n[[file:b.org][b]]\n#+caption: Coast\n[[file:map.svg]]\n")
        .write("content-org/b.org", "#+title: Moon\n");
    assertThat(build("posts/a"))
        .contains("page /posts/b/", "asset drawn", "Figure 1: </span>Coast");
  }

  @Test
  void languagesFindTheirBundlesAndFolders() throws Exception {
    shell
        .write(
            "hugo.toml",
            "disableKinds = [\"taxonomy\", \"term\"]\ncontentDir = \"pages\"\n[languages.en]\nweight = 1\n[languages.es]\nweight = 2\n")
        .write(
            "content-org/all.org",
            "* Mar\n:PROPERTIES:\n:EXPORT_HUGO_BUNDLE: sea\n:EXPORT_FILE_NAME: index.es\n:END:\n");
    assertThat(build("es/posts/sea")).contains("<title>Mar</title>");
  }

  @Test
  void linksCrossLanguages() throws Exception {
    shell
        .write(
            "hugo.toml",
            "disableKinds = ['taxonomy', 'term']\n[languages.en]\n[languages.de]\n[languages.es]\ncontentDir = 'es'\n")
        .write("oxhugo.toml", "backlinks = 'section'\n")
        .write(
            "content-org/all.org",
"""
* Rye
:PROPERTIES:
:EXPORT_FILE_NAME: rye
:END:
[[*Roggen]] [[*Pan]]
* Oats
:PROPERTIES:
:EXPORT_FILE_NAME: oats
:END:
* Roggen
:PROPERTIES:
:EXPORT_FILE_NAME: rye.de.md
:END:
[[*Oats]]
* Pan
:PROPERTIES:
:EXPORT_FILE_NAME: pan
:EXPORT_LANGUAGE: es
:END:
""");
    assertThat(build("posts/rye"))
        .contains("href=\"/de/posts/rye/\">Roggen", "href=\"/es/posts/pan/\">Pan");
    assertThat(page("de/posts/rye"))
        .contains("href=\"/posts/oats/\">Oats", "href=\"/posts/rye/\">Rye");
  }

  @Test
  void aShortcodeInTheCodeOfACaptionIsShownAsWritten() throws Exception {
    shell
        .write("oxhugo.toml", "escape-shortcodes = true\n")
        .write(
            "content-org/post.org",
            "#+title: Post\n#+caption: Use ={{< x >}}=\n[[https://example.org/a.png]]\n");
    assertThat(build("posts/post")).contains("<code>{{&lt; x &gt;}}</code>");
  }

  /** Every piece and every pair of pieces, between letters and at the end. */
  private static List<String> awkwardTexts() {
    List<String> texts = new ArrayList<>();
    for (String first : AWKWARD) {
      for (String second : AWKWARD) {
        texts.add("é" + first + second + "é");
        texts.add(("é" + first + second).strip());
      }
    }
    // In Org, two backslashes end a line.
    texts.removeIf(text -> text.endsWith("\\\\"));
    return texts;
  }

  private static List<String> decoded(String mark, String html) {
    return Pattern.compile("\\[" + mark + " ([^\\]]*)]")
        .matcher(html.replace("&#43;", "+"))
        .results()
        .map(
            match ->
                new String(Base64.getDecoder().decode(match.group(1)), StandardCharsets.UTF_8)
                    .strip())
        .toList();
  }

  private String build(String path) throws IOException, InterruptedException {
    Shell.Result export = shell.run("export");
    assertThat(export.status()).as(export.err()).isZero();
    Programs.buildWithHugo(site);
    return page(path);
  }

  private String page(String path) {
    return shell.read("public/" + path + "/index.html");
  }
}
