package dev.oxhugo.settings.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainTomlTest {
  private static final List<String> LINES =
      List.of(
          "",
          "# note",
          "[a]",
          "[a.b]",
          "[ b . 'c' ]",
          "[[a]]",
          "[[a.b]]",
          "[[b]] # c",
          "a = 1",
          "a.b = 1",
          "a . 'b'.c = []",
          "b.c.d = true",
          "b = -0",
          "c=true",
          "\td = 'x\\' # c",
          "\"e f\" = \"\\n\\\"é\"",
          "f = []",
          "g = [1, 'a', ]",
          "h = [\n [1], # c\n [2.50]\n]",
          "i = \"\"\"\nx\"y\n\"\"\"",
          "j = '''a''b'''",
          "'' = ''",
          "k = -10.25",
          "b = []",
          "1 = 0");
  private static final String NOISE = "[]\"'\\.,=#\n \t01_-e{}a";

  @Test
  void readsWhatSettingsFilesUsuallyHold() {
    for (String line : LINES) {
      assertThat(PlainToml.read(line)).as(line).isNotNull();
    }
  }

  @Test
  void agreesWithTomljOnWhateverItAccepts() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 20_000; round++) {
      String text = RandomDocuments.of(LINES, NOISE, random);
      ConfigValue plain = PlainToml.read(text);
      if (plain != null) {
        accepted++;
        ConfigValue full = FullToml.read(new FileSource(Path.of("x.toml"), text), new Problems());
        assertThat(full).as(text).isEqualTo(plain);
        assertThat(TomlPrinter.print(full)).as(text).isEqualTo(TomlPrinter.print(plain));
      }
    }
    assertThat(accepted).isGreaterThan(5000);
  }
}
