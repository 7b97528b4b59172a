package dev.oxhugo.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Exports every Org block of the manual. docs/maintainers/development.md lists the comments that it
 * obeys.
 */
@Tag("programs")
class DocsExamplesTest {
  private static final Pattern NAMES_A_POST = Pattern.compile("(?i)#\\+title:|:EXPORT_FILE_NAME:");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      List<DocsBlock> blocks = DocsBlock.allIn(Files.readAllLines(page));
      for (int i = 0; i < blocks.size(); i++) {
        DocsBlock block = blocks.get(i);
        String place = page + ":" + block.line();
        if (block.language().equals("org")) {
          List<DocsBlock> results =
              blocks.stream().skip(i + 1L).takeWhile(next -> next.has("result")).toList();
          tests.add(dynamicTest(place, () -> check(place, block, inputs(block, blocks), results)));
          i += results.size();
        } else {
          assertThat(block.has("result")).as("%s is the result of no Org block", place).isFalse();
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void check(
      String place, DocsBlock example, Map<String, String> inputs, List<DocsBlock> results)
      throws IOException {
    String program = example.marks().get("needs");
    if (program != null) {
      Programs.assumeInstalled(program);
    }
    ScratchSite site = ScratchSite.exportInPlace(scratch, inputs);
    if (example.has("fails")) {
      assertThat(site.problems()).as(place).anyMatch(DocsExamplesTest::isError);
    } else {
      assertThat(site.problems()).as(place).noneMatch(DocsExamplesTest::isError);
    }
    for (DocsBlock result : results) {
      String path = result.marks().get("result");
      if (!path.isEmpty()) {
        assertThat(site.pages().keySet()).as(place).contains(path);
      }
      String pages =
          path.isEmpty() ? String.join("", site.pages().values()) : site.pages().get(path);
      assertThat("\n" + pages).as(place).contains("\n" + result.text());
    }
  }

  private static Map<String, String> inputs(DocsBlock example, List<DocsBlock> blocks) {
    Map<String, String> inputs = new HashMap<>();
    for (DocsBlock block : blocks) {
      if (block.section() == example.section() && block.has("file")) {
        inputs.put(block.marks().get("file"), block.text());
      }
    }
    String title = NAMES_A_POST.matcher(example.text()).find() ? "" : "\n#+title: Example\n";
    inputs.putIfAbsent(example.marks().getOrDefault("file", "example.org"), example.text() + title);
    return inputs;
  }

  private static boolean isError(String problem) {
    return problem.contains(": error: ");
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")).filter(Files::exists), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }
}
