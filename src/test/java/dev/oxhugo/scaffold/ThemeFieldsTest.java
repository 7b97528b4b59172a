package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** The settings that give a page the keys that its theme reads. */
class ThemeFieldsTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = new ScaffoldFolder(folder);
    desk.write("hugo.toml", "baseURL = \"https://example.org/blog/\"\n");
    desk.write("content-org/a b.png", "a");
    desk.write("static/img/c.png", "c");
  }

  @ParameterizedTest
  @CsvSource({
    "page, a b.png, a b.png, content/posts/p/a b.png",
    "static, a b.png, ox-hugo/a b.png, static/ox-hugo/a b.png",
    "assets, a b.png, ox-hugo/a b.png, assets/ox-hugo/a b.png",
    "server, a b.png, /blog/ox-hugo/a b.png, static/ox-hugo/a b.png",
    "static, /img/c.png, img/c.png, static/img/c.png",
    "server, /blog/img/c.png, /blog/img/c.png, static/img/c.png",
    "static, https://example.org/d.png, https://example.org/d.png, static/img/c.png"
  })
  void theFirstImageIsTheCover(String form, String written, String address, String file)
      throws IOException {
    TomlParseResult page =
        frontMatter(
            "cover-key = \"cover.image\"\ncover-address = \"" + form + "\"\n",
            "#+hugo_images: \""
                + written
                + "\"\n#+hugo_custom_front_matter: :cover '((alt . \"Sea\"))\n");
    assertThat(page.getString("cover.image")).isEqualTo(address);
    assertThat(page.getString("cover.alt")).isEqualTo("Sea");
    assertThat(desk.folder.resolve(file)).isRegularFile();
  }

  @Test
  void imagesTakeTheFormOfTheirOwnSetting() throws IOException {
    assertThat(
            frontMatter("images-address = \"static\"\n", "#+hugo_images: \"a b.png\" /img/c.png\n")
                .getArray("images")
                .toList())
        .containsExactly("ox-hugo/a b.png", "img/c.png");
  }

  @Test
  void onlyAPageThatNeedsAFlagGetsIt() throws IOException {
    String settings = "math-flag = \"math.enable\"\nmermaid-flag = \"diagrams\"\n";
    assertThat(frontMatter(settings, "So $x$.\n").dottedKeySet())
        .contains("math.enable")
        .doesNotContain("diagrams");
    assertThat(frontMatter(settings, "#+begin_src mermaid\npie\n#+end_src\n").dottedKeySet())
        .contains("diagrams")
        .doesNotContain("math.enable");
  }

  @Test
  void theWritersOwnValueStays() throws IOException {
    String post = "#+hugo_custom_front_matter: :math false\nSo $x$.\n";
    assertThat(frontMatter("math-flag = \"math.enable\"\n", post).get("math")).isEqualTo(false);
    assertThat(frontMatter("math-flag = \"math\"\ncustom-params = true\n", post).dottedKeySet())
        .containsOnly("title", "draft", "params.math");
  }

  @Test
  void aPageHasTheUsualTypeUnlessItNamesOne() throws IOException {
    assertThat(frontMatter("page-type = \"post\"\n", "").getString("type")).isEqualTo("post");
    assertThat(frontMatter("page-type = \"post\"\n", "#+hugo_type: page\n").getString("type"))
        .isEqualTo("page");
  }

  @Test
  void onlyAPageWithMathGetsTheFooter() throws IOException {
    frontMatter("math-footer = \"{{< katex >}}\"\n", "\\[x\\]\n");
    assertThat(desk.page("p/index")).endsWith("\n\n{{< katex >}}\n");
    frontMatter("math-footer = \"{{< katex >}}\"\n", "=\\(x\\)=\n");
    assertThat(desk.page("p/index")).doesNotContain("katex");
  }

  @Test
  void authorsGoUnderTheThemesKey() throws IOException {
    TomlParseResult page = frontMatter("author-key = \"authors\"\n", "#+author: Ada\n");
    assertThat(page.getArray("authors").toList()).containsExactly("Ada");
    assertThat(page.contains("author")).isFalse();
    String inTable = "author-key = \"author.name\"\nauthor-as-string = true\n";
    assertThat(frontMatter(inTable, "#+author: Ada\n").getString("author.name")).isEqualTo("Ada");
  }

  private TomlParseResult frontMatter(String settings, String post) throws IOException {
    desk.write("oxhugo.toml", "bundle-every-post = true\n" + settings);
    desk.write("content-org/p.org", "#+title: P\n" + post);
    return Toml.parse(desk.page("p/index").split("\\+\\+\\+", -1)[1]);
  }
}
