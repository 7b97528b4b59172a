package dev.oxhugo.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.org.check.DocumentGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whole exports of inputs that would take minutes if any stage were not linear, and of random ones.
 */
class HugeAndOddInputTest {
  private static final int SIZE = 1 << 20;
  private static final String SUBTREE = "* Post\n:PROPERTIES:\n:EXPORT_FILE_NAME: post\n:END:\n";

  /** {@code N} in the unit stands for its number; each unit leaves {@code trace} in the page. */
  private record Shape(String before, String unit, String after, String trace) {}

  @TempDir Path site;

  static List<Shape> shapes() {
    return List.of(
        new Shape("", "*a ", "", "\\*a"),
        new Shape("", "[[", "", "[["),
        new Shape("", "[fn::", "", "[fn::"),
        new Shape("", "$a ", "", "$a"),
        new Shape("", "{{{", "", "{{{"),
        new Shape("", "#+begin_a\n", "", "+begin"),
        new Shape("", "| xx | b |\n", "", "xx"),
        new Shape("", "| xx ", "", "xx"),
        new Shape("", "- <<tN>> [[tN]]\n", "", "](#org-target"),
        new Shape("#+begin_details\n", "text\n\n", "#+end_details\n", "text"),
        new Shape("#+options: toc:t num:t\n", "** xN\n", "", "{#x"),
        new Shape("", "a[fn:N]\n\n[fn:N] xx\n\n\n", "", "xx"),
        new Shape("", "#+macro: mN xx\n{{{mN}}}\n", "", "xx"),
        new Shape("#+options: broken-links:mark\n", "潮[[no]] ", "", "BROKEN"),
        new Shape("", "#+property: pN v\n#+begin_src sh\nxx\n#+end_src\n", "", "xx"),
        new Shape("", "#+begin_quote\n#+begin_src sh\nxx\n#+end_src\n#+end_quote\n", "", "xx"));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void everyPartOfAHugePostReachesThePage(Shape shape) throws IOException {
    StringBuilder org = new StringBuilder(SUBTREE + shape.before());
    int units = 0;
    while (org.length() < SIZE) {
      org.append(shape.unit().replace("N", Integer.toString(units++)));
    }
    String page = export(org + shape.after()).pages().get("content/posts/post.md");
    assertThat(page.length() - page.replace(shape.trace(), "").length())
        .isEqualTo(units * shape.trace().length());
  }

  @Test
  void aFileOfManyHeadingsWithoutAColonIsExported() throws IOException {
    String page =
        export("#+title: T\n" + "* Tide\nIt turns twice a day.\n".repeat(100_000))
            .pages()
            .get("content/posts/post.md");
    assertThat(page.lines().filter("## Tide {#tide}"::equals)).hasSize(100_000);
  }

  @Test
  void everyPostCanRepeatTheKeywordsOfTheFile() throws IOException {
    String post =
        SUBTREE.replace("post", "pN")
            + "#+startup: odd\n#+filetags: :tide:\n#+tags: [ sea : tide ]\n"
            + "#+property: EXPORT_HUGO_TYPE log\n";
    StringBuilder org = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      org.append(post.replace("pN", "p" + i));
    }
    assertThat(export(org.toString()).pages().values())
        .hasSize(500)
        .allSatisfy(
            page -> assertThat(page).contains("tags = [\"sea\", \"tide\"]", "type = \"log\""));
  }

  @Test
  void aColumnOnAHugeLineCountsCharacters() throws IOException {
    assertThat(export("#+title: 🌊\n" + "🌊a".repeat(3000) + " [[no]]\n").problems())
        .singleElement()
        .asString()
        .startsWith("post.org:2:6002: error");
  }

  @Test
  void noGeneratedDocumentTripsTheExporter() throws IOException {
    Map<String, String> inputs = new HashMap<>();
    inputs.put(
        "oxhugo.toml",
        "broken-links = \"mark\"\ninlinetask-min-level = 15\nwith-toc = true\nwith-planning = true\nwith-clocks = true\nwith-smart-quotes = true\n");
    for (int seed = 1; seed <= 600; seed++) {
      inputs.put(
          seed + ".org",
          (seed % 2 == 0 ? "#+title: T\n" : SUBTREE.replace("post", "p" + seed))
              + DocumentGenerator.document(seed));
    }
    ScratchSite result = ScratchSite.export(site, inputs);
    assertThat(result.problems()).noneMatch(problem -> problem.contains("fault of its own"));
    assertThat(result.pages()).hasSizeGreaterThan(200);
  }

  private ScratchSite export(String org) throws IOException {
    return ScratchSite.export(site, Map.of(ScratchSite.MAIN_FILE, org));
  }
}
