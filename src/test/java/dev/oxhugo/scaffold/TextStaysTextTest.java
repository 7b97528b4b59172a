package dev.oxhugo.scaffold;

import static dev.oxhugo.scaffold.ScaffoldFolder.POSTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.decode.FileVariables;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.PostFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Captures random markup, and looks for the same text in the Org tree, the page and the HTML. */
@Tag("programs")
class TextStaysTextTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = ScaffoldFolder.withSite(folder);
  }

  private static final int POSTS_MADE = Integer.getInteger("captures", 120);
  private static final long SEED = Long.getLong("seed", 1);
  private static final String[] PIECES =
      """
      * ** / _ + = ~ ~~ ^ $ $$ \\ \\\\ [ ] [[ ]] ][ ( ) { } < > << >> <<< >>> @ @@ : :: # % ! | & ` ``` " ' , . ;
      - --- === 1. 2) a. x é 語 😀 12 TODO DONE COMMENT Footnotes [#A] :tag: :a:b: :noexport: :END:
      :PROPERTIES: :LOGBOOK: #+title: #+include: #+end_quote #+begin_src #+hugo_draft: {{{title}}} {{{
      }}} {{< >}} {{% %}} {{<x>}} {{%x%}} [fn:1] [fn::x] [^1] [cite:@a] [1/2] [%] [x] <2024-01-02>
      [2024-01-02] <%%(x)> %%(x) CLOCK: SCHEDULED: @@html:<b>@@ @@hugo: <b> <!--more--> &amp; \\alpha
      \\( \\) \\[ \\] \\begin{x} \\end{x} _{ ^{ _( src_sh{x} call_x() file:a.png id:x <file: https://a.example/b.png
      [a](b) ![a](b) {#id} -*- coding:latin-1 Local\u00a0Variables: End: +--+ *a* /a/ _a_ =a= ~a~ +a+ $a$
      """
          .split("[ \n]", -1);
  private static final String[] GAPS = {
    "", "", "", " ", " ", " ", "\n", "\n", "\n\n", "\r", "\t", "\u2003"
  };
  private static final List<String> TAGS =
      List.of(
          "a", "b-c", "d e", "c++", ":x", "* y", "z\n* w", "TODO", "#+a:", "-x-", "é", "n.js",
          "<b>");
  private static final List<Kind> HARMLESS =
      List.of(
          Kind.HEADLINE,
          Kind.SECTION,
          Kind.PROPERTY_DRAWER,
          Kind.NODE_PROPERTY,
          Kind.KEYWORD,
          Kind.PARAGRAPH,
          Kind.QUOTE_BLOCK,
          Kind.LINK,
          Kind.PLAIN_TEXT,
          Kind.EXPORT_SNIPPET,
          Kind.ENTITY);

  private record Sample(String name, String title, String selection, String tag) {}

  @Test
  void titlesTagsLinksAndSelections() throws Exception {
    // Without these Hugo would curl quotes and link addresses, which is up to the site.
    desk.write(
        "hugo.toml",
        desk.read("hugo.toml")
            + "[markup.goldmark.extensions]\ntypographer = false\nlinkify = false\n");
    desk.write("layouts/_default/single.html", "{{ .Content }}");
    desk.write("layouts/_default/list.html", "list");
    desk.write("oxhugo.toml", "list-allow-alphabetical = true\n");
    Random random = new Random(SEED);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < POSTS_MADE; i++) {
      Sample sample =
          new Sample("p" + i, text(random, 5), text(random, 25), TAGS.get(i % TAGS.size()));
      samples.add(sample);
      // Each is made in a site of its own, so that no post pays for reading the others.
      ScaffoldFolder own = new ScaffoldFolder(desk.folder.resolve("content-org/" + sample.name()));
      own.write("oxhugo.toml", "sources = [\".\"]\n" + desk.read("oxhugo.toml"));
      String url =
          ScaffoldFolder.captureUrl(
              "https://a.example/" + text(random, 4), sample.title(), sample.selection());
      List<String> words =
          new ArrayList<>(List.of("new", url, "--name", sample.name(), "--tags", sample.tag()));
      words.addAll(i % 3 == 0 ? List.of("--as-file") : List.of());
      own.succeed(words.toArray(String[]::new));
    }
    List<PostFile> files = new Sources(Request.of(desk.folder, List.of())).files();
    assertThat(files).hasSize(POSTS_MADE);
    files.forEach(TextStaysTextTest::holdsNoMarkup);
    desk.succeed("export");
    for (Sample sample : samples) {
      hasItsFrontMatter(sample);
    }
    Programs.buildWithHugo(desk.folder, "--buildDrafts");
    for (Sample sample : samples) {
      showsItsText(sample);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"DONE deal", "TODO", "COMMENT out", "[#A] one", "Footnotes", ":a:", "A :b:c:"})
  void aTitleSurvivesTheRemovalOfTheKeyword(String title) throws IOException {
    desk.succeed("new", title, "--name", "one");
    desk.write(POSTS, desk.read(POSTS).replace("* TODO ", "* "));
    assertThat(desk.page("one"))
        .contains("title = \"" + title + "\"", "draft = false")
        .doesNotContain("tags");
  }

  private static void holdsNoMarkup(PostFile file) {
    OrgFile org = file.file();
    String text = org.source().text();
    List<Node> nodes = Nodes.collect(org.document().children(), Node.class);
    assertThat(file.posts()).as(text).hasSize(1);
    // The likes of snake_case are scripts to the parser, and text again in an export.
    assertThat(nodes)
        .as(text)
        .filteredOn(node -> !(node instanceof Script script) || script.braces())
        .extracting(Node::kind)
        .isSubsetOf(HARMLESS);
    assertThat(nodes).as(text).filteredOn(Link.class::isInstance).hasSize(1);
    assertThat(nodes).as(text).filteredOn(node -> node.kind() == Kind.HEADLINE).hasSizeLessThan(2);
    assertThat(org.keywords().all())
        .as(text)
        .extracting(Assignment::name)
        .doesNotHaveDuplicates()
        .isSubsetOf("TITLE", "FILETAGS", "HUGO_BASE_DIR", "DATE", "HUGO_DRAFT", "HUGO_TAGS");
    assertThat(FileVariables.header(text)).as(text).isNull();
    assertThat(text).doesNotContainIgnoringCase("Local Variables:");
  }

  private void hasItsFrontMatter(Sample sample) throws IOException {
    String page = desk.read("content/posts/" + sample.name() + ".md");
    TomlParseResult toml = Toml.parse(page.substring(4, page.indexOf("\n+++\n")));
    // A title with a quotation mark is written on an indented line of its own, as ox-hugo does.
    assertThat(undashed(String.valueOf(toml.get("title")).strip()))
        .as(sample.toString())
        .isEqualTo(undashed(PlainText.line(sample.title())));
    assertThat(toml.getArrayOrEmpty("tags").toList()).containsExactly(PlainText.line(sample.tag()));
    assertThat(toml.getBoolean("draft")).isTrue();
  }

  private void showsItsText(Sample sample) throws IOException {
    String html = desk.read("public/posts/" + sample.name() + "/index.html");
    Matcher page =
        Pattern.compile(
                "(?s)<p><a href=\"https://a.example/[^\"]*\">([^<]*)</a></p>\n<blockquote>\n(.*)</blockquote>\n")
            .matcher(html);
    assertThat(page.matches()).as("%s%n%s", sample, html).isTrue();
    assertThat(decoded(page.group(1))).as(html).isEqualTo(PlainText.line(sample.title()));
    String paragraphs = page.group(2).replace("<p>", "").replace("</p>", "");
    assertThat(paragraphs).as(sample.toString()).doesNotContain("<");
    assertThat(decoded(paragraphs).replaceAll("(?U)\\s+", " ").strip())
        .as(sample.toString())
        .isEqualTo(sample.selection().replaceAll("(?U)\\s+", " ").strip());
  }

  /** An export sets the dashes and ellipses of a title, as ox-hugo does. */
  private static String undashed(String title) {
    return title.replace("—", "---").replace("–", "--").replace("…", "...");
  }

  private static String decoded(String html) {
    return html.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  private static String text(Random random, int mostPieces) {
    StringBuilder out = new StringBuilder(PIECES[random.nextInt(PIECES.length - 1)]);
    for (int left = random.nextInt(mostPieces); left > 0; left--) {
      out.append(GAPS[random.nextInt(GAPS.length)])
          .append(PIECES[random.nextInt(PIECES.length - 1)]);
    }
    return out.toString();
  }
}
