package dev.oxhugo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds docs/reference/problems.md to the kinds of problem, and the kinds to the code. */
class ProblemsPageTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|");
  private static final Pattern USE = Pattern.compile("\\bProblemKind\\.([A-Z_]+)\\b");

  @Test
  void thePageHasOneRowForEachKind() throws IOException {
    assertThat(namesIn(Path.of("docs/reference/problems.md"), ROW))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(ProblemKind.values()).map(ProblemKind::code).toList());
  }

  @Test
  void theCodeUsesEveryKind() throws IOException {
    List<String> used = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        used.addAll(namesIn(file, USE));
      }
    }
    assertThat(EnumSet.complementOf(EnumSet.of(ProblemKind.OTHER)))
        .filteredOn(kind -> !used.contains(kind.name()))
        .isEmpty();
  }

  private static List<String> namesIn(Path file, Pattern pattern) throws IOException {
    return pattern.matcher(Files.readString(file)).results().map(found -> found.group(1)).toList();
  }
}
