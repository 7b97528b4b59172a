package dev.oxhugo.page.frontmatter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.yaml.snakeyaml.Yaml;

/** Whatever a title, tag, author or description holds, a TOML or YAML parser gives it back. */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "\"",
          "\"\"\"",
          "'",
          "\\",
          "\\n",
          ": ",
          " #",
          "- ",
          "[",
          "]",
          "{",
          "}",
          ",",
          "&",
          "*",
          "!",
          "|",
          ">",
          "%",
          "@",
          "`",
          " ",
          "\t",
          "+++",
          "---",
          "=",
          "true",
          "null",
          "~",
          "no",
          "007",
          "1.50",
          "1.5",
          "1e3",
          "0x1F",
          "1_0",
          "12",
          "2024-02-30",
          "2020-04-18",
          "12:30",
          "\u0001",
          "\u007f",
          "\u0085",
          "\u2028",
          "\ufeff",
          "é",
          "潮",
          "🌊",
          "word");

  @Provide
  Arbitrary<String> lines() {
    return Arbitraries.of(AWKWARD)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 1000)
  void tomlGivesBackALine(@ForAll("lines") String text) {
    TomlParseResult toml = toml(text);
    assertThat(toml.errors()).isEmpty();
    assertThat(toml.get("title")).isEqualTo(text);
    assertThat(toml.getArray("tags").get(0)).isEqualTo(text);
  }

  @Property(seed = "2", tries = 1000)
  void yamlGivesBackALine(@ForAll("lines") String text) {
    Map<String, ?> yaml = yaml(text);
    assertThat((Object) yaml.get("title")).isEqualTo(text);
    assertThat((Object) ((List<?>) yaml.get("tags")).get(0)).isEqualTo(text);
  }

  @Property(seed = "3", tries = 500)
  void bothGiveBackTheWordsOfSeveralLines(
      @ForAll("lines") String first, @ForAll("lines") String second) {
    String text = "a" + first + "\n" + second + "z";
    assertThat(Strings.words(toml(text).getString("title"))).isEqualTo(Strings.words(text));
    assertThat(Strings.words((String) yaml(text).get("title"))).isEqualTo(Strings.words(text));
  }

  @Property(seed = "4", tries = 1000)
  void anyKeyStaysOneKey(@ForAll("lines") String key) {
    Assume.that(!key.contains("."));
    List<Value.Field> fields = List.of(new Value.Field(key, new Value.Prose("x")));
    assertThat(Toml.parse(inside(TomlWriter.write(fields, ""))).keySet()).containsExactly(key);
    assertThat(new Yaml().<Map<?, ?>>load(inside(YamlWriter.write(fields, "")))).hasSize(1);
  }

  @Test
  void scalarsComeBeforeTables() {
    Value.Field table =
        new Value.Field("cover", new Value.Table(List.of(new Value.Field("a", Value.of(true)))));
    String text =
        TomlWriter.write(
            List.of(table, new Value.Field("mood", new Value.Prose("calm"))), "extra = 1\n");
    assertThat(Toml.parse(inside(text)).dottedKeySet())
        .containsExactlyInAnyOrder("cover.a", "mood", "extra");
  }

  private static TomlParseResult toml(String text) {
    return Toml.parse(inside(TomlWriter.write(fields(text), "")));
  }

  private static Map<String, ?> yaml(String text) {
    return new Yaml().load(inside(YamlWriter.write(fields(text), "")));
  }

  private static List<Value.Field> fields(String text) {
    return List.of(
        new Value.Field("title", new Value.Prose(text)),
        new Value.Field("tags", Value.ofAll(List.of(text))));
  }

  private static String inside(String frontMatter) {
    return frontMatter.substring(4, frontMatter.length() - 4);
  }
}
