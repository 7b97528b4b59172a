package dev.oxhugo.settings.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainYamlTest {
  private static final List<String> TABLES =
      List.of(
          "a: 1",
          "b:",
          "c: two words # note",
          "d: \"x: #y\"",
          "'e f': 'é “z”'",
          "g: [1, \"a\", no, /b c, ]",
          "h: []",
          "i: https://example.org/a#b",
          "j: Yes",
          "k: 'true'",
          "l: null",
          "on: OFF",
          "_m:\n  n: false\n\n  o:\n    p: 2024-03-05T10:00:00Z",
          "q:\n- r\n# note\n-  s",
          "t:\n  - u: 1\n    v: [w]\n  - x:\n    - y",
          "  z: yES");
  private static final String NOISE = "[]{}\"'\\.,:#\n   \t-?!&*|>~%@<=a\u00a0\u0085\u2028\ufeff";

  @Test
  void readsWhatFrontMatterAndConfigurationsUsuallyHold() {
    for (String table : TABLES) {
      assertThat(PlainYaml.read(table)).as(table).isNotNull();
    }
  }

  @Test
  void agreesWithSnakeYamlOnWhateverItAccepts() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < Integer.getInteger("rounds", 20_000); round++) {
      String text = RandomDocuments.of(TABLES, NOISE, random);
      ConfigValue plain = PlainYaml.read(text);
      if (plain != null) {
        accepted++;
        Problems problems = new Problems();
        ConfigValue full = FullYaml.read(new FileSource(Path.of("x.yaml"), text), false, problems);
        assertThat(problems.toList()).as(text).isEmpty();
        assertThat(plain).as(text).isEqualTo(full);
      }
    }
    assertThat(accepted).isGreaterThan(5000);
  }
}
