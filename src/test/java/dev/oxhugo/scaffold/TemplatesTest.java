package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = ScaffoldFolder.withSite(folder);
  }

  private static final String TEMPLATES =
      """
      [templates.default]
      file = "content-org/blog.org"
      under = "Posts"
      tags = ["mine"]

      [templates.review]
      inherits = "default"
      tags = ["books"]
      todo = "READING"
      bundle = true
      body = "Rating:\\n* Verdict\\n** Why\\n"

      [templates.review.properties]
      EXPORT_HUGO_SECTION = "reviews"
      SHELF = "3"

      [templates.long]
      inherits = "review"
      as-file = true
      """;

  @Test
  void inheritsAndKeepsItsHeadingsInsideThePost() throws IOException {
    desk.write("oxhugo.toml", TEMPLATES);
    desk.write("content-org/blog.org", "#+todo: TODO READING | DONE\n* Posts\n");
    desk.succeed("new", "Emma", "--template", "review", "--tags", "old");
    assertThat(desk.read("content-org/blog.org"))
        .endsWith(
            """
            * Posts

            ** READING Emma :mine:books:old:
            :PROPERTIES:
            :EXPORT_FILE_NAME: index
            :EXPORT_DATE: 2024-03-05
            :EXPORT_HUGO_SECTION: reviews
            :SHELF: 3
            :EXPORT_HUGO_BUNDLE: emma
            :END:

            Rating:
            *** Verdict
            **** Why
            """);
    desk.succeed("new", "Plain");
    assertThat(desk.read("content-org/blog.org")).contains("** TODO Plain :mine:\n");
  }

  @Test
  void propertiesBecomeKeywordsInAFile() throws IOException {
    desk.write("oxhugo.toml", TEMPLATES);
    assertThat(desk.succeed("new", "Emma", "--template", "long"))
        .isEqualTo("content-org/emma.org:4\n");
    assertThat(desk.read("content-org/emma.org")).startsWith(":PROPERTIES:\n:SHELF: 3\n:END:\n");
    assertThat(desk.page("../reviews/emma/index"))
        .contains("tags = [\"mine\", \"books\"]", "## Verdict", "draft = true");
  }

  @Test
  void explainsWhatIsWrong() throws IOException {
    assertThat(desk.fail("new", "A", "--template", "x"))
        .contains("add [templates.x] to oxhugo.toml");
    desk.write("oxhugo.toml", TEMPLATES);
    desk.write("content-org/blog.org", "* Posts\n");
    assertThat(desk.fail("new", "A", "--template", "reveiw")).contains("did you mean `review`?");
    assertThat(desk.fail("new", "A", "--template", "x"))
        .contains("use one of default, review, long");
    assertThat(desk.fail("new", "A", "--template", "review"))
        .contains("`READING` is no TODO keyword");
    desk.write("oxhugo.toml", "[templates.a]\ninherits = \"b\"\n[templates.b]\ninherits = \"a\"\n");
    assertThat(desk.fail("new", "A", "--template", "a")).contains("oxhugo.toml:4:", "a -> b -> a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"A = \"x\\n* y\"", "\"A B\" = \"x\"", "end = \"\"", "export_file_name = \"x\""})
  void refusesAPropertyThatWouldBreakThePost(String property) throws IOException {
    desk.write("oxhugo.toml", "[templates.default.properties]\n" + property + "\n");
    assertThat(desk.fail("new", "A")).contains("the template's property");
  }
}
