package dev.oxhugo.settings.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class YamlConfigTest {
  private final Problems problems = new Problems();

  private ConfigValue read(String text, boolean json) {
    return YamlConfig.read(new FileSource(Path.of("x"), text), json, problems);
  }

  @Test
  void onlyBareWordsAreFlagsOrNothing() {
    assertThat(
            ((ConfigValue.Sequence) read("[Yes, OFF, 'true', null, 1.50] # note", false)).items())
        .containsExactly(
            new ConfigValue.Flag(true),
            new ConfigValue.Flag(false),
            new ConfigValue.Text("true"),
            new ConfigValue.Text(""),
            new ConfigValue.Text("1.50"));
  }

  @Test
  void jsonMayHaveTabsAndEscapedSlashes() {
    assertThat(read("[\n\t\"a\\/b\"\n]", true)).isEqualTo(ConfigValue.texts(List.of("a/b")));
  }

  @Test
  void aRepeatedKeyIsNamedWithItsLine() {
    read("a: 1\na: 2\n", false);
    assertThat(problems.toList())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.message()).isEqualTo("the key `a` is given twice");
              assertThat(problem.location().line()).isEqualTo(2);
            });
  }
}
