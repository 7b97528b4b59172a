package dev.oxhugo.scaffold;

import static dev.oxhugo.scaffold.ScaffoldFolder.POSTS;
import static dev.oxhugo.scaffold.ScaffoldFolder.draft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.site.notes.PageNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewPostTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = ScaffoldFolder.withSite(folder);
  }

  @Test
  void addsADraftAndPrintsWhere() throws IOException {
    desk.write(POSTS, "* Ideas\nSome.\n");
    assertThat(desk.succeed("new", "C++ & Me (part 2)")).isEqualTo(POSTS + ":4\n");
    assertThat(desk.read(POSTS))
        .isEqualTo("* Ideas\nSome.\n\n*" + draft("C++ & Me (part 2)", "c-plus-plus-and-me-part-2"));
    assertThat(desk.page("c-plus-plus-and-me-part-2"))
        .contains("draft = true", "date = 2024-03-05\n");
  }

  @Test
  void makesTheFirstFileFromAnyFolderOfTheSite() throws IOException {
    ScaffoldFolder below =
        new ScaffoldFolder(Files.createDirectories(desk.folder.resolve("static/img")));
    assertThat(below.succeed("new", "One")).endsWith(POSTS + ":3\n");
    assertThat(desk.read(POSTS)).isEqualTo("#+hugo_base_dir: ..\n\n*" + draft("One", "one"));
  }

  @Test
  void outsideASiteItAsksForOne(@TempDir Path empty) {
    assertThat(new ScaffoldFolder(empty).fail("new", "One")).contains("run `oxhugo init`");
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void choosesTheOnlyFileWithSubtreesAndOtherwiseAsks() throws IOException {
    desk.write("content-org/about.org", "#+title: About\n");
    desk.write("content-org/blog.org", "*" + draft("A", "a"));
    assertThat(desk.succeed("new", "B")).startsWith("content-org/blog.org:");
    desk.succeed("new", "C", "--file", "content-org/more.org");
    assertThat(desk.fail("new", "D"))
        .contains("content-org/blog.org, content-org/more.org", "--file");
  }

  @Test
  void dateIsNeverInHugosFuture() throws IOException {
    desk.variables.put("TZ", "Pacific/Auckland");
    desk.succeed("new", "Early");
    assertThat(desk.page("early")).contains("date = 2024-03-06T01:00:00+13:00\n");
  }

  @ParameterizedTest
  @CsvSource({
    "'#+todo: IDEA(i) DRAFT | LIVE', * IDEA One",
    "'#+todo: NEXT TODO | DONE', * TODO One",
    "'#+todo: WRITING | TODO', * WRITING One",
    "'#+todo: | LIVE', * One"
  })
  void isADraftWhateverTheFilesKeywords(String keywords, String heading) throws IOException {
    desk.write(POSTS, keywords + "\n");
    desk.succeed("new", "One");
    assertThat(desk.read(POSTS).lines()).contains(heading);
    assertThat(desk.page("one")).contains("title = \"One\"", "draft = true");
  }

  @Test
  void refusesANameInUse() throws IOException {
    desk.succeed("new", "One");
    desk.succeed("new", "Two", "--bundle");
    desk.succeed("new", "Three", "--as-file");
    desk.write("content/notes/four.md", "By hand.\n");
    desk.write("content/posts/five/index.md", "By hand.\n");
    String before = desk.read(POSTS);
    assertThat(desk.fail("new", "ONE!")).contains(POSTS + ":3:1", "`one` is already in use");
    assertThat(desk.fail("new", "Two", "--as-file")).contains(POSTS + ":9:1");
    assertThat(desk.fail("new", "Three")).contains("content-org/three.org:1");
    assertThat(desk.fail("new", "Four")).contains("content/notes/four.md");
    assertThat(desk.fail("new", "Five")).contains("content/posts/five/index.md");
    assertThat(desk.read(POSTS)).isEqualTo(before);
    desk.succeed("new", "One", "--name", "one-again");
    assertThat(desk.page("one-again")).contains("title = \"One\"");
  }

  @Test
  void everyTitleGivesAUsableName() {
    assertThat(PageNames.of("?!")).matches("post-[0-9a-f]{6}");
    assertThat(PageNames.of("Index")).matches("index-[0-9a-f]{6}");
    assertThat(PageNames.of("nil")).matches("nil-[0-9a-f]{6}");
    assertThat(PageNames.of("word ".repeat(99))).isEqualTo("word" + "-word".repeat(39));
    assertThat(PageNames.of("語".repeat(99))).isEqualTo("語".repeat(66));
  }

  @Test
  void refusesBadArguments() {
    assertThat(desk.fail("new", " \n")).contains("the title is empty");
    assertThat(desk.fail("new", "A", "--name", "../a")).contains("cannot name a post");
    assertThat(desk.fail("new", "A", "--file", "hugo.toml")).contains("no Org file");
    assertThat(desk.fail("new", "A", "--tags", "a\"b")).contains("cannot use the tag");
    assertThat(desk.run("new", "A", "--as-file", "--under", "B").status()).isEqualTo(2);
    assertThat(desk.folder.resolve("content-org")).doesNotExist();
  }

  @Test
  void spellsTagsSoThatHugoShowsThemAsTyped() throws IOException {
    desk.succeed("new", "One", "--tags", "org-mode, slow food,@notes", "--tags", ":a:b:");
    assertThat(desk.read(POSTS)).contains("* TODO One :org_mode:slow__food:@notes:a:b:\n");
    assertThat(desk.page("one"))
        .contains("tags = [\"org-mode\", \"slow food\", \"a\", \"b\"]", "categories = [\"notes\"]");
  }

  @Test
  void tagsThatOrgCannotHoldKeepTheInheritedOnes() throws IOException {
    desk.write(POSTS, "#+hugo_categories: all\n* Code :code:\n");
    desk.succeed("new", "One", "--under", "Code", "--tags", "c++,java,a:b,@tips");
    assertThat(desk.page("one"))
        .contains(
            "tags = [\"code\", \"java\", \"c++\", \"a:b\"]", "categories = [\"all\", \"tips\"]");
  }

  @Test
  void bundlesAndFilesExportAsDrafts() throws IOException {
    desk.succeed("new", "One", "--bundle");
    assertThat(desk.succeed("new", "Two", "--as-file", "--tags", "x"))
        .isEqualTo("content-org/two.org:1\n");
    desk.succeed("new", "Three", "--as-file", "--bundle", "--file", "content-org/notes");
    desk.succeed("new", "Four", "--as-file", "--file", "content-org/4.org");
    assertThat(desk.read("content-org/two.org"))
        .isEqualTo(
            "#+title: Two\n#+filetags: :x:\n#+hugo_base_dir: ..\n#+date: 2024-03-05\n#+hugo_draft: true\n");
    assertThat(desk.folder.resolve("content-org/notes/three.org")).exists();
    for (String page : List.of("one/index", "two", "three/index", "four")) {
      assertThat(desk.page(page)).contains("draft = true", "date = 2024-03-05");
    }
    assertThat(desk.fail("new", "Five", "--as-file", "--file", "content-org/4.org"))
        .contains("exists already");
  }

  @Test
  void warnsOfWhatWouldSurprise() throws IOException {
    desk.write(POSTS, "*" + draft("Outer", "outer") + "* Private :noexport:\n");
    desk.write("content-org/page.org", "#+title: Page\nText.\n");
    assertThat(desk.run("new", "A", "--under", "Outer").err()).contains("omit-child-posts");
    assertThat(desk.run("new", "B", "--under", "Private").err())
        .contains("nothing under this is exported");
    assertThat(desk.run("new", "C", "--file", "content-org/page.org").err())
        .contains("no page itself");
    assertThat(desk.run("new", "D", "--file", "other.org").err()).contains("add it to `sources`");
    desk.write("content-org/.#all-posts.org", "");
    assertThat(desk.run("new", "E").err()).contains("unsaved changes");
  }

  @Test
  void postsAddedAtOnceAreAllKept() throws IOException {
    IntStream.range(0, 6).parallel().forEach(number -> desk.succeed("new", "Post " + number));
    assertThat(desk.read(POSTS).lines().filter(line -> line.startsWith("* TODO"))).hasSize(6);
  }
}
