package dev.oxhugo.page.frontmatter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  /** From the line in the Org file, so the splitting into keys is tested too. */
  @Property(seed = "5", tries = 2000)
  void quotedCustomValuesComeBackAsTyped(
      @ForAll("values") String first, @ForAll("values") String second) {
    String line =
        ":one %1$s :list '(%2$s %1$s) :map '((key . %1$s)) :last %2$s"
            .formatted(lispString(first), lispString(second));
    Position at = new Position(new FileSource(Path.of("post.org"), line), 0);
    List<Value.Field> fields = new LispValues(new Problems()).fields(new Assignment("", line, at));
    List<String> typed = List.of(first, second, first, first, second);

    TomlParseResult toml = Toml.parse(inside(TomlWriter.write(fields, "")));
    assertThat(toml.errors()).isEmpty();
    assertThat(
            printed(
                toml.get("one"),
                toml.getArray("list").toList(),
                toml.get("map.key"),
                toml.get("last")))
        .isEqualTo(typed);
    Map<String, ?> yaml = new Yaml().load(inside(YamlWriter.write(fields, "")));
    assertThat(
            printed(
                yaml.get("one"),
                (List<?>) yaml.get("list"),
                ((Map<?, ?>) yaml.get("map")).get("key"),
                yaml.get("last")))
        .isEqualTo(typed);
  }

  @Provide
  Arbitrary<String> values() {
    List<String> more = List.of(" :key ", "(", ")", "\u201c", "+", "-", ".", "0", "1.10", "+4930");
    return Arbitraries.oneOf(Arbitraries.of(AWKWARD), Arbitraries.of(more))
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("", parts));
  }

  private static String lispString(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** A value may become a number or a day, as long as a template prints the same. */
  private static List<String> printed(Object one, List<?> list, Object inMap, Object last) {
    return Stream.of(one, list.get(0), list.get(1), inMap, last)
        .map(
            value ->
                value instanceof Date day
                    ? LocalDate.ofInstant(day.toInstant(), ZoneOffset.UTC)
                    : value)
        .map(String::valueOf)
        .toList();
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
